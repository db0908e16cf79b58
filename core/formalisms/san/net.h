#pragma once

#include <string>
#include <vector>

#include "core/project/body.h"
#include "core/project/common.h"
#include "core/project/drawing.h"

// A stochastic activity network as the user wrote it. Items refer to each other by name, and
// nothing here is checked: a half-finished net is a valid value.
namespace sojourn::san {

struct Place {
  std::string name;
  Code type;  ///< Empty for a plain place.
  Code initial = "0";
  Placement placement;
  Comments comments;
  bool operator==(const Place&) const = default;
};

/// An input gate, or an output gate, which has no predicate.
struct Gate {
  std::string name;
  Code predicate;
  Code function;
  std::vector<Link> places;  ///< Lines drawn to places. The code alone decides what is touched.
  Placement placement;
  Comments comments;
  bool operator==(const Gate&) const = default;
};

struct Arc {
  std::string name;  ///< The place.
  Code multiplicity = "1";
  std::vector<Point> bends;  ///< In the direction of the arrow.
  bool operator==(const Arc&) const = default;
};

struct Case {
  Code
      probability;  ///< May be empty in an only case, which then stands for the activity's outputs.
  std::vector<Arc> outputs;
  std::vector<Link> outputGates;
  bool operator==(const Case&) const = default;
};

struct Activity {
  std::string name;
  bool timed = true;  ///< Whether the file has a `delay` key, which may be empty while editing.
  Code delay;
  std::vector<Arc> inputs;
  std::vector<Arc> inhibitors;
  std::vector<Link> inputGates;
  std::vector<Case> cases = std::vector<Case>(1);  ///< Never empty.
  Code rank;
  Code weight;
  Code policy;
  Code effort;
  Code activation;
  Code reactivation;
  Code interrupt;
  Placement placement;
  Comments comments;
  bool operator==(const Activity&) const = default;

  /// Whether the file lists `cases`, in place of the activity's own outputs.
  bool listsCases() const { return cases.size() != 1 || !cases.front().probability.empty(); }
};

enum class Selection { Persistent, Variable };

struct Group {
  std::string name;
  std::vector<std::string> members;  ///< Activities and other groups.
  Selection selection = Selection::Persistent;
  Code rank;  ///< With `weight`, used where this group is a member of another.
  Code weight;
  Comments comments;
  bool operator==(const Group&) const = default;
};

struct InitialCase {
  Code probability;
  Code function;
  bool operator==(const InitialCase&) const = default;
};

struct Net {
  std::vector<Place> places;
  std::vector<Gate> inputGates;
  std::vector<Gate> outputGates;
  std::vector<Activity> activities;
  std::vector<Group> groups;
  Code initialize;
  std::vector<InitialCase> initialCases;
  std::vector<Note> notes;
  bool operator==(const Net&) const = default;

  static const Formalism& formalism();
};

}  // namespace sojourn::san
