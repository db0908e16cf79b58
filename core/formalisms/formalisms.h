#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/project/formalism.h"

// The list of the kinds of model that a project file can hold.
namespace sojourn {

/// The values that a model's `kind` can have.
std::vector<std::string> modelKinds();

/// Null if none reads that `kind`.
const Formalism* findFormalism(std::string_view kind);

/// Adds a formalism to the list for as long as this lives. No other thread may be reading a
/// project when it is made or destroyed. Throws std::invalid_argument if one of its kinds is taken.
class FormalismRegistration {
 public:
  explicit FormalismRegistration(const Formalism& formalism);
  FormalismRegistration(const FormalismRegistration&) = delete;
  FormalismRegistration& operator=(const FormalismRegistration&) = delete;
  ~FormalismRegistration();

 private:
  const Formalism* formalism_;
};

}  // namespace sojourn
