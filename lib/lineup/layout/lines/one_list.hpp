// When a text is just the one list that its flat reading finds. It is then read as release 1 read
// it, and a receiver has all the flat readings to find its ends by.
#pragma once

#include "lineup/layout/document.hpp"
#include "lineup/layout/lines/outline.hpp"

namespace lineup::layout::outline {

/// Whether a long flat reading plainly has no structure. One pass, and no false yes.
bool is_plainly_one_list(const Document& flat);

/// Whether `flat` moves the items of `own`, a reading of `outline` with one group, and differs only
/// in which lines at its ends it takes for a title or for mail.
bool agrees(const Document& flat, const Document& own, const Outline& outline);

}  // namespace lineup::layout::outline
