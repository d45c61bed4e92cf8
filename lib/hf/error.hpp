// What the library throws.
#pragma once

#include <stdexcept>

namespace hf {

/// The base of every error of this library.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument is outside the function's domain.
class DomainError : public Error {
 public:
  using Error::Error;
};

/// An argument or the result would pass max_bits, max_items or max_depth.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// A text is not a natural or a tree.
class ParseError : public Error {
 public:
  using Error::Error;
};

}  // namespace hf
