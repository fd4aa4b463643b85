#include "validator/serve/http_library.h"

#include <dlfcn.h>

#include "absl/strings/str_cat.h"

namespace emflint::serve {

absl::StatusOr<HttpLibrary> HttpLibrary::Load() {
  void* const handle = dlopen("libmicrohttpd.so.12", RTLD_NOW);
  bool loaded = handle != nullptr;
  const auto bind = [&]<typename Function>(Function& function, const char* name) {
    if (!loaded) return;
    function = reinterpret_cast<Function>(dlsym(handle, name));
    loaded = function != nullptr;
  };
  HttpLibrary library{};
  bind(library.start_daemon, "MHD_start_daemon");
  bind(library.quiesce_daemon, "MHD_quiesce_daemon");
  bind(library.stop_daemon, "MHD_stop_daemon");
  bind(library.get_connection_info, "MHD_get_connection_info");
  bind(library.get_connection_values, "MHD_get_connection_values");
  bind(library.lookup_connection_value, "MHD_lookup_connection_value");
  bind(library.create_response_from_buffer, "MHD_create_response_from_buffer");
  bind(library.add_response_header, "MHD_add_response_header");
  bind(library.queue_response, "MHD_queue_response");
  bind(library.destroy_response, "MHD_destroy_response");
  if (loaded) return library;
  return absl::UnavailableError(absl::StrCat("the service needs GNU libmicrohttpd: ", dlerror()));
}

}  // namespace emflint::serve
