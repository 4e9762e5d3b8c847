// The compiler reads paths, so each input is saved in the current folder first.
#pragma once

#include <cstdint>
#include <fstream>
#include <string>

inline std::string saveInput(const uint8_t *data, size_t size) {
  std::string path = "input.cob";
  std::ofstream(path, std::ios::binary)
      .write(reinterpret_cast<const char *>(data), std::streamsize(size));
  return path;
}
