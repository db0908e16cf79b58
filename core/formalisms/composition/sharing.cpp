#include "core/formalisms/composition/sharing.h"

#include <utility>

#include <fmt/format.h>

#include "core/language/parser.h"

namespace sojourn::composition {
namespace {

using Kind = syntax::Expression::Kind;

void descend(Compiler& compiler, const Reference::Step& step, const KeyPath& path, Piece& piece) {
  const Type& type = *piece.type;
  if (!step.field.empty()) {
    const auto* field = findBy(type.fields, step.field, &Type::Field::name);
    if (field == nullptr) {
      throw ModelError(
          fmt::format("'{}': the type {} has no member '{}'{}", piece.text, describe(type),
                      step.field, didYouMean(step.field, namesOf(type.fields))),
          path);
    }
    piece.offset += field->offset;
    piece.type = field->type;
    return;
  }
  if (type.kind != Type::Kind::Array) {
    throw ModelError(fmt::format("'{}': the type {} is not an array", piece.text, describe(type)),
                     path);
  }
  if (type.unordered) {
    throw ModelError(fmt::format("'{}': the elements of an unordered collection change places, so "
                                 "it can only be shared whole",
                                 piece.text),
                     path);
  }
  const auto index = compiler.evaluate({step.index, path}, scalarType(Scalar::Long));
  if (!index) {
    throw AlreadyReported{};
  }
  if ((*index)[0].integer < 0 || (*index)[0].integer >= type.length) {
    throw ModelError(fmt::format("'{}': index {} is out of range, as the elements are 0 to {}",
                                 piece.text, (*index)[0].integer, type.length - 1),
                     path);
  }
  piece.offset += static_cast<std::uint32_t>((*index)[0].integer) * type.element->size;
  piece.type = type.element;
}

}  // namespace

Reference parseReference(const std::string& text, bool withPart, const KeyPath& path) {
  const ModelError malformed(
      fmt::format("'{0}' must be written {1}variable, {1}variable[index] or {1}variable.member",
                  text, withPart ? "part." : ""),
      path);
  syntax::Expression parsed;
  try {
    parsed = parseInitializer(text);
  } catch (const ModelError&) {
    throw ModelError(malformed);
  }
  Reference reference{text};
  const syntax::Expression* at = &parsed;
  for (; at->kind == Kind::Member || at->kind == Kind::Index; at = at->operands.data()) {
    const SourceRange index = at->operands.back().range;
    reference.steps.insert(
        reference.steps.begin(),
        {at->text,
         at->kind == Kind::Index ? text.substr(index.begin, index.end - index.begin) : ""});
  }
  if (at->kind != Kind::Name ||
      (withPart && (reference.steps.empty() || reference.steps[0].field.empty()))) {
    throw ModelError(malformed);
  }
  reference.variable = at->text;
  if (withPart) {
    reference.part = std::exchange(reference.variable, reference.steps[0].field);
    reference.steps.erase(reference.steps.begin());
  }
  return reference;
}

std::vector<Slot> Piece::initial() const {
  return {variable->initial.begin() + offset, variable->initial.begin() + offset + type->size};
}

Piece findPiece(ModelLowering& lowering, std::uint32_t component, const Reference& reference,
                const KeyPath& path) {
  const Component& child = lowering.model().components[component];
  const Scope& scope = lowering.scopeOf(component);
  const Variable* variable = lowering.finder().find(child.variables, reference.variable);
  if (const auto refused = scope.refused.find(reference.variable); refused != scope.refused.end()) {
    throw ModelError(fmt::format("'{}': {}", reference.text, refused->second), path);
  }
  if (variable == nullptr && scope.variables.contains(reference.variable)) {
    throw AlreadyReported{};
  }
  if (variable == nullptr) {
    const std::string advice = didYouMean(reference.variable, namesOf(child.variables));
    throw ModelError(fmt::format("'{}': the model '{}' has no variable '{}'{}", reference.text,
                                 child.name, reference.variable,
                                 advice.empty() && !child.children.empty()
                                     ? "; a composed model shows only the variables that it shares"
                                     : advice),
                     path);
  }
  Piece piece{reference.text, variable, 0, variable->type};
  for (const Reference::Step& step : reference.steps) {
    descend(lowering.compiler(), step, path, piece);
  }
  return piece;
}

void checkAgreement(const Piece& first, const Piece& other, const KeyPath& path) {
  if (!sameType(*first.type, *other.type) || describe(*first.type) != describe(*other.type)) {
    throw ModelError(fmt::format("'{}' and '{}' differ in type: {} and {}", first.text, other.text,
                                 describe(*first.type), describe(*other.type)),
                     path);
  }
  constexpr std::size_t mostElements = 8;
  const bool isSame = first.variable == other.variable && first.offset == other.offset;
  if (!isSame && first.initial() != other.initial()) {
    throw ModelError(
        fmt::format("'{}' and '{}' differ in their initial values: {} and {}", first.text,
                    other.text, formatValue(*first.type, first.initial(), mostElements),
                    formatValue(*other.type, other.initial(), mostElements)),
        path);
  }
}

void passDown(const Treatment& ofShared, const Reference& member, const KeyPath& path,
              Usage& child) {
  Treatment& treatment = child.variables[member.variable];
  if (treatment.getter || !treatment.readOnlyBecause.empty()) {
    throw ModelError(
        fmt::format("'{}' cannot be shared here, as it is computed or is the replica's "
                    "number already",
                    member.text),
        path);
  }
  if (member.steps.empty()) {
    const bool scattered = treatment.scattered || ofShared.scattered;
    treatment = ofShared;
    treatment.scattered = scattered;
    treatment.shared = true;
    return;
  }
  if (ofShared.getter || !ofShared.readOnlyBecause.empty()) {
    throw ModelError(
        fmt::format("'{}' is only a piece of a variable, so it cannot be computed or be "
                    "a replica's number",
                    member.text),
        path);
  }
  treatment.scattered = true;
}

const Variable* addSharedVariable(ComponentBuilder& builder, const std::string& name,
                                  const Piece& piece, const KeyPath& path) {
  builder.compiler().environment().countNumbers(piece.type->size, path);
  return builder.addVariable(name, piece.type, piece.initial(), path);
}

void bindPiece(const Variable& shared, const Piece& piece, const KeyPath& path, Child& child,
               std::set<std::uint32_t>& taken, Environment& environment) {
  const bool bySlot = piece.variable->storage == Variable::Storage::Scattered;
  const bool fromSlots = shared.storage == Variable::Storage::Scattered;
  const std::uint32_t entries = bySlot ? piece.type->size : 1;
  environment.countOperations(entries, path);
  for (std::uint32_t i = 0; i < entries; ++i) {
    const std::uint32_t entry = piece.variable->entry + piece.offset + i;
    if (!taken.insert(entry).second) {
      throw ModelError(fmt::format("'{}' is shared twice", piece.text), path);
    }
    child.shares.push_back({entry, shared.entry + (fromSlots ? i : 0), fromSlots ? 0 : i});
  }
}

}  // namespace sojourn::composition
