#pragma once

namespace sojourn {

class ChainMemory;
class Crew;
struct Checkpoint;
struct LoweringOptions;

/// What a run lends to its experiments. It saves time, and changes no digit of a result.
struct RunAids {
  ChainMemory* chains = nullptr;
  Crew* crew = nullptr;  ///< The other ranks, on rank 0.
  const Checkpoint* checkpoint = nullptr;
  const LoweringOptions* subject = nullptr;  ///< What the models were lowered with.
};

}  // namespace sojourn
