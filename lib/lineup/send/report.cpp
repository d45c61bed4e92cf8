#include "lineup/send/report.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "lineup/base/wording.hpp"
#include "lineup/judge/meaning.hpp"
#include "lineup/judge/prices.hpp"
#include "lineup/judge/slips.hpp"
#include "lineup/judge/visible_order.hpp"
#include "lineup/layout/grid/sorted.hpp"
#include "lineup/scheme/report.hpp"
#include "lineup/scheme/scheme.hpp"
#include "lineup/send/advice.hpp"
#include "lineup/send/moves.hpp"

namespace lineup::send {
namespace {

using judge::Subject;
using scheme::format4::Effort;

constexpr std::string_view better_cover = "a list whose order nobody minds hides more";

Outcome outcome_of(const Sender& sender, const Ordering& ordering) {
  const std::vector<bool> places = moved_places(ordering.order);
  const auto moved = static_cast<std::size_t>(std::count(places.begin(), places.end(), true));
  return {judge::is_noticeable(sender.visible_order(), ordering.harm, moved) ||
              judge::has_slip(sender.subject(), ordering.order),
          moved};
}

// Whether the groups are lists of the file, and not its decks or the ties of a column.
bool has_several_lists(const Subject& subject) {
  return subject.document() != nullptr && subject.ranges().size() > 1 &&
         subject.groups().sizes() == subject.document()->sizes();
}

// `2 of the 5 lists: "Fruit" and "Nuts"`
std::string lists_named(const Subject& subject, const std::vector<std::size_t>& groups) {
  constexpr std::size_t most_named = 4;
  const std::size_t all = subject.ranges().size();
  std::string words = (groups.size() == all ? "all " : with_commas(groups.size()) + " of the ") +
                      with_commas(all) + " lists: ";
  if (all == 2 && groups.size() == 2) words = "both lists: ";
  const std::size_t named = std::min(groups.size(), most_named);
  for (std::size_t at = 0; at < named; ++at) {
    if (at > 0) words += at + 1 == groups.size() ? " and " : ", ";
    const std::string label = subject.label(groups[at]);
    words += label.empty()
                 ? "the one with " + in_quotes(subject.items()[subject.ranges()[groups[at]].begin])
                 : in_quotes(label);
  }
  return named == groups.size() ? words
                                : words + " and " + with_commas(groups.size() - named) + " more";
}

// `verb` is "moved", or for a forecast "would move about".
Notice moves_notice(const Sender& sender, const Ordering& ordering, const Outcome& outcome,
                    const std::string& verb) {
  const Subject& subject = sender.subject();
  const std::vector<std::size_t> groups = changed_groups(subject, ordering.order);
  std::string words = verb + " " + with_commas(outcome.moved) + " of " +
                      with_commas(subject.items().size()) + " items";
  if (has_several_lists(subject)) words += ", in " + lists_named(subject, groups);
  if (!outcome.shows) {
    const auto meaning = judge::meaning_of_order(subject, groups);
    if (!meaning) return {Cause::moves, words + ", which is unlikely to show"};
    return {Cause::moves, words + ", which is unlikely to show; but " + *meaning,
            "check that it still says what you mean"};
  }
  const auto& visible = sender.visible_order();
  words += ", which is likely to show";
  if (!visible) return {Cause::shows, words, "a longer list or a shorter message hides more"};
  if (!visible->is_strict)
    return {Cause::shows, words + ": " + visible->words,
            "a shorter message, or " + std::string(better_cover)};
  return {Cause::shows,
          words + ": " + visible->words + ", so any move is a mistake that a reader can find",
          "use a list with ties or with no order, or leave out what it is sorted by"};
}

Notice stretch_notice(const Subject& subject, const Ordering& ordering) {
  const Range window = ordering.window;
  const Order listed = as_listed(subject.groups(), ordering.order).items;
  return {Cause::stretch,
          "items " + with_commas(window.begin + 1) + " to " + with_commas(window.end) + ", from " +
              in_quotes(subject.items()[listed[window.begin]]) + " to " +
              in_quotes(subject.items()[listed[window.end - 1]]) +
              ", must arrive unchanged; the list may be reversed or quoted, or grow at both ends"};
}

// Trying takes far longer than a short list's own hiding, which a program may do by the thousand.
std::string what_subtle_would_do(const Sender& sender, std::optional<std::string_view> message) {
  if (sender.subject().document() == nullptr) return "would move only a few items";
  const std::optional<Ordering> trial = sender.try_subtle(message, Effort::estimate);
  if (!trial) return "has too little room here, and " + std::string(better_cover);
  const Outcome outcome = outcome_of(sender, *trial);
  return "would move about " + counted(outcome.moved, "item") +
         (outcome.shows ? ", but that would show too" : ", which is unlikely to show");
}

// The first column that the table can be kept sorted by, with room left for a message.
std::optional<std::pair<std::string, Capacity>> keepable_column(
    const Subject& subject, const judge::VisibleOrder& visible) {
  if (visible.columns.empty() || subject.groups().sizes().size() !=
                                     std::max<std::size_t>(subject.document()->groups.size(), 1))
    return std::nullopt;
  constexpr std::size_t most_tried = 3;
  for (std::size_t at = 0; at < std::min(visible.columns.size(), most_tried); ++at) {
    try {
      Sizes sizes = layout::keep_sorted(*subject.document(), visible.columns[at]).sizes;
      Capacity room = scheme::exact().capacity(subject.groups().regrouped(std::move(sizes)), {});
      if (room.usable) return std::pair(visible.columns[at], std::move(room));
    } catch (const Error&) {
      continue;  // Some of its equal values stand apart.
    }
  }
  return std::nullopt;
}

// Cards are meant to be shuffled.
bool are_cards(const Texts& items) {
  constexpr std::size_t most_read = 12;
  for (std::size_t item = 0; item < std::min(items.size(), most_read); ++item) {
    if (!card_code(items[item])) return false;
  }
  return true;
}

std::optional<Notice> shuffle_warning(const Sender& sender, const std::vector<std::size_t>& groups,
                                      std::optional<std::string_view> message, bool with_words) {
  const Subject& subject = sender.subject();
  if (are_cards(subject.items())) return std::nullopt;
  const auto& visible = sender.visible_order();
  const auto meaning = visible ? std::nullopt : judge::meaning_of_order(subject, groups);
  if (!visible && !meaning) return std::nullopt;
  if (!with_words) return Notice{Cause::shows};  // Its advice would cost a trial of subtle mode.
  const std::string subtle = what_subtle_would_do(sender, message);
  if (!visible) {
    return Notice{Cause::shows, meaning.value_or("") + ", so the shuffling may change what it says",
                  "subtle mode " + subtle, subtle};
  }
  const std::string words = visible->words + ", so the shuffling will show";
  if (const auto column = keepable_column(subject, *visible)) {
    return Notice{Cause::sorted_column,
                  words + "; subtle mode " + subtle + "; kept sorted by " +
                      in_quotes(column->first) + ", the table would hold " +
                      holding(column->second),
                  "move rows only among those that are equal in it", column->first};
  }
  return Notice{visible->is_sorted ? Cause::sorted_list : Cause::shows, words,
                "subtle mode " + subtle, subtle};
}

std::optional<Notice> plan_notice(const Sender& sender) {
  const std::string newer = "the result is in format 4, which release 2 (lineup 1.1) cannot open";
  std::optional<Notice> held = held_notice(sender);
  if (held && !sender.follows_plan()) {
    return Notice{Cause::shows, held->words + "; but a raw or a trimmed list moves every item",
                  "look at the result"};
  }
  if (!sender.writes_format_4()) return held;
  if (!held) return Notice{Cause::newer_release, "some items are held, so " + newer};
  held->words += "; so " + newer;
  return held;
}

Report on_shuffle(const Sender& sender, const std::vector<std::size_t>& groups,
                  std::optional<std::string_view> message, bool with_words) {
  Report report;
  if (auto warning = shuffle_warning(sender, groups, message, with_words)) {
    report.outcome.shows = true;
    report.notices.push_back(std::move(*warning));
  }
  if (auto notice = plan_notice(sender)) report.notices.push_back(std::move(*notice));
  return report;
}

}  // namespace

std::optional<Notice> held_notice(const Sender& sender) {
  const judge::Judgement& judgement = sender.judgement();
  if (judgement.reasons.empty() || !judgement.plan.narrows()) return std::nullopt;
  if (!judgement.by_shape) {
    if (!judgement.first_of_file) return std::nullopt;
    const judge::Reason& own = judgement.reasons[*judgement.first_of_file];
    return Notice{Cause::order_matters,
                  in_quotes(sender.subject().items()[own.first_item]) + " " + own.words};
  }
  const judge::Reason& reason = judgement.reasons[0];
  return Notice{Cause::held,
                in_quotes(sender.subject().items()[reason.first_item]) + " " + reason.words,
                "ask to move all the items if that is wrong"};
}

Report report_on(const Sender& sender, const Ordering& ordering, std::string_view message,
                 const Options& options) {
  const Subject& subject = sender.subject();
  Report report;
  if (sender.mode() == Mode::subtle) {
    report.outcome = outcome_of(sender, ordering);
    report.notices = {moves_notice(sender, ordering, report.outcome, "moved"),
                      stretch_notice(subject, ordering)};
  } else {
    const std::vector<std::size_t> groups = changed_groups(subject, ordering.order);
    report = on_shuffle(sender, groups, message, is_heard(options));
    if (has_several_lists(subject))
      report.notices.push_back({Cause::reordered, "reordered " + lists_named(subject, groups)});
  }
  if (options.list_moves) {
    report.outcome.moves = moves_in(subject, ordering.order);
    report.outcome.moved = report.outcome.moves.size();
  }
  return report;
}

Report forecast(const Sender& sender, std::optional<std::string_view> message) {
  if (sender.mode() != Mode::subtle) {
    const scheme::FreeItems free(sender.subject().groups(), sender.plan());
    std::vector<std::size_t> groups;
    std::size_t first = 0;
    for (const std::uint32_t size : free.runs()) {
      if (size > 1) groups.push_back(sender.subject().group_of(free.items()[first]));
      first += size;
    }
    return on_shuffle(sender, groups, message, true);
  }
  const std::optional<Ordering> trial = sender.try_subtle(message, Effort::full);
  if (!trial) return {};
  const Outcome outcome = outcome_of(sender, *trial);
  return {outcome,
          {moves_notice(
              sender, *trial, outcome,
              message ? "the message would move about" : "a short message would move about")}};
}

}  // namespace lineup::send
