#include "options/command.hpp"

namespace cli {

std::vector<Option> with_common_options(std::initializer_list<std::vector<Option>> groups) {
  std::vector<Option> options;
  for (const auto& group : groups) options.insert(options.end(), group.begin(), group.end());
  options.push_back({"quiet", 'q', "", "print only errors, and the warning of a weak match"});
  options.push_back({"help", 'h', "", "show this help"});
  options.push_back({"version", 'V', "", "show the version"});
  return options;
}

}  // namespace cli
