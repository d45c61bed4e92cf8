#include "lineup/message/text/words.hpp"

#include <algorithm>

namespace lineup::message::text {
namespace {

unsigned pause_of(unsigned char symbol) {
  if (symbol == '.' || symbol == '?' || symbol == '!') return 2;
  return symbol == ',' || symbol == ';' || symbol == ':' ? 1 : 0;
}

}  // namespace

std::uint64_t History::stop_mass(const Model& model) const {
  const std::uint64_t bigram = model.at_edge(after_one).blend(model.node(edge).own);
  return model.at_edge(after_two).blend(bigram);
}

WordState::WordState(const Model& model) {
  history.after_one = model.followers(unknown, edge);
}

History WordState::closed_history(const Model& model) const {
  if (length == 0) return history;
  History closed;
  closed.last = model.meaning(node);
  if (closed.last == unknown) return closed;
  closed.after_one = model.followers(unknown, closed.last);
  const Word before = pause > 0 ? edge : history.last;
  if (before != unknown) closed.after_two = model.followers(before, closed.last);
  return closed;
}

void WordState::read_word_symbol(unsigned char symbol, Word child) {
  run = mix(length == 0 ? 0 : run, symbol);
  node = child;
  ++length;
}

void WordState::read_gap_symbol(unsigned char symbol, const History& closed) {
  if (length > 0) {
    history = closed;
    const bool is_known = closed.last != unknown;
    aliases = static_cast<std::uint16_t>(2 * aliases + (is_known && closed.last != node ? 1 : 0));
    strangers = static_cast<std::uint16_t>(2 * strangers + (is_known ? 0 : 1));
    if (pause > 0) opening = run;
    ++count;
    node = edge;
    length = 0;
    pause = 0;
    run = 0;
  }
  pause = std::max(pause, pause_of(symbol));
  if (pause == 2) count = 0;
  run = mix(run, symbol);
}

}  // namespace lineup::message::text
