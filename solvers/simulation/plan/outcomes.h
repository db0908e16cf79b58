#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/model/instance.h"

namespace sojourn {

/// Something that may happen in a run: an action completes, takes one of its cases, or a model
/// starts in one of its initial cases. All instances of a model share theirs.
struct Outcome {
  const Component* component = nullptr;
  const Action* action = nullptr;  ///< Null for an initial case.
  std::optional<std::uint32_t> chosenCase;

  KeyPath path() const;
  /// Such as "case 2 of 'fail'".
  std::string name() const;
};

struct Outcomes {
  explicit Outcomes(const Instance& instance);

  std::vector<Outcome> all;
  /// By action of the instance. Its cases come next, if it has several.
  std::vector<std::uint32_t> ofAction;
  /// By component of the model: its first initial case.
  std::vector<std::uint32_t> ofStart;
};

}  // namespace sojourn
