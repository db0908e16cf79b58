#pragma once

#include <functional>
#include <map>
#include <string>

namespace sojourn {

class ChainMemory;
class RankPool;
struct LoweringOptions;

/// How far the solution of one experiment has come.
struct Checkpoint {
  using States = std::map<std::string, std::string>;  ///< By all that decides its digits.

  States states;       ///< From before this attempt.
  double seconds = 0;  ///< How often `keep` wants to hear.
  std::function<void(const std::string& key, const std::string& state)> keep;
};

/// What a run lends to its experiments. It saves time, and changes no digit of a result.
struct RunAids {
  ChainMemory* chains = nullptr;
  RankPool* pool = nullptr;  ///< The other ranks, on rank 0.
  const Checkpoint* checkpoint = nullptr;
  const LoweringOptions* subject = nullptr;  ///< What the models were lowered with.
};

}  // namespace sojourn
