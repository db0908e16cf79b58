#pragma once

#include <functional>
#include <map>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "core/language/lexer.h"
#include "core/project/drawing.h"
#include "core/project/project.h"

// All that the program knows of a kind of model. The kinds are listed in core/formalisms.
namespace sojourn {

class BodyComparison;
class ComponentBuilder;
class ModelLowering;
class NameFinder;

namespace file_format {
class Field;
}
namespace toml_text {
struct Node;
}

/// A function of one kind's value, which is called with a Body that holds it. One that is left out
/// does nothing, and gives an empty result.
template <typename Signature>
class BodyFunction;

template <typename Result, typename AnyBody, typename... Arguments>
class BodyFunction<Result(AnyBody&, Arguments...)> {
 public:
  BodyFunction() = default;

  template <typename Value>
  BodyFunction(Result (*function)(Value&, Arguments...))
      : call_([function](AnyBody& body, Arguments... arguments) {
          return function(body.template get<std::remove_const_t<Value>>(), arguments...);
        }) {}

  explicit operator bool() const { return static_cast<bool>(call_); }

  Result operator()(AnyBody& body, Arguments... arguments) const {
    return call_ ? call_(body, arguments...) : Result();
  }

 private:
  std::function<Result(AnyBody&, Arguments...)> call_;
};

/// What a name stands for outside its item.
enum class NameKind {
  Variable,  ///< Code reads it, and compositions share it.
  Action,    ///< Impulses are earned on it, and joins synchronise it.
  Part,      ///< An inner model, through which code reaches `part.variable`.
  Counted,   ///< A population: `count` counts its members, and `sum` adds over them.
  Private,   ///< Only the model's other items refer to it.
};

/// A table of named items in a model. Their paths are {"models", MODEL, key, NAME}.
struct ItemList {
  /// `comments` is null if the item has no member of that name.
  using Visit = std::function<void(std::string& name, Comments* comments)>;

  std::string_view key;
  NameKind kind = NameKind::Private;
  std::string_view bareKey;  ///< What an item that is written as a bare value gives.
  std::function<void(Body&, const Visit&)> forEach;
  std::function<bool(const Body&, std::string_view name)> contains;
};

template <typename Value, typename Item>
ItemList itemList(std::string_view key, std::vector<Item> Value::*items, NameKind kind,
                  std::string_view bareKey = "value") {
  const auto forEach = [items](Body& body, const ItemList::Visit& visit) {
    for (Item& item : body.get<Value>().*items) {
      if constexpr (requires { item.comments; }) {
        visit(item.name, &item.comments);
      } else {
        visit(item.name, nullptr);
      }
    }
  };
  return {key, kind, bareKey, forEach, [items](const Body& body, std::string_view name) {
            return findNamed(body.get<Value>().*items, name) != nullptr;
          }};
}

/// Takes each piece of a model's text that a renaming may have to rewrite.
struct TextVisitor {
  using Visit = std::function<void(Code&)>;

  Visit code;      ///< It sees the model's variables.
  Visit constant;  ///< It sees only the globals.
  Visit action;    ///< "part.action".
};

/// A name that a model offers to completion and to impulses.
struct OfferedName {
  NameKind kind = NameKind::Variable;
  std::string text;
  std::string noun;       ///< What it is, in English: "place".
  Code type;              ///< If there is one, it is shown in place of the noun.
  std::size_t cases = 1;  ///< Of an action.
};

/// Where a text in a model's own language has one of its own names, which hide the globals.
struct OwnName {
  NameKind kind = NameKind::Private;
  std::string identifier;  ///< As code outside the text spells it.
  SourceRange range;
  bool defines = false;
};

/// Where a composed model holds another.
struct InnerModel {
  std::string_view name;  ///< Empty if code cannot reach into it.
  std::string& model;
  /// Its variables, or pieces of them, that the composed model shows under their shownName().
  std::span<Code> passedOn;
  std::string* variable = nullptr;  ///< Another of its variables that the composed model names.
};

using InnerModelVisitor = std::function<void(const InnerModel&)>;

/// A variable of an inner model, or a piece of one, that a composed model makes its own.
struct SharedMember {
  std::string model;
  Code variable;         ///< "Line[2].kind".
  std::string shownAs;   ///< In the composed model.
  bool isAlone = false;  ///< It is only passed up, and one with nothing else here.
};

/// The key of a model's text in a language of its own. A run's hash and a report take it as it is.
constexpr std::string_view ownLanguageKey = "source";

/// A kind of model. It needs the first four members, and the others as far as it has such things.
struct Formalism {
  std::vector<std::string> kinds;  ///< The values of `kind` in a file that it reads.
  /// From the model's table, in which it must allow the keys "kind" and "description" too.
  Body (*read)(const file_format::Field& model) = nullptr;
  /// Adds its keys to the model's table, `kind` first. They give the run's hash and the report too.
  BodyFunction<void(const Body&, toml_text::Node& model)> write;
  /// Adds its variables and actions to the builder. `ModelLowering` lowers the models inside it.
  BodyFunction<void(const Body&, ModelLowering&, ComponentBuilder&)> lower;

  /// For messages.
  std::string_view noun = "a model of this kind";

  /// Their items keep comments, are renamed, and share one set of names.
  std::vector<ItemList> lists;
  BodyFunction<void(Body&, const TextVisitor&)> forEachCode;
  BodyFunction<std::vector<OfferedName>(const Body&)> names;
  BodyFunction<void(Body&, const InnerModelVisitor&)> forEachInner;
  BodyFunction<std::vector<SharedMember>(const Body&)> sharedMembers;

  /// Rewrites what, other than code, refers to renamed items of one list: a net's arcs.
  BodyFunction<void(Body&, std::string_view list, const NewNames&)> followRenaming;
  /// Removes items from models of this kind, in the order given.
  void (*remove)(Project&, const std::vector<KeyPath>& items) = nullptr;
  /// Names all its members, so that an undo step keeps what differs and not the whole model.
  void (*compare)(BodyComparison&) = nullptr;
  /// Whether the variable is a plain place. What is shared with one counts tokens too.
  BodyFunction<bool(const Body&, const std::string& variable, NameFinder&)> countsTokens;

  /// For a kind that is drawn: its table under [layout], and the notes on its diagram.
  struct Layout {
    BodyFunction<void(Body&, const file_format::Field& diagram)> read;
    BodyFunction<void(const Body&, toml_text::Node& diagram)> write;
    BodyFunction<std::vector<Note>*(Body&)> notes;
  } layout;

  /// For a kind that is written in a language of its own, under `ownLanguageKey`.
  struct Language {
    BodyFunction<const Code*(const Body&)> source;
    std::vector<Token> (*lex)(std::string_view source) = nullptr;
    std::vector<OwnName> (*ownNames)(std::string_view source) = nullptr;
    /// What the text itself can use.
    BodyFunction<std::vector<OfferedName>(const Body&)> names;
  } language;

  /// A composed model is drawn as a tree even if it keeps no layout.
  bool isDrawn() const { return layout.read || forEachInner; }

  /// Null if it has no such list.
  const ItemList* list(std::string_view key) const;
};

/// The list of a model that `path` names or leads into; null if there is none.
const ItemList* listAt(const Project& project, const KeyPath& path);

/// For a body that may be constant, in which case the visitor must change nothing.
void forEachItem(const Body& body, const ItemList& list, const ItemList::Visit& visit);
void forEachInner(const Body& body, const InnerModelVisitor& visit);

/// In the order of the text. None for a model without a language of its own.
std::vector<OwnName> ownNamesOf(const Body& body);

/// Whether `child` is directly part of `parent`.
bool hasPart(const ModelDefinition& parent, const std::string& child);

/// The first top model that holds `model`, or else the model itself.
std::string topAbove(const Project& project, std::string model);

/// For each variable of `model` that is shared, whole or in part, the models that share it.
std::map<std::string, std::set<std::string>> sharedVariables(const Project& project,
                                                             const std::string& model);

/// The name under which a rep shows what it shares: "Load" stays, and "Line[2].kind" is
/// "Line_2_kind".
std::string shownName(std::string_view shared);

}  // namespace sojourn
