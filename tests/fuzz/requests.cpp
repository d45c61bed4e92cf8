// Any line of a batch gets a reply that is JSON and has the request's id.
#include <nlohmann/json.hpp>

#include "io/printable.hpp"
#include "json/reply.hpp"
#include "json/request.hpp"
#include "target.hpp"

void fuzz(std::string_view input) {
  const cli::Request request = cli::parse_request(input);
  cli::Reply reply = request.error ? cli::Reply::failure(*request.error, request.id)
                                   : cli::Reply::success(request.id);
  if (request.items) reply.items(*request.items, request.groups);
  if (request.message) reply.bytes("message", *request.message);
  const std::string line = reply.line();
  require(cli::is_plain_text(line) && line.find('\n') == line.size() - 1, "a reply is one line");
  try {
    const auto answered = nlohmann::json::parse(line);
    if (request.error) return;
    const auto asked = nlohmann::json::parse(input);
    for (const char* field : {"id", "items", "message"}) {
      if (!asked.contains(field) || asked[field].is_null()) continue;
      require(answered.contains(field) && answered[field] == asked[field],
              "a field is read as a full parser reads it");
    }
  } catch (const nlohmann::json::parse_error&) {
    require(false, "a reply is JSON, and so is a request that was taken");
  } catch (const nlohmann::json::out_of_range&) {
    return;  // An id such as 1e999 comes back as it was written, but is too large for this parser.
  }
}
