#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/exchange/common/names.h"
#include "core/exchange/petri/findings.h"
#include "core/formalisms/san/net.h"
#include "core/project/project.h"

// A stochastic Petri net as other tools know it, with legal names and code in the model language.
namespace sojourn::petri {

enum class ArcKind { Input, Output, Inhibitor, Test, Reset };

struct Arc {
  ArcKind kind = ArcKind::Input;
  std::string place;
  Code multiplicity = "1";
  std::vector<Point> bends;
};

struct Transition {
  /// Its name, placement, rank, weight and policy, and its delay unless it has a `rate`.
  san::Activity activity;
  Code rate;
  std::optional<Code> servers = "1";  ///< None for infinitely many. They scale a weight too.
  std::vector<Code> guards;
  Code function;  ///< Of the gate that holds the guards.
  std::vector<Arc> arcs;
};

struct Net {
  std::vector<san::Place> places;
  std::map<std::string, Code> capacities;
  std::vector<Transition> transitions;
  std::vector<Note> notes;
  Code initialize;  ///< Holds a refusal that belongs to no one item.
};

/// Servers become a factor of the rate, capacities inhibitor arcs, and guards input gates, which
/// are named from `names`. Parallel arcs are merged.
san::Net toActivityNetwork(const Net& net, UniqueNames& names);

/// Whether the transition is enabled, as code.
Code enablingOf(const Transition& transition, const Net& net);

/// How many firings its input places could supply at once, as code. 1 if it has none.
Code enablingDegreeOf(const Transition& transition, const Net& net);

bool hasInput(const Transition& transition);

/// Warns if it can never fire, as one of its numbers is 0, or has servers that nothing limits.
void warnOfOddNumbers(const Transition& transition, const Origin& origin, Findings& findings);

/// Each place's mean and each activity's throughput in steady state, named after `prefix`. None for
/// a net so large that they would swamp the project.
std::vector<RewardDefinition> standardRewards(const ModelDefinition& model,
                                              const std::string& prefix, UniqueNames& names);

constexpr const char* standardRewardsNote =
    "the file asks for no result, so each place got a reward for its mean in steady state, and "
    "each transition one for its throughput";

/// "read 3 places, 2 transitions (1 immediate) and 6 arcs".
Diagnostic describeSize(const Net& net, const std::string& model);

/// The quarter turn, of 0 or 90 degrees, that lies nearest to a bar turned by any angle.
int nearestRotation(double degrees);

}  // namespace sojourn::petri
