#pragma once

#include <stdexcept>

namespace sojourn {

/// A file could not be read or written. The text gives the reason in the user's terms.
class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace sojourn
