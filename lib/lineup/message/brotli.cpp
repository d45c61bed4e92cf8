#include "lineup/message/brotli.hpp"

#include <brotli/decode.h>
#include <brotli/encode.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>
#include <vector>

#include "lineup/error.hpp"
#include "lineup/limits.hpp"

namespace lineup::message {
namespace {

constexpr int trial_quality = 4;
constexpr std::size_t kib = 1024;

// The best quality does about 1 MB a second, so long messages get a lower one.
int final_quality(std::size_t size) {
  if (size <= kib * kib) return BROTLI_MAX_QUALITY;
  return size <= 16 * kib * kib ? 9 : trial_quality;
}

// Brotli's encoder calls exit(1) if it gets no memory. So it never gets a null: the exception
// passes through its frames, and this frees the blocks that they held.
class EncoderMemory {
 public:
  EncoderMemory() = default;
  EncoderMemory(const EncoderMemory&) = delete;
  EncoderMemory& operator=(const EncoderMemory&) = delete;
  ~EncoderMemory() {
    for (void* block : blocks_) std::free(block);
  }

  static void* allocate(void* memory, std::size_t size) {
    std::vector<void*>& blocks = static_cast<EncoderMemory*>(memory)->blocks_;
    void*& block = blocks.emplace_back();
    block = std::malloc(std::max<std::size_t>(size, 1));
    if (block == nullptr) throw std::bad_alloc();
    return block;
  }

  static void release(void* memory, void* block) {
    std::erase(static_cast<EncoderMemory*>(memory)->blocks_, block);
    std::free(block);
  }

 private:
  std::vector<void*> blocks_;  // A few dozen at most.
};

std::string encode(std::string_view message, int quality) {
  // A window of 16 bits has the shortest header.
  const int window = std::clamp(static_cast<int>(std::bit_width(message.size())), 16, 24);
  EncoderMemory memory;
  BrotliEncoderState* encoder =
      BrotliEncoderCreateInstance(EncoderMemory::allocate, EncoderMemory::release, &memory);
  BrotliEncoderSetParameter(encoder, BROTLI_PARAM_QUALITY, quality);
  BrotliEncoderSetParameter(encoder, BROTLI_PARAM_LGWIN, window);
  BrotliEncoderSetParameter(encoder, BROTLI_PARAM_SIZE_HINT,
                            static_cast<std::uint32_t>(message.size()));
  const auto* input = reinterpret_cast<const std::uint8_t*>(message.data());
  std::size_t unread = message.size();
  std::string stream;
  while (BrotliEncoderIsFinished(encoder) == BROTLI_FALSE) {
    std::size_t size = 0;
    if (BrotliEncoderCompressStream(encoder, BROTLI_OPERATION_FINISH, &unread, &input, &size,
                                    nullptr, nullptr) == BROTLI_FALSE) {
      throw std::bad_alloc();
    }
    const auto* piece = BrotliEncoderTakeOutput(encoder, &size);
    if (size > 0) stream.append(reinterpret_cast<const char*>(piece), size);
  }
  return stream;
}

bool out_of_memory(BrotliDecoderErrorCode code) {
  return code <= BROTLI_DECODER_ERROR_ALLOC_CONTEXT_MODES &&
         code >= BROTLI_DECODER_ERROR_ALLOC_BLOCK_TYPE_TREES;
}

// Gives the output to `take` piece by piece. Returns whether `stream` is exactly one stream.
template <typename Take>
bool decode(std::string_view stream, Take take) {
  const std::unique_ptr<BrotliDecoderState, decltype(&BrotliDecoderDestroyInstance)> decoder(
      BrotliDecoderCreateInstance(nullptr, nullptr, nullptr), BrotliDecoderDestroyInstance);
  if (!decoder) throw std::bad_alloc();
  const auto* input = reinterpret_cast<const std::uint8_t*>(stream.data());
  std::size_t unread = stream.size();
  BrotliDecoderResult result = BROTLI_DECODER_RESULT_NEEDS_MORE_OUTPUT;
  while (result == BROTLI_DECODER_RESULT_NEEDS_MORE_OUTPUT) {
    std::size_t no_room = 0;
    result =
        BrotliDecoderDecompressStream(decoder.get(), &unread, &input, &no_room, nullptr, nullptr);
    while (BrotliDecoderHasMoreOutput(decoder.get()) == BROTLI_TRUE) {
      std::size_t size = 0;
      const auto* piece = BrotliDecoderTakeOutput(decoder.get(), &size);
      if (size == 0) break;
      take(std::string_view(reinterpret_cast<const char*>(piece), size));
    }
  }
  if (out_of_memory(BrotliDecoderGetErrorCode(decoder.get()))) throw std::bad_alloc();
  return result == BROTLI_DECODER_RESULT_SUCCESS && unread == 0;
}

}  // namespace

std::optional<std::string> compress(std::string_view message, std::size_t bytes_to_beat) {
  std::string trial = encode(message, trial_quality);
  const bool incompressible = trial.size() >= message.size() && message.size() > 4 * kib;
  // A stream takes a few bytes whatever it holds, and the best quality does not halve the trial.
  if (incompressible || trial.size() + 4 >= 2 * bytes_to_beat) return std::nullopt;
  const int quality = final_quality(message.size());
  if (quality == trial_quality) return trial;
  std::string best = encode(message, quality);
  return best.size() < trial.size() ? std::move(best) : std::move(trial);
}

std::optional<std::string> decompress(std::string_view stream) {
  std::size_t size = 0;
  if (!decode(stream, [&](std::string_view piece) { check_message_size(size += piece.size()); })) {
    return std::nullopt;
  }
  std::string message;
  message.reserve(size);
  decode(stream, [&](std::string_view piece) { message += piece; });
  return message;
}

void check_message_size(std::size_t size) {
  if (size <= max_message_bytes) return;
  throw over_limit("the message", max_message_bytes, "bytes",
                   "a larger one must be split over several lists");
}

}  // namespace lineup::message
