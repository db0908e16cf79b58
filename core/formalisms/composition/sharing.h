#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/lowering/model_lowering.h"

// What reps and joins have in common: naming a piece of a child's variable, and binding it to a
// variable of their own.
namespace sojourn::composition {

/// "part.Line[2].kind" in a join, or "Line[2].kind" in a rep.
struct Reference {
  struct Step {
    std::string field;  ///< Empty for an element.
    std::string index;  ///< An expression of globals.
  };

  std::string text;
  std::string part;
  std::string variable;
  std::vector<Step> steps;
};

/// Throws ModelError.
Reference parseReference(const std::string& text, bool withPart, const KeyPath& path);

/// Some consecutive slots of a child's variable.
struct Piece {
  std::string text;
  const Variable* variable = nullptr;
  std::uint32_t offset = 0;
  TypePtr type;

  std::vector<Slot> initial() const;
};

/// Throws ModelError, or AlreadyReported.
Piece findPiece(ModelLowering& lowering, std::uint32_t component, const Reference& reference,
                const KeyPath& path);

/// Throws ModelError unless the two agree in type and initial value.
void checkAgreement(const Piece& first, const Piece& other, const KeyPath& path);

/// Passes the treatment of a shared variable on to the child's variable that is part of it.
void passDown(const Treatment& ofShared, const Reference& member, const KeyPath& path,
              Usage& child);

/// Adds the variable that a piece will lie in, as ComponentBuilder::addVariable() does.
const Variable* addSharedVariable(ComponentBuilder& builder, const std::string& name,
                                  const Piece& piece, const KeyPath& path);

/// Makes the piece lie where the parent's variable does. `taken` holds the child's frame entries
/// that are bound already. Throws ModelError if it is shared twice.
void bindPiece(const Variable& shared, const Piece& piece, const KeyPath& path, Child& child,
               std::set<std::uint32_t>& taken, Environment& environment);

}  // namespace sojourn::composition
