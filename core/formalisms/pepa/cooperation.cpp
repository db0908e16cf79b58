#include "core/formalisms/pepa/cooperation.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace sojourn::pepa {
namespace {

struct TooMany {};

// What a subsystem shows of one action type.
struct Supply {
  std::vector<Joint> joints;
  // The terms of its apparent rate: the active ones, then the passive ones.
  std::array<std::vector<Node>, 2> terms;

  std::vector<Node>& apparent(bool passive) { return terms.at(passive ? 1 : 0); }
  const std::vector<Node>& apparent(bool passive) const { return terms.at(passive ? 1 : 0); }
};

Node folded(Op op, std::vector<Node> terms) { return fold(op, Scalar::Double, std::move(terms)); }

class Cooperation {
 public:
  Cooperation(const std::string& action, const OffersByPart& offers, Room room, Values& values)
      : action_(action),
        offers_(offers),
        room_(room),
        values_(values),
        valued_(passesValues(offers)) {}

  std::vector<Joint> run(const Subsystem& system) {
    std::vector<Joint> joints = supplyOf(system).joints;
    std::ranges::move(hidden_, std::back_inserter(joints));
    return joints;
  }

 private:
  Supply supplyOf(const Subsystem& system) {
    if (system.kind == Subsystem::Kind::Sequential) {
      return sequential(system);
    }
    std::vector<Supply> parts =
        transformed(system.parts, [&](const Subsystem& part) { return supplyOf(part); });
    if (!system.actions.contains(action_) || parts.empty()) {
      return interleaved(parts);
    }
    if (system.kind == Subsystem::Kind::Cooperation) {
      return shared(parts);
    }
    for (Joint& joint : parts[0].joints) {
      joint.hidden = true;
      hidden_.push_back(std::move(joint));
    }
    return {};
  }

  Supply sequential(const Subsystem& part) const {
    Supply made;
    const auto own = offers_.find(&part);
    if (own == offers_.end()) {
      return made;
    }
    for (const Offer& offer : own->second) {
      std::vector<Node> conditions = {offer.enabled};
      if (offer.sent) {
        conditions.push_back(comparison(Op::Equal, Scalar::Long, *offer.sent, passedValue()));
      }
      made.joints.push_back({{&offer}, offer.weight, offer.prefix->passive});
      made.apparent(offer.prefix->passive)
          .push_back(orZero(allOf(std::move(conditions)), offer.weight));
    }
    return made;
  }

  static Supply interleaved(std::vector<Supply>& parts) {
    Supply made;
    for (Supply& part : parts) {
      std::ranges::move(part.joints, std::back_inserter(made.joints));
      for (const bool passive : {false, true}) {
        std::ranges::move(part.apparent(passive), std::back_inserter(made.apparent(passive)));
      }
    }
    return made;
  }

  Supply shared(std::vector<Supply>& parts) {
    double ways = 1;
    for (const Supply& part : parts) {
      if (part.joints.empty()) {
        return {};
      }
      ways *= static_cast<double>(part.joints.size());
      partners_ -= partnersIn(part.joints);
    }
    if (ways > static_cast<double>(room_.ways)) {
      throw TooMany{};
    }
    std::ranges::for_each(parts, [&](Supply& part) { addUp(part); });
    Supply made;
    for (std::size_t way = 0; way < static_cast<std::size_t>(ways); ++way) {
      made.joints.push_back(jointOf(parts, way));
      partners_ += made.joints.back().offers.size() - 1;
      if (partners_ > room_.partners) {
        throw TooMany{};
      }
    }
    for (const bool passive : {false, true}) {
      if (std::ranges::find(made.joints, passive, &Joint::passive) != made.joints.end()) {
        made.apparent(passive).push_back(passive ? leastPassive(parts) : leastActive(parts));
      }
    }
    return made;
  }

  // Leaves at most one short term of each kind, as every joint repeats it.
  void addUp(Supply& part) {
    for (std::vector<Node>& terms : part.terms) {
      if (!terms.empty()) {
        Node total = shortened(folded(Op::Add, std::move(terms)), part);
        terms = {std::move(total)};
      }
    }
  }

  Node shortened(Node code, const Supply& part) {
    constexpr std::size_t mostNodesInLine = 40;
    if (countNodes(code) <= mostNodesInLine) {
      return code;
    }
    Environment& environment = values_.environment();
    const SiteId site = values_.siteAt(part.joints[0].offers[0]->prefix->head);
    if (valued_) {
      return callPassingValue(environment, std::move(code), site);
    }
    return callNode(environment.addRoutine(routineWithValue({}, std::move(code))), Scalar::Double,
                    site);
  }

  // The slowest apparent rate, times each part's chance of making its choice. Any active rate is
  // slower than a passive one.
  Joint jointOf(const std::vector<Supply>& parts, std::size_t way) {
    Joint made;
    std::array<std::vector<Node>, 2> limits;
    std::vector<Node> factors;
    for (const Supply& part : parts) {
      const Joint& chosen = part.joints[way % part.joints.size()];
      way /= part.joints.size();
      appendAll(made.offers, chosen.offers);
      const bool alone = part.joints.size() == 1;
      Node apparent = alone ? chosen.rate : unmixed(part, chosen);
      if (!alone) {
        factors.push_back(makeNode(Op::Divide, Scalar::Double, chosen.rate, apparent));
      }
      limits.at(chosen.passive ? 1 : 0).push_back(std::move(apparent));
    }
    made.passive = limits[0].empty();
    factors.push_back(folded(Op::Minimum, std::move(limits.at(made.passive ? 1 : 0))));
    made.rate = folded(Op::Multiply, std::move(factors));
    return made;
  }

  Node unmixed(const Supply& part, const Joint& chosen) {
    const Node& own = part.apparent(chosen.passive)[0];
    if (part.apparent(!chosen.passive).empty()) {
      return own;
    }
    return makeNode(Op::If, Scalar::Double, isPositive(part.apparent(!chosen.passive)[0]),
                    values_.failure(mixedRatesProblem(action_), chosen.offers[0]->prefix->head),
                    own);
  }

  static Node leastPassive(const std::vector<Supply>& parts) {
    std::vector<Node> weights =
        transformed(parts, [&](const Supply& part) { return part.apparent(true)[0]; });
    return folded(Op::Minimum, std::move(weights));
  }

  Node leastActive(const std::vector<Supply>& parts) {
    std::vector<Node> limits;
    bool someAlwaysActive = false;
    for (const Supply& part : parts) {
      Node limit = folded(Op::Add, part.apparent(false));
      someAlwaysActive |= part.apparent(true).empty();
      limits.push_back(part.apparent(true).empty()
                           ? std::move(limit)
                           : makeNode(Op::If, Scalar::Double, isPositive(part.apparent(true)[0]),
                                      realNode(HUGE_VAL), std::move(limit)));
    }
    Node least = shortened(folded(Op::Minimum, std::move(limits)), parts[0]);
    return someAlwaysActive
               ? least
               : orZero(comparison(Op::Less, Scalar::Double, least, realNode(HUGE_VAL)), least);
  }

  const std::string& action_;
  const OffersByPart& offers_;
  Room room_;
  std::size_t partners_ = 0;
  Values& values_;
  bool valued_;
  std::vector<Joint> hidden_;
};

}  // namespace

bool passesValues(const OffersByPart& offers) {
  return std::ranges::any_of(offers, [](const auto& part) {
    return std::ranges::any_of(part.second,
                               [](const Offer& offer) { return offer.sent.has_value(); });
  });
}

std::size_t partnersIn(const std::vector<Joint>& joints) {
  return sumOver<std::size_t>(joints, [&](const Joint& joint) { return joint.offers.size() - 1; });
}

std::optional<std::vector<Joint>> jointsOf(const Subsystem& system, const std::string& action,
                                           const OffersByPart& offers, Room room, Values& values) {
  try {
    return Cooperation(action, offers, room, values).run(system);
  } catch (const TooMany&) {
    return {};
  }
}

}  // namespace sojourn::pepa
