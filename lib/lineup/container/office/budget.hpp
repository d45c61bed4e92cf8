// How much one file may unpack to, with all the archives inside it.
#pragma once

#include <cstddef>
#include <cstdint>

#include "lineup/container/container.hpp"

namespace lineup::container::office_files {

/// Of all that is held on the way, such as a sheet's XML. 100,000 rows of ten cells need 150 MiB as
/// OpenDocument, and a third of that as .xlsx.
inline constexpr std::size_t max_unpacked_bytes = std::size_t{192} << 20;
/// Of the texts that come out. With the above, that keeps a process well under 512 MiB.
inline constexpr std::size_t max_text_bytes = std::size_t{64} << 20;
/// A workbook packs 5 to 100 times, and a bomb about 1,000 times at each level.
inline constexpr std::size_t max_ratio = 300;
/// So little is harmless at any ratio.
inline constexpr std::size_t harmless_bytes = std::size_t{16} << 20;

/// Each function that takes from it throws Error (limit) if too little is left. It is called before
/// the memory is allocated.
class Budget {
 public:
  explicit Budget(const Input& input);

  /// Takes bytes that are held on the way.
  void unpack(std::uint64_t bytes);
  /// Takes bytes of a part.
  void keep(std::uint64_t bytes);

 private:
  std::uint64_t in_proportion_;  // What the file's own size allows.
  std::uint64_t room_;
  std::uint64_t unpacked_ = 0;
  std::uint64_t kept_ = 0;
  std::uint64_t kept_before_;  // By the file's other containers.
};

/// Throws the Error for more text than max_text_bytes.
[[noreturn]] void throw_over_text();

}  // namespace lineup::container::office_files
