#pragma once

#include "solvers/simulation/batch_means/batch_statistics.h"
#include "solvers/simulation/batch_means/reached_classes.h"
#include "solvers/simulation/batch_means/stationarity.h"
#include "solvers/simulation/jobs/context.h"
#include "solvers/simulation/unseen/missed_outcomes.h"
#include "solvers/simulation/unseen/tail_probe.h"

namespace sojourn {

/// The sequential stopping rule of batch means. It turns the batches into results, and also tests
/// the state and allows for what the run has not seen.
class BatchStoppingRule {
 public:
  struct Verdict {
    StageStatus status;
    bool disagreeing = false;
    Need othersNeed = Need::More;  ///< That of the results on which the trajectories agree.
    bool interrupted = false;      ///< The simulation was stopped meanwhile, so it decides nothing.
  };

  /// The histories must have started. `eventCap` is what the run is sure to be allowed.
  BatchStoppingRule(const SimulationContext& context, const Plan& plan, const Monitors& monitors,
                    const std::vector<Estimand>& estimands,
                    const std::vector<BatchHistory>& histories, std::uint64_t eventCap);

  Verdict assess();
  void transfer(Archive& archive) { archive(tails_, reached_); }

 private:
  struct Evidence {
    Observations observations;  // After the warm-up.
    Stationarity stationarity;
    MissedOutcomes missed;
    std::uint64_t events = 0;
    double room = 0;  // How many times longer the run may become.
  };

  // What keeps a cone of influence from a steady state.
  struct Drift {
    Need need = Need::Nothing;
    bool isDisagreement = false;
    std::string note;
  };

  using AmountOf = std::function<double(const Batch&)>;

  Evidence gatherEvidence() const;
  Verdict assessAll(const Evidence& evidence);
  void assessEstimand(std::size_t index, const Evidence& evidence, Verdict& verdict);
  Need allowForUnseen(std::uint32_t reward, const AmountOf& amountOf, const Doubt& observedTail,
                      const Evidence& evidence, Need need, Result& result) const;
  Drift driftIn(const Influence::Cone& cone, const Evidence& evidence) const;
  std::optional<bool> dependsOnChance(const Evidence& evidence, bool disagreeing);
  BatchTable tableOf(const AmountOf& amountOf) const;
  TailProbe::Scene sceneOf(const Evidence& evidence, const std::vector<Result>& results) const;

  const SimulationContext& context_;
  const Plan& plan_;
  const Monitors& monitors_;
  const std::vector<Estimand>& estimands_;
  const std::vector<BatchHistory>& histories_;
  std::uint64_t eventCap_;
  Estimator estimator_;

  std::vector<Influence::Cone> cones_;
  std::vector<std::uint32_t> together_;  // Classes of trajectories: all in one, and each alone.
  std::vector<std::uint32_t> apart_;
  UnseenBranches branches_;
  TailProbe tails_;
  ReachedClasses reached_;
};

}  // namespace sojourn
