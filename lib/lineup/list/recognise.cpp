#include "lineup/list/recognise.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "lineup/error.hpp"
#include "lineup/list/decoration.hpp"
#include "lineup/list/scan.hpp"

namespace lineup::list {
namespace {

// The doubt of a layout other than the likeliest, if it fits the text too and if it barely does.
constexpr int runner_up = 10;
constexpr int outsider = 60;

bool is_table(std::optional<Format> format) {
  return format == Format::csv || format == Format::tsv;
}

class Ranking {
 public:
  void add(Proposal proposal, int doubt) {
    for (Candidate& candidate : proposal.candidates) {
      candidates_.push_back({candidate.doubt + doubt, std::move(candidate.read)});
    }
  }

  // The best reading of another layout, without looking at the text until it is asked for.
  void add_later(std::function<Proposal()> propose, int doubt) {
    candidates_.push_back(
        {doubt, [propose = std::move(propose)] { return best_reading(propose()); }});
  }

  std::vector<Candidate> take() {
    std::stable_sort(candidates_.begin(), candidates_.end(),
                     [](const Candidate& a, const Candidate& b) { return a.doubt < b.doubt; });
    return std::move(candidates_);
  }

 private:
  std::vector<Candidate> candidates_;
};

Proposal propose_as(Format format, std::string_view text, const ReadOptions& options) {
  if (is_table(format)) return propose_table(text, options, true);
  if (format == Format::json) return propose_json(text, options, true);
  if (!options.column.empty()) {
    throw Error(ErrorCode::usage,
                "a list in the format " + std::string(format_name(format)) + " has no columns",
                "leave out --column");
  }
  if (format == Format::m3u) return propose_playlist(text, true);
  if (format == Format::cards) return propose_cards(text, true);
  return format == Format::sentence ? propose_sentence(text) : propose_lines(text, options);
}

// Lines, sentences, rows of cards and tables have no syntax that settles which one a text is.
void rank_loose_layouts(Ranking& ranking, std::string_view text, const ReadOptions& options,
                        bool named_table) {
  Proposal table = propose_table(text, options, named_table);
  if ((named_table && table.size > 1) || table.certain) {
    ranking.add(std::move(table), 0);
    ranking.add_later([=] { return propose_lines(text, options); }, 23);
    ranking.add_later([=] { return propose_sentence(text); }, 27);
    return;
  }
  Proposal lines = propose_lines(text, options);
  Proposal sentence = propose_sentence(text);
  Proposal cards = propose_cards(text, false);
  // Several items on a line beat one, where that gives more of them.
  const bool marked = lines.convincing && lines.size >= 3;
  const bool as_cards = cards.convincing && cards.size > lines.size;
  const bool few_long_rows =
      sentence.convincing && table.size < 4 && sentence.size > 9 * table.size;
  const bool as_table = !as_cards && table.convincing && !marked && !few_long_rows;
  const bool as_sentence =
      !as_cards && !as_table && sentence.convincing &&
      (marked ? sentence.size > 3 * lines.size : sentence.size + 1 >= lines.size);
  const bool as_lines = !as_cards && !as_table && !as_sentence;

  const auto doubt_of = [](bool first, bool fits) {
    return first ? 0 : (fits ? runner_up : outsider);
  };
  const int card_doubt = doubt_of(as_cards, cards.size > std::max(lines.size, sentence.size));
  const int table_doubt = doubt_of(as_table, table.convincing);
  const int sentence_doubt = doubt_of(
      as_sentence, sentence.convincing || (sentence.size > 2 * lines.size && !table.convincing));
  const int line_doubt = as_lines || marked ? doubt_of(as_lines, true) : 2 * runner_up;
  ranking.add(std::move(cards), card_doubt);
  ranking.add(std::move(table), table_doubt);
  ranking.add(std::move(sentence), sentence_doubt);
  ranking.add(std::move(lines), line_doubt);
}

std::vector<Candidate> rank_layouts(std::string_view text, const ReadOptions& options) {
  Ranking ranking;
  if (options.format) {
    ranking.add(propose_as(*options.format, text, options), 0);
    return ranking.take();
  }
  const std::optional<Format> named = format_of_name(options.file_name);
  Proposal strict = is_table(named) && !trim_front(text).starts_with('[')
                        ? Proposal{}
                        : propose_json(text, options, named == Format::json);
  if (!strict.convincing && !options.column.empty()) {
    ranking.add(propose_table(text, options, true), 0);
    return ranking.take();
  }
  if (strict.candidates.empty()) strict = propose_playlist(text, named == Format::m3u);
  const bool sure = strict.convincing || (!strict.candidates.empty() && named && !is_table(named));
  ranking.add(std::move(strict), sure ? 0 : 2 * runner_up);
  if (sure) {
    ranking.add_later([=] { return propose_lines(text, options); }, runner_up);
    ranking.add_later([=] { return propose_sentence(text); }, outsider);
  } else {
    rank_loose_layouts(ranking, text, options, is_table(named));
  }
  return ranking.take();
}

}  // namespace

std::optional<Format> format_of_name(std::string_view file_name) {
  const std::size_t dot = file_name.rfind('.');
  if (dot == std::string_view::npos) return std::nullopt;
  std::string extension(file_name.substr(dot + 1));
  for (char& c : extension) c = to_lower(c);
  if (extension == "csv") return Format::csv;
  if (extension == "tsv" || extension == "tab") return Format::tsv;
  if (extension == "json" || extension == "jsonl" || extension == "ndjson") return Format::json;
  if (extension == "m3u" || extension == "m3u8") return Format::m3u;
  return std::nullopt;
}

std::vector<Candidate> recognise(std::string_view text, const ReadOptions& options) {
  std::vector<Candidate> candidates = rank_layouts(text, options);
  if (candidates.empty()) return candidates;
  Candidate plainer{0, [read = candidates[0].read] { return undecorated(read()); }};
  candidates.insert(candidates.begin() + 1, std::move(plainer));
  return candidates;
}

}  // namespace lineup::list
