#pragma once

#include <map>
#include <mutex>
#include <vector>

#include "solvers/simulation/jobs.h"

namespace sojourn {

struct LoweringOptions;
struct Model;
struct Project;

/// What a rank that has the project needs to set up the same simulation.
std::string briefOf(const LoweringOptions& subject, const Model& model, const SolveOptions& options,
                    const Stage& stage);

/// Does the errands of one experiment for rank 0, on any number of threads at once.
class ErrandDesk {
 public:
  /// `order` holds a brief and an errand's order.
  std::string run(const Project& project, std::string_view order, const std::stop_token& stop);

 private:
  struct Simulation {
    std::shared_ptr<const Instance> instance;
    ErrandRunners makeRunner;
    std::vector<ErrandRunner> idle;
  };

  ErrandRunner idleRunner(const Project& project, const std::string& brief);

  std::mutex mutex_;
  std::map<std::string, Simulation> simulations_;  // By brief.
};

}  // namespace sojourn
