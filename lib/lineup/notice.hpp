// What the library has to say, with a cause that a caller can test.
#pragma once

#include <string>

namespace lineup {

/// Why an Error was thrown, or a Notice given. Later releases add more at the end. Where a cause
/// comes with a value, its comment says which.
enum class Cause {
  other,

  // Options and keys.
  conflicting_options,
  raw_needs_distinct,  ///< A raw, trimmed list has a repeated item.
  raw_needs_flat,      ///< A raw list cannot have groups that a receiver must find.
  raw_needs_format,    ///< Nor a layout that a receiver must recognise.
  not_a_number,        ///< The message of Mode::raw_number.
  bad_key_file,
  unknown_format,
  unknown_column,
  no_columns,  ///< A column was named, but the list, or the layout to write, has none.

  // Reading a list.
  limit,
  no_items,
  binary_file,
  unknown_encoding,
  wrong_encoding,
  guessed_encoding,
  malformed,      ///< The text breaks its layout's syntax.
  order_matters,  ///< Moving the items would change what the file says.
  not_a_list,     ///< Source code, or other text with nothing that may move.

  // Writing a list.
  does_not_fit,
  fits_flat,     ///< Without its groups, the list would hold more.
  needs_layout,  ///< The list's container cannot be written back.
  cannot_carry,  ///< The layout to write cannot hold an item.
  misnamed,      ///< The result's name would mislead a receiver.
  bad_template,
  left_out,       ///< Another layout drops or respells something.
  sorted_list,    ///< The items are sorted. For a sender, the value is what Mode::subtle would do.
  sorted_column,  ///< A table is in the order of a column. The value is its name or number.
  key_column,     ///< Says what rows are known by. With a hint, the receiver must be told.
  fragile_cell,   ///< A spreadsheet may rewrite what a row is known by.
  suits_sturdy,   ///< The message would fit Mode::sturdy well.
  must_survive,   ///< Says how many items of a sturdy list a receiver needs.
  no_context,     ///< A passphrase has no salt, or a weak one.
  bad_checksum,   ///< The message looks like a seed phrase, but is no valid one.

  // Finding a message.
  no_message,
  needs_key,      ///< No key was given.
  wrong_key,      ///< The value is "passphrase", "key file" or "key pair".
  moved_items,    ///< A repair may help.
  changed_items,  ///< The original, with a repair, may help.
  misread,        ///< The file may have been read wrongly. A value is as for `needs_option`.
  missing_items,  ///< Names what the list lacks.
  repaired,
  agreement,   ///< How much of a sturdy list was in place.
  weak_match,  ///< The message passed a weaker check than the list should have, and may be chance.

  // Choosing what moves.
  moves,          ///< Says how many items move.
  shows,          ///< The new order is likely to be noticed. The value is as for `sorted_list`.
  stretch,        ///< Says which items must arrive unchanged.
  reordered,      ///< Names the lists of a file that were reordered.
  held,           ///< Says what was left in place, and why. Options::move_all overrules that.
  no_such_text,   ///< A text of Options::pins or Options::only matches nothing.
  newer_release,  ///< A receiver with an earlier release could not open the result.
  needs_option,   ///< The receiver must give the option that the value names.
  same_order,     ///< The same message is likely to give the same order again.

  // Files with several lists or parts.
  stale_message,   ///< The message is from a quoted or later list, and one above it did not open.
  more_messages,   ///< The file holds other messages too. The value is their number.
  unread_part,     ///< Names a part of the file that could not be read.
  protected_file,  ///< A signed office file.

  fits_shuffled,  ///< The message is too long for Mode::subtle, but not for Mode::sealed.
  bad_key_pair,   ///< A private or a public key that cannot be used.
};

/// A warning, a guess or a finding. Its words name no flags, so that a program or a page can put a
/// hint of its own in place of `hint`. They may quote the user's list, so escape them.
struct Notice {
  Cause cause = Cause::other;
  std::string words{};
  std::string hint{};   ///< A next step, if there is one.
  std::string value{};  ///< See Cause.

  /// The words and the hint, on one line.
  [[nodiscard]] std::string line() const { return hint.empty() ? words : words + "; " + hint; }
  /// The name in ReadOptions of an option that the receiver must give; else empty.
  [[nodiscard]] std::string needed_option() const {
    if (cause == Cause::key_column) return hint.empty() ? "" : "column";
    return cause == Cause::needs_option || cause == Cause::misread ? value : "";
  }
};

}  // namespace lineup
