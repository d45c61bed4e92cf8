// The labels of totals, in any language.
#pragma once

#include <string_view>

namespace lineup::layout {

/// Whether `label` is a word for a total and, but for numbers and signs, no more: "Summe:",
/// "Grand total 12.50 €", "合計". "Total Recall" is not.
bool is_total(std::string_view label);

/// Whether it may be one, if its row looks so too: "Total north", "Q1 subtotal", "VAT 19%", "Mean".
bool suggests_total(std::string_view label);

}  // namespace lineup::layout
