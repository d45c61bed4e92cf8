#include "job.hpp"

#include <algorithm>
#include <array>

#include "io/printable.hpp"

namespace web {
namespace {

constexpr auto known_fields = std::to_array<std::string_view>(
    {"job",    "file",   "message",  "line",         "secret",    "context",    "mode",
     "trim",   "repair", "original", "originalName", "name",      "format",     "encoding",
     "header", "column", "flat",     "keepSorted",   "wholeRows", "resultName", "as"});

lineup::Mode mode_named(const std::string& name) {
  if (name.empty() || name == "sealed") return lineup::Mode::sealed;
  if (name == "sturdy") return lineup::Mode::sturdy;
  if (name == "raw") return lineup::Mode::raw;
  if (name == "number") return lineup::Mode::raw_number;
  throw lineup::Error(lineup::ErrorCode::usage, "unknown mode " + cli::in_quotes(name),
                      "use sealed, sturdy, raw or number");
}

}  // namespace

Job::Job(const Parts& parts) : parts_(&parts), fields_(nlohmann::json::parse(parts.at(0).view())) {
  // A misspelt option, or a key that the caller thinks is in use, must not pass unnoticed.
  for (const auto& field : fields_.items()) {
    if (std::find(known_fields.begin(), known_fields.end(), field.key()) == known_fields.end()) {
      throw lineup::Error(lineup::ErrorCode::usage, "unknown option " + cli::in_quotes(field.key()),
                          "lineup.d.mts lists the options");
    }
  }
}

std::optional<std::string_view> Job::bytes(const char* field) const {
  if (!fields_.contains(field)) return std::nullopt;
  return parts_->at(fields_.at(field).get<std::size_t>()).view();
}

std::optional<lineup::Format> Job::format(const char* field) const {
  const std::string name = text(field);
  return name.empty() ? std::nullopt : std::optional(lineup::parse_format(name));
}

lineup::Options Job::options() const {
  lineup::Options options{.context = text("context"),
                          .mode = mode_named(text("mode")),
                          .trim = flag("trim"),
                          .repair = flag("repair")};
  if (const auto original = bytes("original")) {
    lineup::ReadOptions read = read_options();
    read.file_name = text("originalName");
    options.original_file = {*original, read};
  }
  return options;
}

lineup::ReadOptions Job::read_options() const {
  return {.file_name = text("name"),
          .format = format("format"),
          .encoding = text("encoding"),
          .header = fields_.contains("header") ? std::optional(flag("header")) : std::nullopt,
          .column = text("column"),
          .flat = flag("flat"),
          .keep_sorted = text("keepSorted"),
          .whole_rows = flag("wholeRows")};
}

lineup::WriteOptions Job::write_options() const {
  return {.file_name = text("resultName"), .format = format("as")};
}

}  // namespace web
