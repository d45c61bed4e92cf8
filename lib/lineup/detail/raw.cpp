#include "lineup/detail/raw.hpp"

#include <algorithm>

#include "hf/factoradic.hpp"
#include "hf/permutation.hpp"
#include "lineup/detail/carrier.hpp"
#include "lineup/detail/items.hpp"
#include "lineup/detail/report.hpp"
#include "lineup/detail/room.hpp"
#include "lineup/list/scan.hpp"
#include "lineup/message/numeral.hpp"

namespace lineup::detail {
namespace {

void check_options(const Options& options) {
  if (!options.key.is_public() || !options.context.empty()) {
    throw Error(ErrorCode::usage, "raw mode has no key and no context, and protects nothing",
                "leave out --raw to have the message encrypted");
  }
  if (options.repair) {
    throw Error(ErrorCode::usage, "raw mode has no check to tell a right repair from a wrong one",
                "leave out --repair");
  }
}

void check_bits(std::size_t bits) {
  if (bits <= hf::max_bits) return;
  throw Error(ErrorCode::bad_input, "the message passes the limit of 2^30 bits in a natural",
              "use a shorter one");
}

hf::Natural parse_number(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  text = text.substr(0, text.find_last_not_of(blanks) + 1);
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) {
    throw Error(ErrorCode::bad_input, "the message is not a natural number",
                "write it with the digits 0 to 9 alone, or leave out --number");
  }
  check_bits(text.size() * 3322 / 1000);
  return hf::Natural(std::string(text), 10);
}

list::Canon distinct_canon(const list::Texts& items) {
  list::Canon canon = list::canonicalize(items);
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (canon.counts[canon.sequence[i]] == 1) continue;
    throw Error(
        ErrorCode::bad_input,
        "--raw --trim needs distinct items, but " + list::in_quotes(items[i]) + " is repeated",
        "remove the repeats, or leave out --trim");
  }
  return canon;
}

std::string too_large(const hf::Natural& n, std::size_t items) {
  return "the message needs " + counted(hf::bit_length(n), "bit") + ", more than the orders of " +
         counted(items, "item") + " hold";
}

// The paper's nat2perm: the natural chooses the number of items too.
std::vector<std::uint32_t> hide_trimmed(const list::Texts& items, const hf::Natural& n) {
  // 0! + 1! + ... + k! naturals take k items or fewer, so the size is near that of an untrimmed
  // one.
  const std::size_t estimate = missing_items_for_rank(Carrier(list::Texts()), n);
  const std::size_t size = estimate > hf::max_items ? estimate : hf::split_factorial_sum(n).size;
  if (size > items.size()) {
    throw does_not_fit(too_large(n, items.size()), items.size(), size - items.size());
  }
  return place_items(distinct_canon(top(items, size)), hf::to_permutation(n));
}

}  // namespace

std::vector<std::uint32_t> hide_raw(const list::Texts& items, std::string_view message,
                                    const Options& options) {
  check_options(options);
  const bool number = options.mode == Mode::raw_number;
  if (!number) check_bits(8 * message.size());
  const hf::Natural n = number ? parse_number(message) : message::from_numeral(message);
  stage(options, "ordering the items");
  if (options.trim) return hide_trimmed(items, n);
  const Carrier carrier(items);
  if (n >= carrier.orders.count()) {
    throw does_not_fit(too_large(n, items.size()), items.size(),
                       missing_items_for_rank(carrier, n));
  }
  return place_items(carrier.canon, carrier.orders.unrank(n));
}

std::string reveal_raw(const list::Texts& items, const Options& options) {
  check_options(options);
  stage(options, "ranking the order");
  hf::Natural n;
  if (options.trim) {
    n = hf::from_permutation(distinct_canon(items).sequence);
  } else {
    const list::Canon canon = list::canonicalize(items);
    n = hf::Arrangements(canon.counts).rank(canon.sequence);
  }
  return options.mode == Mode::raw_number ? n.get_str() : message::to_numeral(n);
}

}  // namespace lineup::detail
