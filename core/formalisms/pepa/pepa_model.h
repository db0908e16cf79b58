#pragma once

#include <string>

#include "core/project/body.h"

namespace sojourn {

/// A model in PEPA, the process algebra of Hillston (1996), as its text.
struct PepaModel {
  std::string source;
  bool operator==(const PepaModel&) const = default;

  static const Formalism& formalism();
};

}  // namespace sojourn
