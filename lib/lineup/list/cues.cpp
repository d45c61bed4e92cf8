#include "lineup/list/cues.hpp"

#include <algorithm>
#include <vector>

#include "lineup/list/scan.hpp"

namespace lineup::list {
namespace {

using Words = std::vector<std::string_view>;

bool is_mail_header(std::string_view line, const Words& words) {
  if (words[0].ends_with(':') && words.size() > 1) {
    return line.starts_with("X-") ||
           is_one_of(words[0],
                     "from to cc bcc subject date sent replyto messageid inreplyto references "
                     "received returnpath mimeversion contenttype contenttransferencoding");
  }
  return line.ends_with("wrote:") || line.ends_with("writes:") || line.ends_with("a écrit :") ||
         line.ends_with("escribió:") || (line.ends_with(':') && contains(line, " schrieb ")) ||
         line.starts_with("Sent from ") || line.starts_with("Get Outlook for ") ||
         is_one_of(line, "originalmessage forwardedmessage beginforwardedmessage");
}

bool is_title(const Words& words) {
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (is_one_of(words[at],
                  "list lists playlist checklist wishlist favourite favourites favorite "
                  "favorites groceries guests todo agenda itinerary")) {
      return true;
    }
    if (at > 1 && words[at - 1] == "to" &&
        is_one_of(words[at], "visit buy do see read watch pack invite bring try")) {
      return true;
    }
  }
  return false;
}

bool is_remark(const Words& words) {
  return words.size() >= 3 &&
         is_one_of(std::string(words[0]).append(words[1]),
                   "letme seeyou hopeyou hopethis hereis hereare herethey hereit hereyou heresmy "
                   "heresthe checkthese thanksfor thanksin whatdo tellme talkto aspromised");
}

bool is_contact(std::string_view line) {
  return line.starts_with("- ") || line.starts_with("— ") || contains(line, "@") ||
         contains(line, "://") || contains(line, "www.") ||
         std::count_if(line.begin(), line.end(), is_digit) >= 7;
}

}  // namespace

bool is_greeting_word(std::string_view word) {
  return is_one_of(
      word, "hi hello hey dear hiya howdy greetings hallo liebe lieber bonjour salut hola ciao");
}

Cues cues_of(std::string_view line) {
  const Words words = words_of(line, 12);
  const bool greets =
      is_greeting_word(words[0]) || is_one_of(line, "goodmorning goodafternoon goodevening");
  const bool signs_off = is_one_of(
      line,
      "thanks manythanks thanksagain regards bestregards kindregards warmregards bestwishes "
      "allthebest sincerely yourssincerely yoursfaithfully yourstruly lotsoflove talksoon thx "
      "vielegrusse liebegrusse bestegrusse mitfreundlichengrussen cordialement amities unabrazo "
      "unsaludo saludos cordialisaluti metvriendelijkegroet");
  const bool may_sign_off = is_one_of(
      line, "best cheers love yours bye thankyou takecare seeyou seeyousoon withlove xx xoxo");
  const bool addresses = line.ends_with(',') || line.ends_with('!');

  Cues cues;
  cues[cue_mail_header] = is_mail_header(line, words);
  cues[cue_salutation] = signs_off || ((greets || may_sign_off) && addresses && words.size() <= 5);
  cues[cue_colon] = line.ends_with(':') || line.ends_with("：");
  cues[cue_introduction] = cues[cue_colon] && words.size() >= 3;
  cues[cue_sentence] = is_any_of(line.back(), ".!?") && words.size() >= 3;
  cues[cue_remark] = is_remark(words);
  cues[cue_postscript] = words.size() > 1 && is_one_of(words[0], "ps pps");
  cues[cue_comma] = line.ends_with(',');
  cues[cue_title] = is_title(words);
  cues[cue_long] = words.size() >= 9;
  cues[cue_contact] = is_contact(line);
  cues[cue_greeting] = greets;
  cues[cue_farewell] = may_sign_off;
  return cues;
}

bool is_rule(std::string_view line) {
  if (line.empty() || !is_any_of(line[0], "-=_*~`|+#:\xE2")) return false;
  if (line == "--") return true;
  if (line.starts_with("```") || line.starts_with("~~~")) return line.size() < 20;
  if (line.starts_with("——") || line.starts_with("──") || line.starts_with("══")) {
    return std::none_of(line.begin(), line.end(), is_letter);
  }
  return line.find_first_not_of("-=_*|+#: ") == std::string_view::npos &&
         std::count_if(line.begin(), line.end(), [](char c) { return is_any_of(c, "-=_*#"); }) >= 3;
}

}  // namespace lineup::list
