#include "core/lowering/unordered.h"

#include <algorithm>

#include "core/language/routine_builder.h"

namespace sojourn {
namespace {

using Steps = std::vector<Node>;

bool holdsUnordered(const Type& type) {
  return type.unordered || (type.element && holdsUnordered(*type.element)) ||
         std::ranges::any_of(type.fields,
                             [](const Type::Field& field) { return holdsUnordered(*field.type); });
}

bool needsSorting(const Binding& variable) {
  return variable.type && !variable.location.getter && holdsUnordered(*variable.type);
}

bool writesTo(const Routine& routine, std::uint32_t entry, const Program& program) {
  return anyNode(routine.body, [&](const Node& node) {
    if (node.op == Op::Call) {
      const Routine& called = program.routines[node.index];
      const bool sameFrame = !node.linked && node.value.integer == 0;
      return sameFrame && !called.isFunction && writesTo(called, entry, program);
    }
    return node.op == Op::Store && Location{node.space}.isPlace() && node.index == entry;
  });
}

bool writesUnorderedFrom(std::uint32_t frame, const Routine& routine, const Scope& scope,
                         const Program& program) {
  const auto isWritten = [&](const auto& named) {
    return needsSorting(named.second) &&
           writesTo(routine, frame + named.second.location.index, program);
  };
  const auto isWrittenInside = [&](const auto& named) {
    return writesUnorderedFrom(frame + named.second.frameOffset, routine, *named.second.scope,
                               program);
  };
  return std::ranges::any_of(scope.variables, isWritten) ||
         std::ranges::any_of(scope.parts, isWrittenInside);
}

Node plus(Node number, int step) {
  return makeNode(Op::Add, Scalar::Int, std::move(number), integerNode(step));
}

Node isLess(Scalar type, Node left, Node right) {
  return comparison(Op::Less, isReal(type) ? Scalar::Double : std::max(type, Scalar::Long),
                    std::move(left), std::move(right));
}

Location fieldOf(Location whole, const Type::Field& field) {
  whole.offset += field.offset;
  return whole;
}

// Writes an insertion sort, because an event leaves nearly all elements in order.
class SortWriter {
 public:
  explicit SortWriter(SiteId site) : site_(site) {}

  Routine write(const Binding& variable) {
    return routine_.finish(sortAll(*variable.type, variable.location));
  }

 private:
  // Inner collections come first, since their order decides that of the outer ones.
  Node sortAll(const Type& type, const Location& at) {
    Steps steps;
    for (const Type::Field& field : type.fields) {
      if (holdsUnordered(*field.type)) {
        steps.push_back(sortAll(*field.type, fieldOf(at, field)));
      }
    }
    if (type.element && holdsUnordered(*type.element)) {
      steps.push_back(forEach(
          type, [&](const Node& i) { return sortAll(*type.element, elementOf(at, type, i)); }));
    }
    if (type.unordered) {
      steps.push_back(forEach(type, [&](const Node& i) { return sink(type, at, i); }));
    }
    return sequence(std::move(steps));
  }

  // Moves an element down past those that are greater.
  Node sink(const Type& type, const Location& at, const Node& first) {
    const Location position = routine_.addLocal();
    const Node i = RoutineBuilder::load(position, Scalar::Int);
    const Location order = routine_.addLocal();
    const Location later = elementOf(at, type, i);
    const Location earlier = elementOf(at, type, plus(i, -1));
    Node misplaced =
        makeNode(Op::Sequence, Scalar::Bool, set(order, integerNode(0)),
                 compare(*type.element, later, earlier, order),
                 isLess(Scalar::Int, RoutineBuilder::load(order, Scalar::Int), integerNode(0)));
    const Location spare = routine_.addLocal(type.element->size);
    Steps swap;
    for (auto [to, from] :
         {std::pair(spare, later), std::pair(later, earlier), std::pair(earlier, spare)}) {
      routine_.copy(to, from, type.element->size, swap);
    }
    return sequence({set(position, first),
                     loop(allOf({isLess(Scalar::Int, integerNode(0), i), std::move(misplaced)}),
                          sequence(std::move(swap)), set(position, plus(i, -1)))});
  }

  // Sets `order` to -1 or 1 at the first scalar in which the two differ.
  Node compare(const Type& type, const Location& a, const Location& b, const Location& order) {
    if (type.element) {
      return forEach(type, [&](const Node& i) {
        return compare(*type.element, elementOf(a, type, i), elementOf(b, type, i), order);
      });
    }
    if (type.isAggregate()) {
      Steps steps = transformed(type.fields, [&](const Type::Field& field) {
        return compare(*field.type, fieldOf(a, field), fieldOf(b, field), order);
      });
      return sequence(std::move(steps));
    }
    const Node x = RoutineBuilder::load(a, type.scalar);
    const Node y = RoutineBuilder::load(b, type.scalar);
    return makeNode(Op::If, Scalar::Void,
                    comparison(Op::Equal, Scalar::Int, RoutineBuilder::load(order, Scalar::Int),
                               integerNode(0)),
                    set(order, makeNode(Op::Subtract, Scalar::Int, isLess(type.scalar, y, x),
                                        isLess(type.scalar, x, y))));
  }

  template <typename Body>
  Node forEach(const Type& array, const Body& body) {
    const Location counter = routine_.addLocal();
    const Node i = RoutineBuilder::load(counter, Scalar::Int);
    return sequence(
        {set(counter, integerNode(0)), loop(isLess(Scalar::Int, i, integerNode(array.length)),
                                            body(i), set(counter, plus(i, 1)))});
  }

  Node loop(Node condition, Node body, Node step) const {
    Node made =
        makeNode(Op::Loop, Scalar::Void, std::move(condition), std::move(body), std::move(step));
    made.site = site_;
    made.value = {1};
    return made;
  }

  Location elementOf(Location array, const Type& type, Node index) const {
    return elementAt(std::move(array), std::move(index), type.element->size, type.length, site_);
  }

  Node set(const Location& local, Node value) {
    return routine_.store(local, Scalar::Int, std::move(value));
  }

  SiteId site_;
  RoutineBuilder routine_;
};

}  // namespace

void keepCollectionsSorted(Component& component, const Scope& scope, Environment& environment) {
  std::vector<std::pair<std::uint32_t, Node>> sorts;
  SiteId site = 0;
  const auto call = [&site](RoutineId routine) { return callNode(routine, Scalar::Void, site); };
  for (const auto& [name, variable] : scope.variables) {
    if (needsSorting(variable)) {
      site = environment.addSite(component.path, {}, name);
      sorts.emplace_back(variable.location.index,
                         call(environment.addRoutine(SortWriter(site).write(variable))));
    }
  }
  if (sorts.empty()) {
    return;
  }
  const auto endWithSorts = [&](RoutineId& effect) {
    Steps steps{call(effect)};
    for (const auto& [entry, sort] : sorts) {
      if (writesTo(environment.program().routines[effect], entry, environment.program())) {
        steps.push_back(sort);
      }
    }
    if (steps.size() > 1) {
      effect = environment.addRoutine(RoutineBuilder().finish(sequence(std::move(steps))));
    }
  };
  for (Case& start : component.initialCases) {
    endWithSorts(start.effect);
  }
  for (Action& action : component.actions) {
    for (Case& each : action.cases) {
      endWithSorts(each.effect);
    }
  }
  Steps start = transformed(sorts, [&](const auto& sort) { return sort.second; });
  if (component.initialize) {
    endWithSorts(*component.initialize);
    start.push_back(call(*component.initialize));
  }
  component.initialize =
      environment.addRoutine(RoutineBuilder().finish(sequence(std::move(start))));
}

bool writesUnordered(const Routine& routine, const Scope& scope, const Program& program) {
  return writesUnorderedFrom(0, routine, scope, program);
}

}  // namespace sojourn
