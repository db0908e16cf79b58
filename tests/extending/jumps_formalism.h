#pragma once

#include <string>
#include <vector>

#include "core/project/formalism.h"

// The formalism that docs/architecture.md shows: a Markov or semi-Markov chain as a list of jumps.
//
//   [models.unit]
//   kind = "jumps"
//   jumps.fail = { from = 0, to = 1, delay = "exponential(lambda)" }
namespace sojourn::jumps {

struct Jump {
  std::string name;
  Code from;
  Code to;
  Code delay;
  Comments comments;
  bool operator==(const Jump&) const = default;
};

struct Chain {
  std::vector<Jump> jumps;
  bool operator==(const Chain&) const = default;

  static const Formalism& formalism();
};

}  // namespace sojourn::jumps
