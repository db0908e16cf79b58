#pragma once

#include "solvers/simulation/batch_statistics.h"
#include "solvers/simulation/campaign.h"
#include "solvers/simulation/fates.h"
#include "solvers/simulation/missed_outcomes.h"
#include "solvers/simulation/settling.h"
#include "solvers/simulation/tail_probe.h"

namespace sojourn {

/// The sequential stopping rule of batch means. It turns the batches into results, and also tests
/// the state and allows for what the run has not seen.
class SteadyJudge {
 public:
  struct Verdict {
    Standing standing;
    bool disagreeing = false;
    Need othersNeed = Need::More;  ///< That of the results on which the trajectories agree.
    bool interrupted = false;      ///< The campaign was stopped meanwhile, so it decides nothing.
  };

  /// The tracks must have started. `eventCap` is what the run is sure to be allowed.
  SteadyJudge(const Campaign& campaign, const Plan& plan, const Gauges& gauges,
              const std::vector<Inquiry>& inquiries, const std::vector<Track>& tracks,
              std::uint64_t eventCap);

  Verdict assess();
  void transfer(Archive& archive) { archive(tails_, fates_); }

 private:
  struct Evidence {
    Experience experience;  // After the warm-up.
    Settling settling;
    MissedOutcomes missed;
    std::uint64_t events = 0;
    double room = 0;  // How many times longer the run may become.
  };

  // What keeps a cone of influence from a steady state.
  struct Unrest {
    Need need = Need::Nothing;
    bool isDisagreement = false;
    std::string note;
  };

  using AmountOf = std::function<double(const Batch&)>;

  Evidence gatherEvidence() const;
  Verdict assessAll(const Evidence& evidence);
  void assessInquiry(std::size_t index, const Evidence& evidence, Verdict& verdict);
  Need allowForUnseen(std::uint32_t reward, const AmountOf& amountOf, const Doubt& observedTail,
                      const Evidence& evidence, Need need, Result& result) const;
  Unrest unrestIn(const Influence::Cone& cone, const Evidence& evidence) const;
  std::optional<bool> dependsOnChance(const Evidence& evidence, bool disagreeing);
  BatchTable tableOf(const AmountOf& amountOf) const;
  TailProbe::Scene sceneOf(const Evidence& evidence, const std::vector<Result>& results) const;

  const Campaign& campaign_;
  const Plan& plan_;
  const Gauges& gauges_;
  const std::vector<Inquiry>& inquiries_;
  const std::vector<Track>& tracks_;
  std::uint64_t eventCap_;
  Estimator estimator_;

  std::vector<Influence::Cone> cones_;
  std::vector<std::uint32_t> together_;  // Classes of trajectories: all in one, and each alone.
  std::vector<std::uint32_t> apart_;
  UnseenBranches branches_;
  TailProbe tails_;
  Fates fates_;
};

}  // namespace sojourn
