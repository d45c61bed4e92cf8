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
  require(nlohmann::json::accept(line), "a reply is JSON");
  if (request.error) return;

  const auto asked = nlohmann::json::parse(input);
  const auto answered = nlohmann::json::parse(line);
  for (const char* field : {"id", "items", "message"}) {
    if (!asked.contains(field) || asked[field].is_null()) continue;
    require(answered.at(field) == asked[field], "a field is read as a full parser reads it");
  }
}
