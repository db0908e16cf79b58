#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/language/diagnostic.h"

// Code as it was written, before names and types are looked at.
namespace sojourn::syntax {

struct Expression {
  enum class Kind {
    Number,
    Character,
    Name,         ///< Also `true` and `false`.
    TypeName,     ///< Under `sizeof`.
    Unary,        ///< `text` is the operator, as in the next three.
    Postfix,      ///< `++` or `--`.
    Binary,       ///< The comma operator too.
    Assign,       ///< `=`, `+=` and the like.
    Conditional,  ///< `a ? b : c`.
    Call,         ///< The thing called, then its arguments.
    Index,        ///< `a[b]`.
    Member,       ///< `a.text` or `a->text`.
    Cast,         ///< `text` names the type.
    List,         ///< `{a, b}`.
  };

  Kind kind = Kind::Number;
  std::string text;
  std::vector<Expression> operands;
  SourceRange range;
  bool parenthesized = false;
  int height = 1;
};

/// The lengths in `[2][n]`. The first may be left out.
using Dimensions = std::vector<std::optional<Expression>>;

/// One declared name with its type: a variable, field, parameter, enumerator or typedef.
struct Declarator {
  std::string typeName;  ///< Built-in types in their shortest spelling, such as "unsigned long".
  SourceRange typeRange;
  bool constant = false;
  std::string name;
  SourceRange range;
  Dimensions dimensions;
  std::optional<Expression> initial;
  bool unordered = false;
};

struct Statement {
  enum class Kind {
    Empty,
    Expression,  ///< `value`.
    Variables,   ///< `declarators`.
    Block,       ///< `body`.
    If,          ///< `value`; `body` holds one branch or two.
    While,       ///< `value`; `body` holds one statement.
    DoWhile,     ///< Likewise.
    For,         ///< `value` if any; `body` holds the start, the step and the loop's statement.
    Switch,      ///< `value`; `body`, with Case among its statements.
    Case,        ///< `value`, or none for `default`.
    Label,       ///< `name`.
    Break,
    Continue,
    Return,    ///< `value` if any.
    Struct,    ///< `name`; `declarators` are the fields.
    Enum,      ///< `name`, perhaps empty; `declarators` are the enumerators.
    Typedef,   ///< `declarators`.
    Function,  ///< `name`; `declarators` are the result, then the parameters; `body` is one block,
               ///< or nothing in a prototype.
  };

  Kind kind = Kind::Empty;
  SourceRange range;
  std::string name;
  std::optional<syntax::Expression> value;
  std::vector<Declarator> declarators;
  std::vector<Statement> body;
  bool terminated = true;  ///< False for a last expression that has no semicolon.
};

}  // namespace sojourn::syntax
