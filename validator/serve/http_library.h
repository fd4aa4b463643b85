#ifndef EMFLINT_VALIDATOR_SERVE_HTTP_LIBRARY_H_
#define EMFLINT_VALIDATOR_SERVE_HTTP_LIBRARY_H_

#include <microhttpd.h>

#include "absl/status/statusor.h"

namespace emflint::serve {

// GNU libmicrohttpd, loaded when the service starts. It brings a TLS stack of ten libraries, which
// would otherwise double the time that every other command takes to start.
struct HttpLibrary {
  static absl::StatusOr<HttpLibrary> Load();

  decltype(&MHD_start_daemon) start_daemon;
  decltype(&MHD_quiesce_daemon) quiesce_daemon;
  decltype(&MHD_stop_daemon) stop_daemon;
  decltype(&MHD_get_connection_info) get_connection_info;
  decltype(&MHD_get_connection_values) get_connection_values;
  decltype(&MHD_lookup_connection_value) lookup_connection_value;
  decltype(&MHD_create_response_from_buffer) create_response_from_buffer;
  decltype(&MHD_add_response_header) add_response_header;
  decltype(&MHD_queue_response) queue_response;
  decltype(&MHD_destroy_response) destroy_response;
};

}  // namespace emflint::serve

#endif  // EMFLINT_VALIDATOR_SERVE_HTTP_LIBRARY_H_
