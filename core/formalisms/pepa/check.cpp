#include "core/formalisms/pepa/check.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/formalisms/pepa/lexer.h"
#include "core/language/name_uses.h"
#include "core/language/phrases.h"

namespace sojourn::pepa {
namespace {

using Kind = Term::Kind;
using Names = std::vector<std::string>;

class Check {
 public:
  Check(const Specification& specification, const Names& outerNames, const KeyPath& path)
      : specification_(specification), outerNames_(outerNames), path_(path) {}

  Diagnostics run() {
    for (const RateDefinition& rate : specification_.rates) {
      user_ = rate.name.text;
      checkFree(rate.name);
      checkNames(rate.value, {});
    }
    for (const ProcessDefinition& process : specification_.processes) {
      user_ = process.name.text;
      checkNames(process.body, parametersOf(process));
    }
    user_.clear();
    checkNames(specification_.system, {});
    try {
      checkShapes();
    } catch (const ModelError& error) {
      found_.push_back(error.diagnostics()[0]);
    }
    if (!hasErrors(found_)) {
      warnOfUnused();
    }
    return std::move(found_);
  }

 private:
  // What a term is before any action has happened.
  struct Shape {
    bool sequential = true;
    int height = 0;
  };

  void report(std::string message, SourceRange range, Severity severity = Severity::Error) {
    found_.push_back({severity, std::move(message), path_, range});
  }

  // Each searches all names, so their number must not grow with the model.
  template <typename Definitions>
  std::string suggestion(const std::string& name, const Definitions& definitions,
                         const Names& bound = {}, const Names& outer = {}) const {
    constexpr std::size_t mostSuggestions = 200;
    if (found_.size() >= mostSuggestions) {
      return {};
    }
    Names known = bound;
    appendAll(known, outer);
    for (const auto& definition : definitions) {
      known.push_back(definition.name.text);
    }
    return didYouMean(name, known);
  }

  void checkFree(const Name& name) {
    if (isPassiveName(name.text)) {
      report(fmt::format("'{}' is the passive rate; choose another name", name.text), name.range);
    }
  }

  Names parametersOf(const ProcessDefinition& process) {
    Names names;
    for (const Name& parameter : process.parameters) {
      checkFree(parameter);
      if (isIn(parameter.text, names)) {
        report(fmt::format("there are two parameters called '{}'", parameter.text),
               parameter.range);
      }
      names.push_back(parameter.text);
    }
    return names;
  }

  void checkNames(const Expression& expression, const Names& bound) {
    forEachName(expression, [&](const Expression& name) {
      if (isIn(name.text, bound)) {
        return;
      }
      if (specification_.rateIndex.contains(name.text)) {
        uses_[user_].insert(name.text);
      } else if (isPassiveName(name.text)) {
        report(fmt::format("a passive rate stands in a prefix, as (a, {0}) or (a, 2 * {0})",
                           name.text),
               name.range);
      } else if (!isIn(name.text, outerNames_)) {
        report(fmt::format("the rate or parameter '{}' is not defined{}", name.text,
                           suggestion(name.text, specification_.rates, bound, outerNames_)),
               name.range);
      }
    });
  }

  void checkNames(const Term& term, Names bound) {
    checkNames(term.value, bound);
    for (const Expression& argument : term.arguments) {
      checkNames(argument, bound);
    }
    if (term.sent) {
      checkNames(*term.sent, bound);
    }
    if (term.received) {
      checkFree(*term.received);
      bound.push_back(term.received->text);
    }
    if (term.passive && isIn("T", outerNames_)) {
      report("this rate is passive: in PEPA, 'T' never means the global of that name",
             term.value.range, Severity::Warning);
    }
    for (const Name& action : term.actions) {
      if (action.text == silentAction) {
        report("'tau' is the hidden action, so it cannot be shared or hidden", action.range);
      }
    }
    if (term.kind == Kind::Constant) {
      checkCall(term);
    }
    for (const Term& operand : term.operands) {
      checkNames(operand, bound);
    }
  }

  void checkCall(const Term& call) {
    const std::string& name = call.name.text;
    const ProcessDefinition* process = specification_.process(name);
    uses_[user_].insert(name);
    if (process == nullptr && name != inertProcess) {
      report(specification_.rateIndex.contains(name)
                 ? fmt::format("'{}' is a rate, but a process is needed here", name)
                 : fmt::format("the process '{}' is not defined{}", name,
                               suggestion(name, specification_.processes)),
             call.name.range);
    } else if (process != nullptr && process->parameters.size() != call.arguments.size()) {
      const std::size_t wanted = process->parameters.size();
      report(fmt::format("'{}' takes {}, but is given {}", name, counted(wanted, "argument"),
                         call.arguments.size()),
             call.range);
    }
  }

  void checkShapes() {
    for (const ProcessDefinition& process : specification_.processes) {
      shapeOf(process.name, 0);
    }
    shapeOf(specification_.system, 0);
    forEachTerm(specification_, [&](const Term& term) {
      for (const Term& operand : term.operands) {
        if (!term.isStructure() && !shapeOf(operand, 0).sequential) {
          report(operand.kind == Kind::Copies
                     ? "copies cannot stand inside a sequential component; if this is meant as an "
                       "argument, the process has no parameter for it"
                     : "cooperation and hiding cannot stand inside a sequential component, after a "
                       "prefix or a guard or in a choice; move this to the system equation",
                 operand.range);
        }
      }
    });
  }

  Shape shapeOf(const Term& term, int depth) {
    constexpr int deepest = 1500;
    Shape shape{!term.isStructure()};
    if (term.kind == Kind::Constant && depth < deepest) {
      shape = shapeOf(term.name, depth + 1);
    } else if (term.kind != Kind::Prefix) {
      for (const Term& operand : term.operands) {
        shape.height = std::max(shape.height, shapeOf(operand, depth + 1).height);
      }
    }
    if (depth + ++shape.height > deepest) {
      throw ModelError(
          fmt::format("the definitions are nested too deeply here, more than {} levels", deepest),
          path_, term.range);
    }
    return shape;
  }

  Shape shapeOf(const Name& name, int depth) {
    const ProcessDefinition* process = specification_.process(name.text);
    if (process == nullptr || shapes_.contains(name.text)) {
      return shapes_[name.text];
    }
    if (const auto first = std::ranges::find(open_, name.text); first != open_.end()) {
      throw ModelError(
          fmt::format(
              "unguarded recursion: '{0}' becomes itself with no action between ({1} = {0})",
              name.text, fmt::join(first, open_.end(), " = ")),
          path_, name.range);
    }
    open_.push_back(name.text);
    const Shape shape = shapeOf(process->body, depth);
    open_.pop_back();
    return shapes_[name.text] = shape;
  }

  void warnOfUnused() {
    const std::set<std::string> used = reachedFrom({""}, uses_);
    const auto warn = [&](const auto& definitions, std::string_view kind) {
      for (const auto& each : definitions) {
        if (!used.contains(each.name.text)) {
          report(
              fmt::format("the {} '{}' is not used by the system equation", kind, each.name.text),
              each.name.range, Severity::Warning);
        }
      }
    };
    warn(specification_.rates, "rate");
    warn(specification_.processes, "process");
  }

  const Specification& specification_;
  const Names& outerNames_;
  const KeyPath& path_;
  Diagnostics found_;
  std::string user_;  // The definition being checked. Empty for the system equation.
  std::map<std::string, std::set<std::string>> uses_;
  std::map<std::string, Shape> shapes_;
  Names open_;
};

}  // namespace

Diagnostics check(const Specification& specification, const std::vector<std::string>& outerNames,
                  const KeyPath& path) {
  return Check(specification, outerNames, path).run();
}

}  // namespace sojourn::pepa
