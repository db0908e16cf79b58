#include "core/project/body.h"

#include "core/project/formalism.h"

namespace sojourn {

bool Body::operator==(const Body& other) const {
  return &formalism() == &other.formalism() && (!held_ || held_->equals(*other.held_));
}

const Formalism& Body::formalism() const {
  static const Formalism none;
  return held_ ? held_->formalism() : none;
}

}  // namespace sojourn
