#pragma once

#include "core/formalisms/pepa/offers.h"

namespace sojourn::pepa {

/// One way for an action to happen: an offer of each part that it needs.
struct Joint {
  std::vector<const Offer*> offers;
  Node rate;  ///< Valid where all offers are enabled. May read `passedValue`.
  bool passive = false;
  bool hidden = false;
};

/// The offers of one action type, by the part that makes them.
using OffersByPart = std::map<const Subsystem*, std::vector<Offer>>;

bool passesValues(const OffersByPart& offers);

/// How many offers the joints hold beyond one each. The size of their code grows with it.
std::size_t partnersIn(const std::vector<Joint>& joints);

struct Room {
  std::size_t ways = 0;      ///< Of one cooperation.
  std::size_t partners = 0;  ///< In all.
};

/// Every way for `action` to happen, at the rate that Hillston's apparent rates give it. Each
/// value sent makes a type of its own. Gives nothing if there is no room for them.
std::optional<std::vector<Joint>> jointsOf(const Subsystem& system, const std::string& action,
                                           const OffersByPart& offers, Room room, Values& values);

}  // namespace sojourn::pepa
