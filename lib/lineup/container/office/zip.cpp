#include "lineup/container/office/zip.hpp"

#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <new>
#include <utility>

#include "lineup/base/scan.hpp"
#include "lineup/limits.hpp"

// The offsets in this file are those of PKWARE's APPNOTE.TXT, section 4.3, and of RFC 1952.
namespace lineup::container::office_files {
namespace {

constexpr std::string_view local_mark = "PK\3\4";
constexpr std::string_view central_mark = "PK\1\2";
constexpr std::string_view end_mark = "PK\5\6";
constexpr std::string_view zip64_end_mark = "PK\6\6";
constexpr std::string_view zip64_locator_mark = "PK\6\7";
constexpr std::uint64_t in_zip64_field = 0xFFFFFFFF;
constexpr std::uint16_t stored = 0;
constexpr std::uint16_t deflated = 8;

[[noreturn]] void throw_damaged(std::string_view fault, std::string_view kind = "ZIP") {
  throw Error(Cause::malformed,
              "the " + std::string(kind) + " file is damaged: " + std::string(fault),
              "have it sent or saved again");
}

[[noreturn]] void throw_bomb(std::string_view sign) {
  throw Error(Cause::limit, "the file looks like a ZIP bomb: " + std::string(sign),
              "have the list sent by itself");
}

std::string_view slice(std::string_view bytes, std::uint64_t at, std::uint64_t size) {
  if (at > bytes.size() || size > bytes.size() - at) throw_damaged("a part of it is missing");
  return bytes.substr(static_cast<std::size_t>(at), static_cast<std::size_t>(size));
}

std::uint64_t little_endian(std::string_view bytes, std::uint64_t at, std::size_t size) {
  const std::string_view field = slice(bytes, at, size);
  std::uint64_t value = 0;
  while (size-- > 0) value = value << 8 | static_cast<unsigned char>(field[size]);
  return value;
}

std::string_view directory_of(std::string_view bytes) {
  constexpr std::size_t end_size = 22;
  constexpr std::size_t locator_size = 20;
  const std::size_t end = bytes.size() < end_size ? std::string_view::npos
                                                  : bytes.rfind(end_mark, bytes.size() - end_size);
  if (end == std::string_view::npos) throw_damaged("its end is missing");
  if (end >= locator_size && bytes.substr(end - locator_size).starts_with(zip64_locator_mark)) {
    const std::string_view record = slice(bytes, little_endian(bytes, end - 12, 8), 56);
    if (!record.starts_with(zip64_end_mark)) throw_damaged("its directory is missing");
    return slice(bytes, little_endian(record, 48, 8), little_endian(record, 40, 8));
  }
  return slice(bytes, little_endian(bytes, end + 16, 4), little_endian(bytes, end + 12, 4));
}

std::string_view zip64_field(std::string_view extra) {
  while (extra.size() >= 4) {
    const auto field = extra.substr(4, static_cast<std::size_t>(little_endian(extra, 2, 2)));
    if (little_endian(extra, 0, 2) == 1) return field;
    extra.remove_prefix(4 + field.size());
  }
  return {};
}

// Takes one record off `directory`. Its sizes hold also where a data descriptor follows the entry.
Zip::Entry take_entry(std::string_view& directory, std::string_view bytes,
                      std::vector<std::string_view>& extents) {
  constexpr std::size_t central_size = 46;
  constexpr std::size_t local_size = 30;
  const std::string_view head = slice(directory, 0, central_size);
  const std::string_view name = slice(directory, central_size, little_endian(head, 28, 2));
  const auto extra = slice(directory, central_size + name.size(), little_endian(head, 30, 2));
  const std::uint64_t rest = name.size() + extra.size() + little_endian(head, 32, 2);
  const std::string_view record = slice(directory, 0, central_size + rest);
  directory.remove_prefix(record.size());

  std::size_t wide_fields = 0;
  const auto field = [&](std::size_t at) {
    const std::uint64_t value = little_endian(head, at, 4);
    return value == in_zip64_field ? little_endian(zip64_field(extra), 8 * wide_fields++, 8)
                                   : value;
  };
  const std::uint64_t size = field(24);
  const std::uint64_t packed_size = field(20);
  const std::uint64_t offset = field(42);
  const std::string_view local = slice(bytes, offset, local_size);
  if (!local.starts_with(local_mark)) throw_damaged("an entry is not where it should be");
  const std::uint64_t names = little_endian(local, 26, 2) + little_endian(local, 28, 2);
  const std::string_view packed = slice(bytes, offset + local_size + names, packed_size);
  extents.push_back(spanning(local, packed));
  return {.name = name,
          .packed = packed,
          .size = size,
          .crc = static_cast<std::uint32_t>(little_endian(head, 16, 4)),
          .method = static_cast<std::uint16_t>(little_endian(head, 10, 2)),
          .encrypted = (little_endian(head, 8, 2) & 1) != 0,
          .header = slice(bytes, offset, local_size + names),
          .record = record};
}

std::string normal_name(std::string_view name) {
  std::string normal(name.starts_with('/') ? name.substr(1) : name);
  for (char& c : normal) c = c == '\\' ? '/' : to_lower(c);
  return normal;
}

auto new_decompressor() {
  std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> made(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!made) throw std::bad_alloc();
  return made;
}

std::string inflated(const Zip::Entry& entry) {
  std::string bytes(static_cast<std::size_t>(entry.size), '\0');
  const libdeflate_result result =
      libdeflate_deflate_decompress(new_decompressor().get(), entry.packed.data(),
                                    entry.packed.size(), bytes.data(), bytes.size(), nullptr);
  if (result == LIBDEFLATE_INSUFFICIENT_SPACE) throw_bomb("an entry is larger than it says");
  if (result != LIBDEFLATE_SUCCESS) throw_damaged("an entry cannot be unpacked");
  return bytes;
}

}  // namespace

bool is_zip(std::string_view bytes) {
  return bytes.starts_with(local_mark) || bytes.starts_with(end_mark);
}

bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1F\x8B\x08");
}

void throw_encrypted() {
  throw Error(Cause::binary_file, "the file is encrypted",
              "open it with its password, and save it without one");
}

Zip::Zip(std::string_view bytes, Budget& budget) : budget_(&budget) {
  std::vector<std::string_view> extents;
  std::string_view directory = directory_of(bytes);
  if (!directory.empty() && !directory.starts_with(central_mark)) {
    throw_damaged("its directory is missing");
  }
  while (directory.starts_with(central_mark)) {
    if (entries_.size() == max_zip_entries) {
      throw over_limit("the ZIP file", max_zip_entries, "entries");
    }
    entries_.push_back(take_entry(directory, bytes, extents));
    by_name_.emplace(normal_name(entries_.back().name), entries_.size() - 1);
  }
  std::sort(extents.begin(), extents.end(), [](auto a, auto b) { return a.data() < b.data(); });
  const auto overlap = [](auto a, auto b) { return offset_in(a, b) < a.size(); };
  if (std::adjacent_find(extents.begin(), extents.end(), overlap) != extents.end()) {
    throw_bomb("its entries overlap");
  }
}

const Zip::Entry* Zip::find(std::string_view name) const {
  const auto found = by_name_.find(normal_name(name));
  return found == by_name_.end() ? nullptr : &entries_[found->second];
}

std::string Zip::read(const Entry& entry) const {
  if (entry.encrypted) throw_encrypted();
  if (entry.method != stored && entry.method != deflated) {
    throw Error(Cause::binary_file, "the ZIP file is packed by another method than deflate",
                "unpack it first");
  }
  budget_->unpack(std::max<std::uint64_t>(entry.size, entry.packed.size()));
  std::string bytes = entry.method == stored ? std::string(entry.packed) : inflated(entry);
  if (libdeflate_crc32(0, bytes.data(), bytes.size()) != entry.crc) {
    throw_damaged("an entry fails its checksum");
  }
  return bytes;
}

std::string Zip::read(std::string_view name) const {
  const Entry* entry = find(name);
  return entry != nullptr ? read(*entry) : std::string();
}

std::string gunzip(std::string_view bytes, Budget& budget) {
  // The size in the trailer is only the last member's, and is noise in a file that was cut. So
  // the space starts at a text's usual ratio, and doubles.
  constexpr std::size_t usual_ratio = 4;
  const auto decompressor = new_decompressor();
  std::string text;
  std::size_t filled = 0;
  std::uint64_t more = std::min<std::uint64_t>(usual_ratio * bytes.size(), harmless_bytes);
  while (is_gzip(bytes)) {
    if (more > 0) {
      if (text.size() == max_text_bytes) throw_over_text();
      more = std::min<std::uint64_t>(more, max_text_bytes - text.size());
      budget.unpack(more);
      // resize() could take twice as much.
      std::string larger(text.size() + static_cast<std::size_t>(more), '\0');
      text.copy(larger.data(), filled);
      text = std::move(larger);
    }
    std::size_t read = 0;
    std::size_t written = 0;
    const libdeflate_result result =
        libdeflate_gzip_decompress_ex(decompressor.get(), bytes.data(), bytes.size(),
                                      text.data() + filled, text.size() - filled, &read, &written);
    more = result == LIBDEFLATE_INSUFFICIENT_SPACE ? text.size() : 0;
    if (more > 0) continue;
    if (result != LIBDEFLATE_SUCCESS) throw_damaged("it cannot be unpacked", "gzip");
    filled += written;
    bytes.remove_prefix(read);
  }
  text.resize(filled);
  text.shrink_to_fit();
  return text;
}

std::string_view name_in_gzip(std::string_view bytes) {
  constexpr std::size_t header_size = 10;
  constexpr char has_extra = 4;
  constexpr char has_name = 8;
  if (bytes.size() < header_size || (bytes[3] & (has_name | has_extra)) != has_name) return {};
  bytes.remove_prefix(header_size);
  return bytes.substr(0, bytes.find('\0'));
}

}  // namespace lineup::container::office_files
