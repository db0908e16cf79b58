#pragma once

#include "core/lowering/lower.h"
#include "solvers/common/archive.h"
#include "solvers/simulation/jobs/context.h"

namespace sojourn {

inline constexpr std::string_view simulationName = "simulation";

/// What a rank that has the project needs to set up the same simulation.
struct Brief {
  LoweringOptions subject;
  std::string reward;  ///< Tells the top model from others.
  bool frozenRates = false;
  std::uint64_t seed = 0;
  Stage stage;

  void transfer(Archive& archive) {
    archive(subject.globals, subject.rewards, reward, frozenRates, seed, stage.kind);
    if (stage.kind == Stage::Kind::Classes) {
      archive(stage.length);
    }
  }
};

}  // namespace sojourn
