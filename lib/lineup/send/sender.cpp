#include "lineup/send/sender.hpp"

#include <memory>
#include <utility>

#include "lineup/identity/items.hpp"
#include "lineup/judge/prices.hpp"
#include "lineup/judge/warnings.hpp"
#include "lineup/message/pack.hpp"
#include "lineup/scheme/report.hpp"
#include "lineup/scheme/scheme.hpp"

namespace lineup::send {
namespace {

namespace format4 = scheme::format4;

// Such as "meet at noon".
constexpr std::size_t short_message_bits = 36;

judge::Judgement checked_judgement(const judge::Subject& subject, const Options& options,
                                   const ReadOptions& read) {
  if (options.mode == Mode::subtle && options.trim) {
    throw Error(Cause::conflicting_options, "a subtle list cannot be trimmed",
                "keep all the items, since fewer of them then move");
  }
  judge::Judgement judgement = judge::judgement_of(subject, options, read);
  if (judgement.by_choice && (options.trim || !scheme::has_check(options.mode))) {
    throw Error(Cause::conflicting_options,
                "no item can be held in a raw or a trimmed list, whose whole order is the message",
                "leave out one of the two");
  }
  if (judgement.splits_group && options.mode == Mode::sturdy) {
    throw Error(Cause::conflicting_options,
                "sturdy mode sorts a whole group by secret values, so it cannot hold a part of one",
                "hold whole sections, or use another mode");
  }
  return judgement;
}

Groups free_groups(const Groups& groups, const scheme::FreeItems& free) {
  return {std::make_shared<const Texts>(pick(groups.items(), free.items())), free.runs()};
}

}  // namespace

Sender::Sender(judge::Subject subject, const Options& options, const ReadOptions& read)
    : subject_(std::move(subject)),
      mode_(options.mode),
      judgement_(checked_judgement(subject_, options, read)),
      follows_plan_(judgement_.plan.narrows() && !options.trim && scheme::has_check(mode_)) {}

const std::optional<judge::VisibleOrder>& Sender::visible_order() const {
  return visible_order_ ? *visible_order_
                        : visible_order_.emplace(judge::visible_order(subject_, plan()));
}

// A few moves would leave it readable, and it would come back if the new message were damaged.
void Sender::refuse_sturdy_message(const Options& options) const {
  if (subject_.ranges().size() == 1 &&
      (follows_plan_ ? judge::visible_order(subject_, no_plan_) : visible_order())) {
    return;
  }
  if (!scheme::sturdy().reveal(subject_.groups(), {.key = options.key, .context = options.context}))
    return;
  throw Error(
      Cause::cannot_carry,
      "the list already holds a sturdy message under this key, which a few moves cannot remove",
      "start from the original list, or use another context or mode");
}

format4::Start Sender::unchanged(const scheme::Plan& plan) const {
  return {&subject_.groups(), &plan, unchanged_order(subject_.items().size()),
          [this](std::span<const std::uint32_t> items, std::size_t reach) {
            return judge::prices_among(subject_, items, reach);
          }};
}

Capacity Sender::capacity(std::optional<std::string_view> message) const {
  const Groups& groups = subject_.groups();
  if (writes_format_4()) {
    Capacity room = format4::room_in(unchanged(judgement_.plan), message);
    room.subtle = mode_ == Mode::subtle;
    return room;
  }
  if (!follows_plan_) return scheme::scheme_of(mode_).capacity(groups, message);
  return scheme::sturdy().capacity(free_groups(groups, scheme::FreeItems(groups, judgement_.plan)),
                                   message);
}

std::optional<Ordering> Sender::move_few(const hf::Natural& packed, const format4::Keys& keys,
                                         format4::Effort effort, const Options& options) const {
  if (const auto careful = judge::with_doubtful_held(subject_, judgement_.plan)) {
    if (auto embedded = format4::embed(unchanged(*careful), packed, keys, effort, options))
      return embedded;
  }
  return format4::embed(unchanged(judgement_.plan), packed, keys, effort, options);
}

std::optional<Ordering> Sender::try_subtle(std::optional<std::string_view> message,
                                           format4::Effort effort) const {
  // Packing a long message again would take longer than the rest, and only to show that it is.
  constexpr std::size_t most_packed_bytes = 16'384;
  if (message && message->size() > most_packed_bytes) return std::nullopt;
  const hf::Natural packed =
      message ? message::pack(*message) : hf::Natural(hf::Natural(1) << (short_message_bits - 1));
  return move_few(packed, format4::Keys(Key(), ""), effort, {});
}

Ordering Sender::in_format_4(std::string_view message, const Options& options) const {
  stage(options, "packing the message");
  const hf::Natural packed = message::pack(message);
  stage(options, "deriving the key");
  const format4::Keys keys(options.key, options.context);
  format4::Start start = unchanged(judgement_.plan);
  std::optional<Ordering> embedded;
  if (mode_ == Mode::subtle) {
    refuse_sturdy_message(options);
    embedded = move_few(packed, keys, format4::Effort::full, options);
  } else {
    // Where items are tied or repeated, one shuffle may leave more room than another.
    constexpr std::size_t most_shuffles = 3;
    const scheme::FreeItems free(subject_.groups(), judgement_.plan);
    start.pricing = nullptr;
    for (std::size_t shuffle = 0; shuffle < most_shuffles && !embedded; ++shuffle) {
      start.order = free.shuffled();
      embedded = format4::embed(start, packed, keys, format4::Effort::full, options);
    }
  }
  if (!embedded) throw format4::does_not_fit(unchanged(judgement_.plan), message);
  stage(options, "looking for an older message");
  if (!format4::erase_others(start, *embedded, packed, keys)) {
    throw Error(Cause::cannot_carry,
                "the list holds an older message under this key, among items that may not move",
                "start from the original list, hold fewer items, or use another context");
  }
  return std::move(*embedded);
}

// To a receiver, the held items are strangers in the list, of which it can bear some.
Order Sender::sturdy_under_plan(std::string_view message, const Options& options) const {
  const Groups& groups = subject_.groups();
  const scheme::FreeItems free(groups, judgement_.plan);
  Order order =
      free.whole_order(scheme::sturdy().hide(free_groups(groups, free), message, options));
  const Listed listed = as_listed(groups, order);
  const Groups result(std::make_shared<const Texts>(pick(groups.items(), listed.items)),
                      listed.sizes);
  const auto found =
      scheme::sturdy().reveal(result, {.key = options.key, .context = options.context});
  if (found && found->message == message) return order;
  throw Error(Cause::does_not_fit,
              "a receiver would not find the sturdy message among the items that stay",
              "shorten the message, or use another mode");
}

Ordering Sender::order(std::string_view message, const Options& options) const {
  Ordering ordering;
  if (writes_format_4()) {
    ordering = in_format_4(message, options);
  } else {
    ordering.order = follows_plan_
                         ? sturdy_under_plan(message, options)
                         : scheme::scheme_of(mode_).hide(subject_.groups(), message, options);
  }
  if (writes_format_4() || mode_ == Mode::sturdy) {
    if (const auto warning = judge::salt_warning(options)) tell(options, *warning);
  }
  return ordering;
}

}  // namespace lineup::send
