#pragma once

#include "solvers/common/archive.h"
#include "solvers/simulation/jobs/context.h"
#include "solvers/simulation/replications/replicator.h"
#include "solvers/simulation/unseen/forcing_probe.h"
#include "solvers/simulation/unseen/tail_probe.h"

namespace sojourn {

/// The sequential stopping rule of replications. It turns what they have seen into results, and
/// allows for what they have not.
class ReplicationStoppingRule {
 public:
  ReplicationStoppingRule(const SimulationContext& context, const Plan& plan,
                          const ObservationTimes& times);

  /// `room` is how many times longer the run may yet become.
  StageStatus assess(const Replicates& total, double room);

  /// The simulation was stopped during the latest assessment, which therefore decides nothing.
  bool wasInterrupted() const { return interrupted_; }

  void transfer(Archive& archive) { archive(tails_); }

 private:
  StageStatus assessAll(const Replicates& total, double room);
  std::vector<Doubt> doubtsOf(const Result& result, std::size_t estimand, const Replicates& total,
                              bool anyWasMissed, double room);
  TailProbe::Scene sceneOfFirstTimes() const;

  const SimulationContext& context_;
  const Plan& plan_;
  const ObservationTimes& times_;
  Estimator estimator_;
  UnseenBranches branches_;
  TailProbe tails_;
  ForcingProbe forcing_;
  bool interrupted_ = false;
};

}  // namespace sojourn
