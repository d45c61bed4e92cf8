// Reads the project's samples and vectors.
#pragma once

#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace support {

/// The bytes of a file, named from the project's root.
inline std::string read_file(const std::string& path) {
  const std::ifstream file(LINEUP_SOURCE_DIR "/" + path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

inline std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

/// The rows of a tab-separated file, without its `#` comments and its header.
inline std::vector<std::vector<std::string>> read_tsv(const std::string& path) {
  std::vector<std::vector<std::string>> rows;
  for (const auto& line : split(read_file(path), '\n')) {
    if (!line.starts_with('#')) rows.push_back(split(line, '\t'));
  }
  rows.erase(rows.begin());
  return rows;
}

}  // namespace support
