// A workbook or a document that is written again with the items of one list in a new order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lineup/container/unwrapper.hpp"
#include "lineup/judge/restraint.hpp"
#include "lineup/layout/document.hpp"

namespace lineup::send::office {

class Archive;
class Mover;

class OfficeFile {
 public:
  /// `document` was read from `text`, whose origin is a part of `bytes`, which must outlive this.
  /// Throws Error for a file that is signed, damaged, beyond a limit or of another kind.
  OfficeFile(std::string_view bytes, const container::Text& text, const layout::Document& document);
  OfficeFile(const OfficeFile&) = delete;
  OfficeFile& operator=(const OfficeFile&) = delete;
  ~OfficeFile();

  /// Such as "xlsx" or "docm".
  [[nodiscard]] const std::string& extension() const { return extension_; }
  /// What must stay for the file to look and compute as before, by item.
  [[nodiscard]] const std::vector<judge::Restraint>& restraints() const { return restraints_; }
  /// How many items have another that they may trade places with.
  [[nodiscard]] std::size_t movable() const { return movable_; }

  /// The file with item order[i] in place i. Throws Error if that breaks a restraint.
  [[nodiscard]] std::string written(const Order& order) const;

 private:
  void find_runs(const std::vector<Range>& groups, std::size_t items);

  std::unique_ptr<Archive> archive_;
  std::unique_ptr<Mover> mover_;
  std::string extension_;
  std::vector<judge::Restraint> restraints_;
  std::vector<std::uint32_t> runs_;  // Equal for items that may trade places; no_item if held.
  std::size_t movable_ = 0;
};

/// Throws Error (binary_file) for a workbook or a document of Microsoft's that has a password.
void refuse_encrypted(std::string_view bytes);

/// Says what the file has beside the items of `text`, which has an origin.
Notice left_out_of(std::string_view bytes, const container::Text& text);

}  // namespace lineup::send::office
