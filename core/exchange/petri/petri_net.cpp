#include "core/exchange/petri/petri_net.h"

#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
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
      : activity_(transition.activity), guards_(transition.guards), function_(transition.function) {
    for (const Arc& arc : transition.arcs) {
      if (arc.kind == ArcKind::Inhibitor) {
        merge(activity_.inhibitors, arc, leastOf);
      } else if (arc.kind == ArcKind::Input || arc.kind == ArcKind::Output) {
        merge(arc.kind == ArcKind::Input ? activity_.inputs : outputs(), arc, sumOf);
      }
    }
    if (!transition.rate.empty()) {
      activity_.delay = fmt::format("exponential({})", scaled(transition.rate, transition.servers));
    } else if (!activity_.timed) {
      activity_.weight = scaled(activity_.weight, transition.servers);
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
      if (const auto* capacity = findValue(net.capacities, output.name); capacity != nullptr) {
        respect(*capacity, output);
      }
    }
  }

  void addTo(san::Net& net, UniqueNames& names) {
    if (!guards_.empty()) {
      if (guards_.size() > 1) {
        std::ranges::transform(guards_, guards_.begin(), grouped);
      }
      net.inputGates.push_back({names.invent(activity_.name + "_guard"),
                                fmt::format("{}", fmt::join(guards_, " && ")), function_});
      activity_.inputGates.push_back({net.inputGates.back().name});
    }
    net.activities.push_back(std::move(activity_));
  }

  Code enabling() const {
    std::vector<Code> parts = transformed(activity_.inputs, [&](const san::Arc& arc) {
      return fmt::format("{} >= {}", arc.name, grouped(arc.multiplicity));
    });
    for (const san::Arc& arc : activity_.inhibitors) {
      parts.push_back(fmt::format("{} < {}", arc.name, grouped(arc.multiplicity)));
    }
    std::ranges::transform(guards_, std::back_inserter(parts), grouped);
    return parts.empty() ? "true" : fmt::format("{}", fmt::join(parts, " && "));
  }

  // As many servers work as the input places could supply at once.
  Code scaled(const Code& rate, const std::optional<Code>& servers) const {
    if (servers == "1") {
      return rate;
    }
    std::optional<Code> busy = servers;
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
      return rate;
    }
    return numberIn(rate) == 1.0 ? *busy : grouped(rate) + " * " + *busy;
  }

 private:
  std::vector<san::Arc>& outputs() { return activity_.cases[0].outputs; }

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
  Code function_;
};

}  // namespace

san::Net toActivityNetwork(const Net& net, UniqueNames& names) {
  san::Net made{.places = net.places, .initialize = net.initialize, .notes = net.notes};
  for (const Transition& transition : net.transitions) {
    ActivityMaker(transition, net).addTo(made, names);
  }
  return made;
}

Code enablingOf(const Transition& transition, const Net& net) {
  return ActivityMaker(transition, net).enabling();
}

Code enablingDegreeOf(const Transition& transition, const Net& net) {
  return ActivityMaker(transition, net).scaled("1", {});
}

bool hasInput(const Transition& transition) {
  return std::ranges::count(transition.arcs, ArcKind::Input, &Arc::kind) > 0;
}

void warnOfOddNumbers(const Transition& transition, const Origin& origin, Findings& findings) {
  if (!transition.servers && !hasInput(transition)) {
    findings.warn(origin, "infinitely many servers with no input arc were taken to be one");
  }
  const auto bars = [](const Arc& arc) {
    return arc.kind == ArcKind::Inhibitor && arc.multiplicity == "0";
  };
  if (!transition.activity.timed && numberIn(transition.activity.weight) == 0.0) {
    findings.warn(origin, "its weight is 0, so it never fires");
  } else if (numberIn(transition.rate) == 0.0 || transition.servers == "0") {
    findings.warn(origin, "its rate or its number of servers is 0, so it never fires");
  } else if (std::ranges::any_of(transition.arcs, bars)) {
    findings.warn(origin, "it has an inhibitor arc of multiplicity 0, so it never fires");
  }
}

std::vector<RewardDefinition> standardRewards(const ModelDefinition& model,
                                              const std::string& prefix, UniqueNames& names) {
  constexpr std::size_t most = 300;
  const auto& net = model.body.get<san::Net>();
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
