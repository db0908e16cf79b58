#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/language/diagnostic.h"

namespace sojourn {

struct OutlineField {
  std::string type;
  std::string name;
  std::string dimensions;  ///< "[K][2]", or empty.
  SourceRange statement;   ///< Shared by the fields of "short a, b;".
};

struct OutlineStruct {
  std::string name;
  SourceRange nameRange;
  SourceRange whole;
  std::uint32_t closingBrace = 0;
  std::vector<OutlineField> fields;
};

struct OutlineFunction {
  std::string name;
  std::string parameters;
};

/// What a project's declarations declare. Whatever cannot be made out is passed over, so that an
/// error in one function does not empty the lists of names and types.
struct DeclarationOutline {
  std::vector<OutlineStruct> structs;
  std::vector<std::string> types;  ///< Structs, enums and typedefs.
  std::vector<std::string> tags;   ///< The `S` of `typedef struct S {…} T;`.
  std::vector<std::string> constants;
  std::vector<OutlineFunction> functions;
};

DeclarationOutline outlineOf(std::string_view declarations);

/// All that is in the outline but fields.
std::vector<std::string> declaredNames(std::string_view declarations);

}  // namespace sojourn
