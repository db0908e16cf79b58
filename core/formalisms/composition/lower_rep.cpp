#include <fmt/format.h>

#include "core/formalisms/composition/lowering.h"
#include "core/formalisms/composition/sharing.h"
#include "core/project/formalism.h"

namespace sojourn::composition {
namespace {

std::uint32_t countOf(const Rep& rep, Compiler& compiler, const KeyPath& path) {
  constexpr std::int64_t mostReplicas = 10'000'000;
  if (isBlank(rep.count)) {
    compiler.report(Severity::Error, "say how many replicas there are", path);
    return 1;
  }
  const auto value = compiler.evaluate({rep.count, path}, scalarType(Scalar::Long));
  const std::int64_t count = value ? (*value)[0].integer : 1;
  if (count < 1 || count > mostReplicas) {
    compiler.report(
        Severity::Error,
        fmt::format("there would be {} replicas of '{}', but the count must be from 1 to {}", count,
                    rep.model, mostReplicas),
        path);
    return 1;
  }
  return static_cast<std::uint32_t>(count);
}

void setIndex(const Rep& rep, ModelLowering& lowering, const KeyPath& path, Child& child) {
  const Piece index = findPiece(lowering, child.component, {rep.index, "", rep.index}, path);
  if (!index.type->isInteger() || !rangeOf(index.type->scalar).holds(child.count - 1)) {
    throw ModelError(fmt::format("'{}' has the type {}, which cannot hold the numbers 0 to {}",
                                 rep.index, describe(*index.type), child.count - 1),
                     path);
  }
  child.indexEntry = index.variable->entry;
}

}  // namespace

void lowerRep(const Rep& rep, ModelLowering& lowering, ComponentBuilder& builder) {
  const KeyPath path = builder.component().path;
  Environment& environment = builder.compiler().environment();
  Usage usage;
  if (!rep.index.empty()) {
    usage.variables[rep.index] = {.readOnlyBecause = "it is the replica's number", .shared = true};
  }
  std::vector<Reference> references;
  for (const std::string& text : rep.shared) {
    environment.attempt([&] {
      Reference reference = parseReference(text, false, path / "shared");
      passDown(builder.treatmentOf(shownName(text)), reference, path / "shared", usage);
      references.push_back(std::move(reference));
    });
  }
  Child child{.count = countOf(rep, builder.compiler(), path / "count")};
  const bool lowered = environment.attempt(
      [&] { child.component = lowering.lowerPart(rep.model, usage, path / "model"); });
  std::set<std::uint32_t> taken;
  for (const Reference& reference : references) {
    const std::string name = shownName(reference.text);
    const bool bound = lowered && environment.attempt([&] {
      const Piece piece = findPiece(lowering, child.component, reference, path / "shared");
      if (const Variable* shared = addSharedVariable(builder, name, piece, path / "shared")) {
        bindPiece(*shared, piece, path / "shared", child, taken, environment);
      }
    });
    if (!bound) {
      builder.scope().variables.try_emplace(name);
    }
  }
  if (!lowered) {
    return;
  }
  if (!rep.index.empty()) {
    environment.attempt([&] { setIndex(rep, lowering, path / "index", child); });
  }
  const Scope& inner = lowering.scopeOf(child.component);
  builder.scope().hints = inner.hints;
  for (const auto& variable : inner.variables) {
    builder.scope().hints[variable.first] =
        fmt::format("each replica of '{0}' has its own; add them up with sum({0}, {1})", rep.model,
                    variable.first);
  }
  builder.component().children.push_back(std::move(child));
}

}  // namespace sojourn::composition
