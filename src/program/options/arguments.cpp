#include "options/arguments.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

// With its regular expressions, cxxopts rejects a line end in a value and overflows the stack on a
// long one.
#define CXXOPTS_NO_REGEX
#include <cxxopts.hpp>

namespace cli {
namespace {

cxxopts::Options parser_for(const Command& command) {
  cxxopts::Options parser("lineup");
  for (const Option& option : command.options) {
    std::string names(option.name);
    if (option.letter != '\0') names.insert(0, {option.letter, ','});
    if (option.value.empty()) {
      parser.add_options()(names, "");
    } else {
      parser.add_options()(names, "", cxxopts::value<std::string>());
    }
  }
  return parser;
}

// cxxopts quotes the whole word, which may hold a message or a passphrase after its `=`.
std::string plain_words(std::string text) {
  for (const std::string_view quote : {"‘", "’"}) {
    for (auto at = text.find(quote); at != std::string::npos; at = text.find(quote, at)) {
      text.replace(at, quote.size(), "'");
    }
  }
  if (const auto equals = text.find('='); equals < text.rfind('\'')) {
    text.erase(equals, text.rfind('\'') - equals);
  }
  text.front() = static_cast<char>(std::tolower(text.front()));
  return text;
}

// Without its regular expressions cxxopts takes only letters and digits in `-oVALUE`, so such a
// word is split in two beforehand.
std::vector<std::string> split_attached_values(const Command& command,
                                               std::span<const char* const> words) {
  const auto takes_value = [&](auto matches) {
    return std::any_of(command.options.begin(), command.options.end(), [&](const Option& option) {
      return !option.value.empty() && matches(option);
    });
  };
  std::vector<std::string> split;
  bool is_value = true;  // As good as true of the command's name.
  bool past_options = false;
  for (const std::string_view word : words) {
    split.emplace_back(word);
    if (std::exchange(is_value, false) || past_options || !word.starts_with('-')) continue;
    if (word.starts_with("--")) {
      past_options = word.size() == 2;
      is_value = takes_value([&](const Option& option) { return option.name == word.substr(2); });
      continue;
    }
    for (std::size_t at = 1; at < word.size(); ++at) {
      if (!takes_value([&](const Option& option) { return option.letter == word[at]; })) continue;
      is_value = at + 1 == word.size();
      split.back().resize(at + 1);
      if (!is_value) split.emplace_back(word.substr(at + 1));
      break;
    }
  }
  return split;
}

}  // namespace

Arguments::Arguments(const Command& command, std::span<const char* const> words)
    : command_(&command) {
  const auto split = split_attached_values(command, words);
  std::vector<const char*> argv;
  argv.reserve(split.size());
  for (const auto& word : split) argv.push_back(word.c_str());
  try {
    const auto parsed = parser_for(command).parse(static_cast<int>(argv.size()), argv.data());
    for (const Option& option : command.options) {
      const std::string name(option.name);
      if (parsed.count(name) == 0) continue;
      if (option.value.empty()) {
        if (parsed[name].as<bool>()) values_[name];
        continue;
      }
      if (parsed.count(name) > 1) throw misuse("--" + name + " is given more than once");
      values_[name] = parsed[name].as<std::string>();
    }
    operands_ = parsed.unmatched();
  } catch (const cxxopts::exceptions::incorrect_argument_type&) {
    throw misuse("an option that takes no value was given one");
  } catch (const cxxopts::exceptions::exception& error) {
    const std::string cause = plain_words(error.what());
    const bool number = cause.starts_with("option '") && cause[8] >= '0' && cause[8] <= '9';
    throw misuse(number ? "a number cannot be negative, and no option is a digit" : cause);
  }
  if (!has("help") && !has("version")) check_operands();
}

void Arguments::check_operands() const {
  const auto& expected = command_->operands;
  if (operands_.size() > expected.size()) {
    if (command_->name == "hide" && !has("message") && !has("file"))
      throw misuse("too many arguments: put -m before the message");
    throw misuse(has("passphrase")
                     ? "too many arguments: -p takes no value, and asks for the passphrase"
                     : "too many arguments: put quotes around a text with spaces");
  }
  if (operands_.size() < expected.size() && expected[operands_.size()].required) {
    throw misuse(std::string(expected[operands_.size()].name) + " is missing");
  }
}

std::optional<std::string> Arguments::value(std::string_view option) const {
  const auto found = values_.find(option);
  return found == values_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::string> Arguments::operand(std::size_t index) const {
  return index < operands_.size() ? std::optional(operands_[index]) : std::nullopt;
}

void Arguments::at_most_one(std::initializer_list<std::string_view> options) const {
  std::string first;
  for (const auto option : options) {
    if (!has(option)) continue;
    if (!first.empty()) {
      throw misuse("--" + first + " and --" + std::string(option) + " do not go together");
    }
    first = option;
  }
}

void Arguments::needs(std::string_view option, std::string_view other) const {
  if (has(option) && !has(other)) {
    throw misuse("--" + std::string(option) + " needs --" + std::string(other));
  }
}

lineup::Error Arguments::misuse(const std::string& cause) const {
  return {lineup::ErrorCode::usage, cause,
          "see `lineup " + std::string(command_->name) + " --help`"};
}

}  // namespace cli
