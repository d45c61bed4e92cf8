#include "lineup/secret.hpp"

#include <openssl/crypto.h>

namespace lineup {

Secret::~Secret() {
  if (!bytes_.empty()) OPENSSL_cleanse(bytes_.data(), bytes_.size());
}

void Secret::append(std::string_view bytes) {
  if (bytes.size() > bytes_.capacity() - bytes_.size()) {
    // The vector's own growth would free the old block unwiped.
    Secret larger;
    larger.bytes_.reserve(2 * (size() + bytes.size()));
    larger.bytes_.assign(bytes_.begin(), bytes_.end());
    larger.bytes_.insert(larger.bytes_.end(), bytes.begin(), bytes.end());
    bytes_.swap(larger.bytes_);
    return;
  }
  bytes_.insert(bytes_.end(), bytes.begin(), bytes.end());
}

}  // namespace lineup
