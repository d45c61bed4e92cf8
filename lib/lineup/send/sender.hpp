// Chooses the format for a list, by the mode and the judge's plan, and orders the list in it.
#pragma once

#include <optional>
#include <string_view>

#include "lineup/capacity.hpp"
#include "lineup/judge/judgement.hpp"
#include "lineup/judge/visible_order.hpp"
#include "lineup/scheme/subtle/subtle.hpp"

namespace lineup::send {

/// In the other formats, it has only an order.
using Ordering = scheme::format4::Embedded;

class Sender {
 public:
  /// What `subject` refers to must outlive this. Throws Error (usage) for options that do not go
  /// together, and for a text in them that matches nothing.
  Sender(judge::Subject subject, const Options& options, const ReadOptions& read = {});

  [[nodiscard]] const judge::Subject& subject() const { return subject_; }
  [[nodiscard]] const judge::Judgement& judgement() const { return judgement_; }
  [[nodiscard]] Mode mode() const { return mode_; }
  /// Whether the plan narrows the order. The raw modes and a trimmed list cannot follow one.
  [[nodiscard]] bool follows_plan() const { return follows_plan_; }
  /// The plan that is followed.
  [[nodiscard]] const scheme::Plan& plan() const {
    return follows_plan_ ? judgement_.plan : no_plan_;
  }
  [[nodiscard]] bool writes_format_4() const {
    return mode_ == Mode::subtle || (mode_ == Mode::sealed && follows_plan_);
  }
  /// Of the items that the plan lets move. Worked out on the first call.
  [[nodiscard]] const std::optional<judge::VisibleOrder>& visible_order() const;

  /// It leaves the fields about files, repeats and visibility empty.
  [[nodiscard]] Capacity capacity(std::optional<std::string_view> message) const;
  /// Throws Error (does_not_fit).
  [[nodiscard]] Ordering order(std::string_view message, const Options& options) const;
  /// About what subtle mode would do to the list, for this message or else for a short one.
  [[nodiscard]] std::optional<Ordering> try_subtle(std::optional<std::string_view> message,
                                                   scheme::format4::Effort effort) const;

 private:
  [[nodiscard]] scheme::format4::Start unchanged(const scheme::Plan& plan) const;
  [[nodiscard]] std::optional<Ordering> move_few(const hf::Natural& packed,
                                                 const scheme::format4::Keys& keys,
                                                 scheme::format4::Effort effort,
                                                 const Options& options) const;
  void refuse_sturdy_message(const Options& options) const;
  [[nodiscard]] Ordering in_format_4(std::string_view message, const Options& options) const;
  [[nodiscard]] Order sturdy_under_plan(std::string_view message, const Options& options) const;

  judge::Subject subject_;
  Mode mode_;
  judge::Judgement judgement_;
  bool follows_plan_;
  scheme::Plan no_plan_;
  mutable std::optional<std::optional<judge::VisibleOrder>> visible_order_;
};

}  // namespace lineup::send
