#include "core/language/routine_builder.h"

#include <utility>

namespace sojourn {
namespace {

bool holdsEveryValue(Scalar to, Scalar from) {
  if (isReal(to) || isReal(from)) {
    return to == from || (to == Scalar::Double && from == Scalar::Float);
  }
  return rangeOf(to).holds(rangeOf(from).lowest) && rangeOf(to).holds(rangeOf(from).highest);
}

Node conversion(Op op, Node node, Scalar to, SiteId site) {
  const Scalar from = node.type;
  if (node.op == Op::Constant && !isReal(from) && from != Scalar::UnsignedLong) {
    if (to == Scalar::Double) {
      return realNode(static_cast<double>(node.value.integer));
    }
    if (to < Scalar::UnsignedLong && rangeOf(to).holds(node.value.integer)) {
      return integerNode(node.value.integer, to);
    }
  }
  Node converted = makeNode(op, to, std::move(node));
  converted.from = from;
  converted.site = site;
  return converted;
}

Node access(Op op, const Location& location, Scalar type, SiteId site) {
  return {.op = op,
          .type = type,
          .space = location.space,
          .frame = location.frame,
          .index = location.index,
          .extent = location.extent,
          .site = site,
          .value = {location.offset}};
}

Node accessorCall(RoutineId routine, const Location& location, Scalar type, SiteId site) {
  return {.op = Op::Call,
          .type = type,
          .frame = location.frame,
          .linked = true,
          .index = routine,
          .site = site,
          .value = {location.index}};
}

// A place takes the value before it is narrowed, so that it can refuse one that does not fit.
Node prepareForPlace(Node value, Scalar type, SiteId site) {
  if (isReal(value.type) == isReal(type) && type != Scalar::Bool) {
    return value;
  }
  const bool truncates = isReal(value.type) && type != Scalar::Bool && type < Scalar::Long;
  return convertNode(std::move(value), truncates ? Scalar::Long : type, site);
}

// The location's slot number `index`, which is below `size`.
Location slotWithin(Location location, Node index, std::uint32_t size) {
  if (index.op == Op::Constant) {
    location.offset += index.value.integer;
    return location;
  }
  return elementAt(std::move(location), std::move(index), 1, size, 0);
}

}  // namespace

Location elementAt(Location array, Node index, std::uint32_t stride, std::uint32_t length,
                   SiteId site) {
  Node element{
      .op = Op::Element, .type = Scalar::Long, .index = stride, .site = site, .value = {length}};
  if (array.dynamicOffset) {
    element.operands.push_back(std::move(*array.dynamicOffset));
  }
  element.operands.push_back(std::move(index));
  array.dynamicOffset = std::move(element);
  return array;
}

Node convertNode(Node node, Scalar to, SiteId site) {
  // A node's type says how its bits are read, so a change that alters this always needs a node.
  const bool readAlike = (to == Scalar::UnsignedLong) == (node.type == Scalar::UnsignedLong);
  if (holdsEveryValue(to, node.type) && readAlike) {
    return node;
  }
  return conversion(Op::Convert, std::move(node), to, site);
}

Node convertNodeExactly(Node node, Scalar to, SiteId site) {
  if (isReal(to) || (holdsEveryValue(to, node.type) && to < Scalar::Long)) {
    return convertNode(std::move(node), to, site);
  }
  return conversion(Op::Exact, std::move(node), to, site);
}

Location RoutineBuilder::addLocal(std::uint32_t size) {
  const std::uint32_t first = routine_.localSlots;
  routine_.locals.push_back({first, size});
  routine_.localSlots += size;
  return {.index = first, .extent = size};
}

Node RoutineBuilder::load(const Location& location, Scalar type, SiteId site) {
  if (location.getter) {
    return accessorCall(*location.getter, location, type, site);
  }
  Node node = access(Op::Load, location, type, site);
  if (location.dynamicOffset) {
    node.operands.push_back(*location.dynamicOffset);
  }
  return node;
}

Node RoutineBuilder::store(const Location& location, Scalar type, Node value, SiteId site) {
  if (location.setter) {
    const Location argument = addLocal();
    Node call = accessorCall(*location.setter, location, Scalar::Void, site);
    call.extent = argument.index;
    Node fitted = convertNodeExactly(prepareForPlace(std::move(value), type, site), type, site);
    return makeNode(Op::Sequence, type, store(argument, type, std::move(fitted), site),
                    std::move(call), load(argument, type));
  }
  Node node = access(Op::Store, location, type, site);
  node.operands.push_back(location.isPlace() ? prepareForPlace(std::move(value), type, site)
                                             : convertNode(std::move(value), type, site));
  if (location.dynamicOffset) {
    node.operands.push_back(*location.dynamicOffset);
  }
  return node;
}

Node RoutineBuilder::keep(Node value, std::vector<Node>& steps) {
  if (value.op == Op::Constant) {
    return value;
  }
  const Location kept = addLocal();
  const Scalar type = value.type;
  steps.push_back(store(kept, type, std::move(value)));
  return load(kept, type);
}

void RoutineBuilder::pin(Location& location, std::vector<Node>& steps) {
  if (location.dynamicOffset) {
    location.dynamicOffset = keep(std::move(*location.dynamicOffset), steps);
  }
}

template <typename Step>
void RoutineBuilder::forEachSlot(std::uint32_t size, std::vector<Node>& steps, const Step& step) {
  constexpr std::uint32_t mostUnrolled = 8;
  if (size <= mostUnrolled) {
    for (std::uint32_t i = 0; i < size; ++i) {
      steps.push_back(step(integerNode(i)));
    }
    return;
  }
  const Location counter = addLocal();
  const Node i = load(counter, Scalar::Int);
  steps.push_back(store(counter, Scalar::Int, integerNode(0)));
  // It uses fuel, but with no site it cannot fail: the user's loop or call around it does.
  Node loop = makeNode(
      Op::Loop, Scalar::Void, comparison(Op::Less, Scalar::Int, i, integerNode(size)), step(i),
      store(counter, Scalar::Int, makeNode(Op::Add, Scalar::Int, i, integerNode(1))));
  constexpr std::int64_t fuelPerSlot = 4;
  loop.value = {fuelPerSlot};
  steps.push_back(std::move(loop));
}

// Slots are copied as 64-bit integers, whatever they hold.
void RoutineBuilder::copy(Location& to, Location from, std::uint32_t size,
                          std::vector<Node>& steps) {
  pin(from, steps);
  pin(to, steps);
  forEachSlot(size, steps, [&](const Node& i) {
    return store(slotWithin(to, i, size), Scalar::Long,
                 load(slotWithin(from, i, size), Scalar::Long));
  });
}

void RoutineBuilder::clear(const Location& pinned, std::uint32_t size, std::vector<Node>& steps) {
  forEachSlot(size, steps, [&](const Node& i) {
    return store(slotWithin(pinned, i, size), Scalar::Long, integerNode(0, Scalar::Long));
  });
}

Routine RoutineBuilder::finish(Node body, std::uint32_t argumentSlots) {
  routine_.stackCost = heightOf(body) + routine_.localSlots / slotsPerStackUnit + 1;
  routine_.fuelCost = static_cast<std::uint32_t>(countNodes(body));
  routine_.argumentSlots = argumentSlots;
  routine_.body = std::move(body);
  return std::exchange(routine_, {});
}

}  // namespace sojourn
