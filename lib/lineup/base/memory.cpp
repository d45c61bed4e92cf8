#include "lineup/base/memory.hpp"

#include <memory>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace lineup {

void prefer_huge_pages([[maybe_unused]] void* buffer, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = 2 << 20;
  if (std::align(huge_page, huge_page, buffer, bytes) != nullptr) {
    madvise(buffer, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace lineup
