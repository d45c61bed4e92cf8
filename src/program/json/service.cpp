#include "json/service.hpp"

#include <utility>

#include "options/hints.hpp"

namespace cli {

Reply perform(const Request& request, const Defaults& defaults) {
  if (!request.items && !defaults.list) {
    throw lineup::Error(lineup::ErrorCode::usage, "the request has no `items`",
                        "add them, or give a default with --list or --deck");
  }
  const std::vector<std::string>& items = request.items ? *request.items : defaults.list->items;
  std::vector<lineup::Notice> notices;
  const lineup::Options options{
      .key = defaults.key,
      .context = request.context.value_or(defaults.context),
      .mode = request.sturdy ? lineup::Mode::sturdy : lineup::Mode::sealed,
      .trim = request.trim,
      .repair = request.repair,
      .on_notice = [&](const lineup::Notice& notice) { notices.push_back(with_flags(notice)); },
      .groups = request.items || !request.groups.empty() ? request.groups : defaults.list->groups};
  Reply reply = Reply::success(request.id);
  switch (request.op) {
    case Request::Op::hide:
      reply.items(lineup::hide(items, request.message.value_or(""), options), options.groups);
      if (request.sturdy) reply.sturdy();
      break;
    case Request::Op::reveal:
      reply.bytes("message", lineup::reveal(items, options));
      break;
    case Request::Op::capacity: {
      const lineup::Capacity capacity = lineup::measure(items, request.message, options);
      for (const lineup::Notice& notice : capacity.notices) options.on_notice(notice);
      reply.capacity(capacity);
      break;
    }
  }
  return std::move(reply.notes(notices));
}

}  // namespace cli
