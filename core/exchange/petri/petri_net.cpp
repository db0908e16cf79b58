#include "core/exchange/petri/petri_net.h"

#include <cmath>

#include <fmt/format.h>

#include "core/exchange/numbers.h"
#include "core/exchange/petri/formula.h"
#include "core/language/phrases.h"

namespace sojourn::petri {
namespace {

Code sumOf(const Code& left, const Code& right) {
  const auto a = numberIn(left);
  const auto b = numberIn(right);
  return a && b ? fmt::format("{:.0f}", *a + *b) : grouped(left) + " + " + grouped(right);
}

Code leastOf(const Code& left, const Code& right) {
  const auto a = numberIn(left);
  const auto b = numberIn(right);
  if (a && b) {
    return *a < *b ? left : right;
  }
  return fmt::format("min({}, {})", left, right);
}

void merge(std::vector<san::Arc>& arcs, const Arc& arc, Code (*combine)(const Code&, const Code&)) {
  if (san::Arc* parallel = findNamed(arcs, arc.place)) {
    parallel->multiplicity = combine(parallel->multiplicity, arc.multiplicity);
  } else {
    arcs.push_back({arc.place, arc.multiplicity, arc.bends});
  }
}

class ActivityMaker {
 public:
  ActivityMaker(const Transition& transition, const Net& net)
      : activity_(transition.activity), guards_(transition.guards) {
    for (const Arc& arc : transition.arcs) {
      if (arc.kind == ArcKind::Inhibitor) {
        merge(activity_.inhibitors, arc, leastOf);
      } else if (arc.kind == ArcKind::Input || arc.kind == ArcKind::Output) {
        merge(arc.kind == ArcKind::Input ? activity_.inputs : outputs(), arc, sumOf);
      }
    }
    if (!transition.rate.empty()) {
      activity_.delay = fmt::format("exponential({})", rateOf(transition));
    }
    for (const Arc& arc : transition.arcs) {
      if (arc.kind == ArcKind::Reset) {
        merge(activity_.inputs, {arc.kind, arc.place, arc.place, arc.bends},
              [](const Code& taken, const Code& all) {
                return fmt::format("max({}, {})", all, taken);
              });
      }
    }
    for (const Arc& arc : transition.arcs) {
      if (arc.kind == ArcKind::Test) {
        addTest(arc);
      }
    }
    for (const san::Arc& output : outputs()) {
      if (const auto capacity = net.capacities.find(output.name);
          capacity != net.capacities.end()) {
        respect(capacity->second, output);
      }
    }
  }

  void addTo(san::Net& net, UniqueNames& names) {
    if (!guards_.empty()) {
      if (guards_.size() > 1) {
        std::ranges::transform(guards_, guards_.begin(), grouped);
      }
      net.inputGates.push_back(
          {names.invent(activity_.name + "_guard"), fmt::format("{}", fmt::join(guards_, " && "))});
      activity_.inputGates.push_back({net.inputGates.back().name});
    }
    net.activities.push_back(std::move(activity_));
  }

 private:
  std::vector<san::Arc>& outputs() { return activity_.cases[0].outputs; }

  // As many servers work as the input places could supply at once.
  Code rateOf(const Transition& transition) const {
    if (transition.servers == "1") {
      return transition.rate;
    }
    std::optional<Code> busy = transition.servers;
    for (const san::Arc& input : activity_.inputs) {
      const auto fixed = numberIn(input.multiplicity);
      Code degree = input.name;
      if (!fixed) {
        degree = fmt::format("({0} > 0 ? floor((double){1} / {0}) : INT_MAX)",
                             grouped(input.multiplicity), degree);
      } else if (*fixed != 1) {
        degree = fmt::format("floor({} / {}.0)", degree, input.multiplicity);
      }
      if (fixed != 0.0) {
        busy = busy ? leastOf(*busy, degree) : degree;
      }
    }
    if (!busy) {
      return transition.rate;
    }
    return numberIn(transition.rate) == 1.0 ? *busy : grouped(transition.rate) + " * " + *busy;
  }

  void addTest(const Arc& arc) {
    if (findNamed(activity_.inputs, arc.place) != nullptr) {
      guards_.push_back(fmt::format("{} >= {}", arc.place, grouped(arc.multiplicity)));
      return;
    }
    merge(activity_.inputs, arc, sumOf);
    merge(outputs(),
          {arc.kind, arc.place, arc.multiplicity, {arc.bends.rbegin(), arc.bends.rend()}}, sumOf);
  }

  // What is taken makes room for what is put.
  void respect(const Code& capacity, const san::Arc& output) {
    const san::Arc* input = findNamed(activity_.inputs, output.name);
    const Code taken = input != nullptr ? input->multiplicity : "0";
    const auto room = numberIn(capacity);
    const auto in = numberIn(output.multiplicity);
    const auto out = numberIn(taken);
    if (!room || !in || !out) {
      guards_.push_back(fmt::format("{} - {} + {} <= {}", output.name, grouped(taken),
                                    grouped(output.multiplicity), grouped(capacity)));
    } else if (*in > *out) {
      const double limit = std::max(0.0, *room + 1 - *in + *out);
      merge(activity_.inhibitors, {ArcKind::Inhibitor, output.name, fmt::format("{:.0f}", limit)},
            leastOf);
    }
  }

  san::Activity activity_;
  std::vector<Code> guards_;
};

}  // namespace

san::Net toActivityNetwork(const Net& net, UniqueNames& names) {
  san::Net made{.places = net.places, .initialize = net.initialize, .notes = net.notes};
  for (const Transition& transition : net.transitions) {
    ActivityMaker(transition, net).addTo(made, names);
  }
  return made;
}

std::vector<RewardDefinition> standardRewards(const ModelDefinition& model,
                                              const std::string& prefix, UniqueNames& names) {
  constexpr std::size_t most = 300;
  const auto& net = std::get<san::Net>(model.body);
  std::vector<RewardDefinition> rewards;
  if (net.places.size() + net.activities.size() > most) {
    return rewards;
  }
  for (const san::Place& place : net.places) {
    rewards.push_back({.name = names.invent(prefix + "mean_" + place.name),
                       .model = model.name,
                       .rate = place.name,
                       .steadyState = true});
  }
  for (const san::Activity& activity : net.activities) {
    rewards.push_back({.name = names.invent(prefix + "throughput_" + activity.name),
                       .model = model.name,
                       .impulses = {{activity.name, "1"}},
                       .steadyState = true});
  }
  return rewards;
}

Diagnostic describeSize(const Net& net, const std::string& model) {
  std::size_t arcs = 0;
  std::size_t immediate = 0;
  for (const Transition& transition : net.transitions) {
    arcs += transition.arcs.size();
    immediate += transition.activity.timed ? 0 : 1;
  }
  return {Severity::Note,
          fmt::format("read {}, {}{} and {}", counted(net.places.size(), "place"),
                      counted(net.transitions.size(), "transition"),
                      immediate > 0 ? fmt::format(" ({} immediate)", immediate) : "",
                      counted(arcs, "arc")),
          {"models", model}};
}

int nearestRotation(double degrees) {
  // A diagonal bar stays upright, whichever way its angle was rounded.
  return std::abs(std::remainder(degrees, 180)) > 46 ? 90 : 0;
}

}  // namespace sojourn::petri
