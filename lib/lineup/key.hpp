// What sender and receiver share.
#pragma once

#include <memory>
#include <string_view>

#include "lineup/secret.hpp"

namespace lineup {

namespace seal {
class KeySource;
}

/// A passphrase, the content of a key file, or no key at all.
///
/// Each set of items gets its own cipher key, which for a passphrase takes 128 MiB and a fraction
/// of a second to derive. A Key and its copies remember the latest 1,024 of them, so keep one Key
/// for many messages. It may be used from several threads, and the last copy wipes all it holds.
class Key {
 public:
  /// No key: the list looks shuffled and is checked, but anyone with lineup can read the message.
  Key();
  // There are no moves, so that a Key is never left empty.
  Key(const Key&) = default;
  Key& operator=(const Key&) = default;
  ~Key() = default;

  /// Throws Error (bad_input) if the passphrase is empty or not UTF-8.
  static Key from_passphrase(std::string_view passphrase);
  /// The same for the bytes of a text file, less its byte-order mark and last line end.
  static Key from_passphrase_file(std::string_view bytes);
  /// Throws Error (bad_input) unless `bytes` are those of a key file.
  static Key from_key_file(std::string_view bytes);

  /// Whether this is no key.
  [[nodiscard]] bool is_public() const;

 private:
  friend class seal::KeySource;
  explicit Key(std::shared_ptr<seal::KeySource> source);

  std::shared_ptr<seal::KeySource> source_;
};

/// The bytes of a new key file, with 256 random bits.
Secret generate_key_file();

}  // namespace lineup
