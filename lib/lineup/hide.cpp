#include <memory>
#include <utility>

#include "lineup/identity/items.hpp"
#include "lineup/judge/warnings.hpp"
#include "lineup/lineup.hpp"
#include "lineup/scheme/report.hpp"
#include "lineup/send/advice.hpp"
#include "lineup/send/hiding.hpp"
#include "lineup/send/report.hpp"
#include "lineup/send/writer.hpp"

namespace lineup {
namespace {

HiddenList hide_items(const std::vector<std::string>& items, std::string_view message,
                      const Options& options, bool wants_report) {
  const Groups groups(std::make_shared<const Texts>(to_texts(items)), options.groups);
  const send::Sender sender(judge::Subject(groups), options);
  tell(options, judge::message_warnings(message));
  try {
    send::Ordering ordering = sender.order(message, options);
    send::Report report =
        wants_report ? send::report_on(sender, ordering, message, options) : send::Report();
    tell(options, report.notices);
    std::vector<std::string> sent = to_strings(pick(groups.items(), ordering.order));
    return {std::move(sent), std::move(ordering.order), std::move(report.outcome)};
  } catch (const Error& error) {
    if (error.cause() != Cause::does_not_fit) throw;
    throw Error(Cause::does_not_fit, error.what(), error.hint(),
                send::ways_to_fit(sender, options, {}, message));
  }
}

}  // namespace

HiddenList hide_in_list(const std::vector<std::string>& items, std::string_view message,
                        const Options& options) {
  return hide_items(items, message, options, true);
}

std::vector<std::string> hide(const std::vector<std::string>& items, std::string_view message,
                              const Options& options) {
  return hide_items(items, message, options, is_heard(options)).items;
}

HiddenFile hide_in_file(std::string_view file, std::string_view message, const Options& options,
                        const ReadOptions& read, const WriteOptions& write) {
  stage(options, "reading the list");
  send::Cover cover(file, read, write, options);
  send::check_writable(cover);
  tell(options, cover.notices());
  tell(options, judge::message_warnings(message));
  return send::hide_in_cover(file, cover, message, options);
}

}  // namespace lineup
