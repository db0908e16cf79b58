#include "solvers/debugger/predicate_parts.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/language/parser.h"
#include "core/lowering/model_lowering.h"
#include "core/model/enabling_conditions.h"

namespace sojourn::debugger {
namespace {

class PredicateSplitter {
 public:
  PredicateSplitter(const Source& source, std::uint32_t component, ModelLowering& lowering)
      : source_(source), component_(component), lowering_(lowering) {}

  PredicatePart run() {
    const std::vector<syntax::Statement> statements =
        parseStatements(source_.text, source_.path, [this](std::string_view name) {
          return lowering_.compiler().environment().isTypeName(name);
        });
    PredicatePart whole{std::string(source_.text)};
    if (statements.size() == 1 && statements[0].body.empty() && statements[0].value) {
      fill(*statements[0].value, whole);
      return whole;
    }
    for (const syntax::Statement& statement : statements) {
      noteLocals(statement);
    }
    for (const syntax::Statement& statement : statements) {
      addStatement(statement, whole);
    }
    return whole;
  }

 private:
  using Syntax = syntax::Expression;

  static bool isLogical(const Syntax& code) {
    return code.kind == Syntax::Kind::Binary && (code.text == "&&" || code.text == "||");
  }

  void noteLocals(const syntax::Statement& statement) {
    for (const syntax::Declarator& declared : statement.declarators) {
      locals_.insert(declared.name);
    }
    for (const syntax::Statement& inner : statement.body) {
      noteLocals(inner);
    }
  }

  bool usesLocal(const Syntax& code) const {
    return (code.kind == Syntax::Kind::Name && locals_.contains(code.text)) ||
           std::ranges::any_of(code.operands, [&](const Syntax& each) { return usesLocal(each); });
  }

  std::optional<Term> termOf(const Syntax& code) {
    // It bounds the code that a generated predicate of any length adds.
    constexpr int mostTerms = 400;
    try {
      if (!usesLocal(code) && ++terms_ <= mostTerms) {
        return Term(code, source_, component_, lowering_);
      }
    } catch (const ModelError&) {
      return {};  // Such as an array, a function or a model's name, which have no value to show.
    }
    return {};
  }

  void addStatement(const syntax::Statement& statement, PredicatePart& whole) {
    using Kind = syntax::Statement::Kind;
    if (statement.value) {
      addReads(*statement.value, whole);
      const bool tests = statement.kind == Kind::If ||
                         (statement.kind == Kind::Return && !statement.value->operands.empty());
      if (tests && addPart(*statement.value, whole)) {
        whole.parts.back().isBranch = true;
      }
    }
    for (const syntax::Declarator& declared : statement.declarators) {
      if (declared.initial) {
        addReads(*declared.initial, whole);
      }
    }
    for (const syntax::Statement& inner : statement.body) {
      addStatement(inner, whole);
    }
  }

  bool addPart(const Syntax& code, PredicatePart& outer) {
    PredicatePart part{.term = termOf(code)};
    if (!part.term || !part.term->isNumber()) {
      return false;
    }
    fill(code, part);
    outer.parts.push_back(std::move(part));
    return true;
  }

  void fill(const Syntax& code, PredicatePart& part) {
    part.text = quoteBalanced(source_.text, code.range);
    part.range = code.range;
    addReads(code, part);
    if (isLogical(code)) {
      addOperands(code, part);
    }
  }

  // A chain of one operator is one list.
  void addOperands(const Syntax& code, PredicatePart& part) {
    for (const Syntax& operand : code.operands) {
      if (isLogical(operand) && operand.text == code.text) {
        addOperands(operand, part);
      } else {
        addPart(operand, part);
      }
    }
  }

  // Unless `shown`, the code names something of which only an element or a field is read.
  void addReads(const Syntax& code, PredicatePart& part, bool shown = true) {
    using Kind = Syntax::Kind;
    const bool named = code.kind == Kind::Name;
    if (named && !locals_.contains(code.text) &&
        findNamed(lowering_.model().components[component_].variables, code.text) != nullptr &&
        std::ranges::count(part.variables, code.text) == 0) {
      part.variables.push_back(code.text);
    }
    const bool selects =
        code.kind == Kind::Index || code.kind == Kind::Member || code.kind == Kind::Call;
    const bool read = shown && (named || selects) && addRead(code, part);
    for (std::size_t i = 0; i < code.operands.size(); ++i) {
      addReads(code.operands[i], part, !(selects && i == 0 && (read || !shown)));
    }
  }

  bool addRead(const Syntax& code, PredicatePart& part) {
    const std::string text(quoteBalanced(source_.text, code.range));
    if (text == "true" || text == "false" ||
        std::ranges::count(part.reads, text, &PredicatePart::Read::text) > 0) {
      return true;
    }
    auto known = known_.find(text);
    if (known == known_.end()) {
      known = known_.emplace(text, termOf(code)).first;
    }
    if (known->second) {
      part.reads.push_back({text, *known->second});
    }
    return known->second.has_value();
  }

  const Source& source_;
  std::uint32_t component_;
  ModelLowering& lowering_;
  std::set<std::string> locals_;
  std::map<std::string, std::optional<Term>> known_;
  int terms_ = 0;
};

}  // namespace

PredicatePart splitPredicate(const Source& source, std::uint32_t component,
                             ModelLowering& lowering) {
  return PredicateSplitter(source, component, lowering).run();
}

}  // namespace sojourn::debugger
