// Builds the text model's file from the corpora. The same corpora give the same bytes.
#include <iostream>

#include "trainer/corpora.hpp"
#include "trainer/learner.hpp"
#include "trainer/lessons.hpp"
#include "trainer/register.hpp"
#include "trainer/strings.hpp"
#include "trainer/tables.hpp"

namespace trainer {
namespace {

constexpr std::size_t model_bytes = std::size_t{4} << 20;
constexpr int rounds = 20;
constexpr std::size_t bytes_a_round = 1'000'000;

std::string train(const std::filesystem::path& folder) {
  Random random(1);
  Corpora corpora = read_corpora(folder);
  const std::vector<double> shares = shift_register(corpora, random);
  const std::string tables =
      build_tables(corpora.ngrams, shares, model_bytes - Learner::byte_count);

  Learner learner(random);
  const std::string untrained = tables + learner.bytes();
  const text::Model model(untrained);
  Lessons lessons(corpora, random);
  for (int round = 0; round < rounds; ++round) {
    const float pace = std::min(1.0F, 2 * static_cast<float>(rounds - round) / rounds);
    std::size_t bytes = 0;
    double bits = 0;
    while (bytes < bytes_a_round) {
      const std::string message = lessons.next();
      bits += learner.learn(model, message, pace);
      bytes += message.size();
    }
    std::cerr << "round " << round + 1 << " of " << rounds << ": "
              << bits / static_cast<double>(bytes) << " bits a byte\n";
  }
  return tables + learner.bytes();
}

}  // namespace
}  // namespace trainer

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: lineup-trainer CORPORA_FOLDER MODEL_FILE\n";
    return 2;
  }
  try {
    const std::string model = trainer::train(argv[1]);
    std::ofstream file(argv[2], std::ios::binary);
    if (!(file << model << std::flush)) {
      throw std::runtime_error(std::string("cannot write ") + argv[2]);
    }
  } catch (const std::exception& error) {
    std::cerr << "lineup-trainer: " << error.what() << '\n';
    return 1;
  }
}
