#pragma once

#include <string>
#include <vector>

#include "core/project/body.h"
#include "core/project/common.h"
#include "core/project/drawing.h"

// Models made of other models, as the user wrote them.
namespace sojourn::composition {

struct Rep {
  std::string model;
  Code count;
  std::vector<std::string> shared;
  std::string index;  ///< The child's variable that holds the replica's number, if any.
  bool operator==(const Rep&) const = default;

  static const Formalism& formalism();
};

struct Part {
  std::string name;
  std::string model;
  Placement placement;
  bool operator==(const Part&) const = default;
};

struct SharedVariable {
  std::string name;
  std::vector<std::string> members;  ///< Each "part.variable".
  Placement placement;
  bool operator==(const SharedVariable&) const = default;
};

/// Written `"part.var" = "expression"`, or `{ value = …, inverse = … }` when it can be written to.
struct ComputedVariable {
  std::string name;  ///< "part.variable".
  Code value;
  Code inverse;  ///< Statements that store `value` in the variables it is computed from.
  bool operator==(const ComputedVariable&) const = default;
};

struct SynchronizedAction {
  std::string name;
  std::vector<std::string> members;  ///< Each "part.activity".
  Code delay;                        ///< Empty for an instantaneous action.
  Code rank;
  Code weight;
  Code policy;
  Code effort;
  Code activation;
  Code reactivation;
  Code interrupt;
  Placement placement;
  Comments comments;
  bool operator==(const SynchronizedAction&) const = default;
};

struct Join {
  bool graph = false;  ///< `kind = "graph"`: the same meaning, drawn freely and not as a tree.
  std::vector<Part> parts;
  std::vector<SharedVariable> shared;
  std::vector<ComputedVariable> computed;
  std::vector<SynchronizedAction> synchronized;
  std::vector<Note> notes;
  bool operator==(const Join&) const = default;

  static const Formalism& formalism();
};

}  // namespace sojourn::composition
