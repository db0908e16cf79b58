#include "core/language/population.h"

#include <fmt/format.h>

#include "core/language/checker.h"

namespace sojourn {

bool isPopulationQuery(const syntax::Expression& call) {
  using enum syntax::Expression::Kind;
  const std::string& function = call.operands[0].text;
  const bool fits = (function == "count" && call.operands.size() == 2) ||
                    (function == "sum" && call.operands.size() == 3);
  return fits && (call.operands[1].kind == Name || call.operands[1].kind == Member);
}

Node totalOver(const Population& population, const syntax::Expression& query, const Source& source,
               const Scope* top, Environment& environment, Divisions& divisions) {
  const SiteId site = environment.addSite(source.path, query.range, "the sum");
  const auto callOf = [&](RoutineBuilder& routine, Node body) {
    const Scalar type = body.type;
    return callNode(environment.addRoutine(routine.finish(std::move(body))), type, site);
  };
  Scalar type = Scalar::Long;
  std::vector<Node> terms;
  for (const PopulationGroup& group : population) {
    if (query.operands.size() == 2) {
      terms.push_back(group.size);
      continue;
    }
    const Context context{.scope = group.scope.get(), .top = top};
    Checker checker(environment, source, context, {});
    Node each = checker.term(query.operands[2], divisions);
    type = isReal(each.type) ? Scalar::Double : Scalar::Long;
    Node all = makeNode(Op::Multiply, type, convertNode(group.size, type, site),
                        convertNodeExactly(callOf(checker.builder(), std::move(each)), type, site));
    all.site = site;
    terms.push_back(makeNode(Op::If, type, convertNode(group.size, Scalar::Bool, site),
                             std::move(all), Node{.type = type}));
  }
  RoutineBuilder routine;
  Node total = callOf(routine, fold(Op::Add, type, std::move(terms), site));
  total.type = type;
  return total;
}

std::optional<Checker::Operand> Checker::populationCall(const Expression& syntax) {
  if (!isPopulationQuery(syntax) || outer_ != nullptr) {
    return {};
  }
  const Expression& process = syntax.operands[1];
  const bool qualified = process.kind == Expression::Kind::Member;
  const Operand owner = qualified ? expression(process.operands[0])
                                  : Operand{.location = Location{}, .part = context_.scope};
  if (owner.part == nullptr || !owner.location) {
    return {};
  }
  const auto found = owner.part->populations.find(process.text);
  if (found == owner.part->populations.end() && qualified) {
    fail(fmt::format("'{}' has no sequential process '{}'", quote(owner.range), process.text),
         process.range);
  }
  if (found == owner.part->populations.end()) {
    return {};
  }
  Divisions divisions;
  Node total = totalOver(found->second, syntax, source_, context_.top, environment_, divisions);
  total.frame = owner.location->frame;
  total.value = {owner.location->index};
  const Scalar type = total.type;
  return computed(std::move(total), type, std::move(divisions));
}

}  // namespace sojourn
