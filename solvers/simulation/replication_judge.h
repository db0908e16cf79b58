#pragma once

#include "solvers/common/archive.h"
#include "solvers/simulation/campaign.h"
#include "solvers/simulation/detour_probe.h"
#include "solvers/simulation/replicator.h"
#include "solvers/simulation/tail_probe.h"

namespace sojourn {

/// The sequential stopping rule of replications. It turns what they have seen into results, and
/// allows for what they have not.
class ReplicationJudge {
 public:
  ReplicationJudge(const Campaign& campaign, const Plan& plan, const Agenda& agenda);

  /// `room` is how many times longer the run may yet become.
  Standing assess(const Harvest& total, double room);

  /// The campaign was stopped during the latest assessment, which therefore decides nothing.
  bool wasInterrupted() const { return interrupted_; }

  void transfer(Archive& archive) { archive(tails_); }

 private:
  Standing assessAll(const Harvest& total, double room);
  std::vector<Doubt> doubtsOf(const Result& result, std::size_t inquiry, const Harvest& total,
                              bool anyWasMissed, double room);
  TailProbe::Scene sceneOfFirstTimes() const;

  const Campaign& campaign_;
  const Plan& plan_;
  const Agenda& agenda_;
  Estimator estimator_;
  UnseenBranches branches_;
  TailProbe tails_;
  DetourProbe detours_;
  bool interrupted_ = false;
};

}  // namespace sojourn
