#pragma once

#include "solvers/statespace/generator.h"

namespace sojourn {

/// The first few places that the later states take beyond what the earlier ones did. Of a large
/// state space it reads a sample.
std::vector<GrowingPlace> growingPlaces(StateSpace& space, std::size_t mostSlotsRead);

/// "; still growing: 'Jobs' (up to 17)", or nothing.
std::string describeGrowth(const std::vector<GrowingPlace>& places);

/// Ends a generation that outgrows its cap or the memory, by throwing NotSolvable with the places
/// that keep growing.
class SizeGuard {
 public:
  SizeGuard(const GenerationOptions& options, const Instance& instance);

  std::size_t mostStates() const { return mostStates_; }

  /// To be called after each state is expanded.
  void check(StateSpace& space, std::size_t expanded, std::size_t matrixBytes) {
    if (expanded >= nextLook_ || space.states->size() > mostStates_) {
      look(space, expanded, matrixBytes);
    }
  }

  [[noreturn]] static void failOnMemory(StateSpace& space);

 private:
  void look(StateSpace& space, std::size_t expanded, std::size_t matrixBytes);
  bool looksEndless(StateSpace& space, std::size_t expanded);

  bool impatient_;
  std::size_t mostStates_;
  std::size_t workPerState_;
  std::size_t nextLook_ = 1;
  std::size_t mostBytes_ = 0;  // Found out only once the chain is large.
  std::size_t expandedAtMark_ = 0;
  std::size_t foundAtMark_ = 0;
};

}  // namespace sojourn
