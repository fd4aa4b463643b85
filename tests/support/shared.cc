#include "tests/support/shared.h"

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace emflint::test {

std::vector<std::string> FilesUnder(std::string_view folder) {
  std::vector<std::string> paths;
  std::error_code absent;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder, absent)) {
    if (entry.is_regular_file()) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

std::string ReadText(const std::string& path) {
  std::string text(std::filesystem::file_size(path), '\0');
  std::ifstream(path, std::ios::binary)
      .read(text.data(), static_cast<std::streamsize>(text.size()));
  return text;
}

std::vector<uint8_t> ReadFile(const std::string& path) {
  const std::string text = ReadText(path);
  return {text.begin(), text.end()};
}

bool HasSharedFolder() { return std::filesystem::exists("../shared/spec"); }

}  // namespace emflint::test
