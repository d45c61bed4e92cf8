#include "lineup/reading/fingerprint.hpp"

#include <string>

#include "lineup/base/hash.hpp"
#include "lineup/identity/identity.hpp"

namespace lineup::reading {

Fingerprint fingerprint_of(const Texts& items) {
  Fingerprint print;
  std::string key;
  for (std::size_t index = 0; index < items.size(); ++index) {
    key.clear();
    append_identity(key, items[index]);
    const std::uint64_t hash = hash_text(key);
    print.order = hash_pair(print.order, hash);
    print.set += hash;
  }
  return print;
}

}  // namespace lineup::reading
