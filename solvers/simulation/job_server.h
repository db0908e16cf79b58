#pragma once

#include "solvers/common/solver.h"
#include "solvers/simulation/jobs.h"

namespace sojourn {

struct LoweringOptions;
struct Model;

inline constexpr std::string_view simulationName = "simulation";

/// What a rank that has the project needs to set up the same simulation.
std::string briefOf(const LoweringOptions& subject, const Model& model, const SolveOptions& options,
                    const Stage& stage);

std::unique_ptr<JobServer> simulationJobServer();

}  // namespace sojourn
