#pragma once

#include <vector>

#include "core/language/scope.h"

namespace sojourn {

/// `node` as a value of type `to`, by C's rules.
Node convertNode(Node node, Scalar to, SiteId site);

/// Likewise, but the run stops unless an integer type can hold the value unchanged.
Node convertNodeExactly(Node node, Scalar to, SiteId site);

/// Element `index` of `length` that take `stride` slots each. The run stops if it is out of range.
Location elementAt(Location array, Node index, std::uint32_t stride, std::uint32_t length,
                   SiteId site);

/// Writes the loads, stores and copies of one routine, and keeps track of its locals. Formalisms
/// use it for the code that they generate.
class RoutineBuilder {
 public:
  Location addLocal(std::uint32_t size = 1);
  std::uint32_t localSlots() const { return routine_.localSlots; }

  static Node load(const Location& location, Scalar type, SiteId site = 0);

  /// Converts the value as an assignment does. A place checks that it fits.
  Node store(const Location& location, Scalar type, Node value, SiteId site = 0);

  /// Adds a step that evaluates `value`, and returns a way to read the result again.
  Node keep(Node value, std::vector<Node>& steps);

  /// Adds a step that settles the location, so that it can be used more than once.
  void pin(Location& location, std::vector<Node>& steps);

  /// Adds the steps that copy `size` slots. Both locations are pinned on the way.
  void copy(Location& to, Location from, std::uint32_t size, std::vector<Node>& steps);
  void clear(const Location& pinned, std::uint32_t size, std::vector<Node>& steps);

  Routine finish(Node body, std::uint32_t argumentSlots = 0);

 private:
  template <typename Step>
  void forEachSlot(std::uint32_t size, std::vector<Node>& steps, const Step& step);

  Routine routine_;
};

}  // namespace sojourn
