#include "editors/problems/quick_fix.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <utility>

#include "core/finding/project_text.h"
#include "core/language/builtins.h"
#include "core/language/code_tokens.h"
#include "core/language/parse_number.h"
#include "core/language/slip.h"
#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"
#include "core/renaming/removal.h"
#include "core/renaming/rename.h"
#include "editors/document/document.h"
#include "editors/theme/ask_text.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

struct Fixes {
  Q_DECLARE_TR_FUNCTIONS(Fixes)
};

std::string captured(const Diagnostic& problem, const char* pattern, int group = 1) {
  return QRegularExpression(pattern).match(textOf(problem.message)).captured(group).toStdString();
}

// The code is looked for when the fix is applied, since it may have been typed in since.
QuickFix rewriting(const QString& text, const KeyPath& path, SourceRange range,
                   const std::string& written, const std::string& meant) {
  return {text, [=](Project& project, const std::string&) {
            if (const auto found = codeAt(textsIn(project), path, range, written)) {
              replaceInCode(project, *found, meant);
            }
          }};
}

QuickFix addingGlobal(const std::string& name, const KeyPath& user) {
  const auto add = [=](Project& project, const std::string& value) {
    if (value.empty()) {
      throw ModelError(Fixes::tr("Enter a number or a formula.").toStdString(), {});
    }
    // A global sees only those above it.
    const auto before = std::ranges::find_if(project.globals, [&](const Global& global) {
      return user.size() > 1 && user[0] == "globals" && global.name == user[1];
    });
    evaluateConstant({.declarations = project.declarations,
                      .globals = std::vector(project.globals.begin(), before)},
                     value);
    const bool isFlag = value == "true" || value == "false";
    Global& added = *project.globals.insert(before, {name, isFlag ? "bool" : "double", value});
    // A whole number is an int only where code needs one, as for a count of tokens.
    if (parseNumber<int>(value)) {
      const std::size_t asReal = checkProject(project).size();
      added.type = "int";
      added.type = checkProject(project).size() < asReal ? "int" : "double";
    }
  };
  return {Fixes::tr("Add the global %1").arg(textOf(name)), add,
          Fixes::tr("Value of %1").arg(textOf(name))};
}

void addNameFixes(const Project& project, const Diagnostic& problem, QuickFixes& fixes) {
  const std::string meant = suggestionIn(problem);
  const std::string written = captured(problem, "'([^']+)'");
  const std::string noun = captured(problem, "^there is no (\\w+) '[^']+'(;|$)");
  const std::map<std::string, std::string> lists = {
      {"global", "globals"}, {"model", "models"},   {"reward", "rewards"},
      {"study", "studies"},  {"solver", "solvers"}, {"connection", "connections"}};
  if (!meant.empty() && problem.range) {
    // The range may be of more than the name, as of `Line[0].knid`.
    for (const std::string& name : {written, captured(problem, "'([^']+)'; did you")}) {
      const SourceRange range{problem.range->end - static_cast<std::uint32_t>(name.size()),
                              problem.range->end};
      if (name.size() <= problem.range->end &&
          codeAt(textsIn(project), problem.path, range, name)) {
        fixes.push_back(rewriting(changeToText(meant), problem.path, range, name, meant));
        break;
      }
    }
  } else if (!meant.empty() && lists.contains(noun)) {
    fixes.push_back(
        {changeToText(meant), [=, list = lists.at(noun)](Project& edited, const std::string&) {
           rename(edited, {list, written}, meant);
         }});
  }
  const std::string missing = noun == "global" ? written : unknownNameIn(problem);
  if (isName(missing) && !takenNames(project, {"globals"}).contains(missing)) {
    // One letter is always near some other, and `cov` near `cos`, so there the guess comes second.
    const bool isFarFetched = missing.size() <= 2 || isIn(meant, builtinFunctionNames());
    fixes.insert(isFarFetched ? fixes.begin() : fixes.end(), addingGlobal(missing, problem.path));
  }
}

void addCodeFixes(const Project& project, const Diagnostic& problem, QuickFixes& fixes) {
  if (!problem.range) {
    return;
  }
  const std::string last = captured(problem, "^expected ';' after '(.+)'$");
  if (!last.empty()) {
    fixes.push_back(
        rewriting(Fixes::tr("Add the semicolon"), problem.path, *problem.range, last, last + ";"));
  }
  if (problem.slip == slip::integerDivision &&
      codeAt(textsIn(project), problem.path, *problem.range, problem.about)) {
    const Token first = tokenize(problem.about).front();
    const std::string real =
        first.kind == TokenKind::Number && parseNumber<int>(first.text) && first.text[0] != '0'
            ? std::string(problem.about).insert(first.range.end, ".0")
            : "(double)" + problem.about;
    fixes.push_back(rewriting(Fixes::tr("Keep the fraction"), problem.path, *problem.range,
                              problem.about, real));
  }
}

void addRewardFixes(const Diagnostic& problem, QuickFixes& fixes) {
  const KeyPath& path = problem.path;
  const auto offer = [&](const QString& text,
                         const std::function<void(RewardDefinition&)>& change) {
    fixes.push_back({text, [name = path[1], change](Project& project, const std::string&) {
                       if (RewardDefinition* reward = findNamed(project.rewards, name)) {
                         change(*reward);
                       }
                     }});
  };
  if (problem.message.starts_with("it does not say when to measure")) {
    offer(Fixes::tr("Measure the steady state"), [](auto& reward) { reward.steadyState = true; });
  } else if (problem.message.starts_with("a first time has no steady state")) {
    offer(Fixes::tr("Leave out the steady state"),
          [](auto& reward) { reward.steadyState = false; });
  } else if (problem.message.ends_with("swap the two") && path.size() == 4) {
    offer(Fixes::tr("Swap the two"), [path](RewardDefinition& reward) {
      auto& pairs = path[2] == "interval"
                        ? reward.interval
                        : (path[2] == "average" ? reward.average : reward.between);
      if (const auto index = indexIn(path[3], pairs.size())) {
        std::swap(pairs[*index].low, pairs[*index].high);
      }
    });
  } else if (const std::string gone = captured(problem, "has no (?:activity|action) '([^']+)'");
             !gone.empty() && path.size() == 4 && path[2] == "impulses") {
    if (const std::string meant = suggestionIn(problem); !meant.empty()) {
      offer(changeToText(meant), [path, meant](RewardDefinition& reward) {
        ImpulseTarget target = ImpulseTarget::parse(path[3], {});
        target.action = meant;
        replaceNames({{path[3], target.key()}}, reward.impulses);
      });
    }
    offer(Fixes::tr("Remove the impulse"),
          [path](RewardDefinition& reward) { eraseNamed(reward.impulses, {path[3]}); });
  }
}

// Two entries of one table must not get the same key, or the file could not be read again.
bool canBeReread(const Project& project) {
  try {
    parseProject(formatProject(project));
  } catch (const ModelError&) {
    return false;
  }
  return true;
}

}  // namespace

std::string unknownNameIn(const Diagnostic& problem) {
  return captured(problem, "^(?:unknown name|the rate or parameter) '(\\w+)'(?:$|;| is not def)");
}

std::string suggestionIn(const Diagnostic& problem) {
  return captured(problem, "; did you mean '(.+)'\\?");
}

QString changeToText(const std::string& name) {
  return Fixes::tr("Change to %1").arg(textOf(name));
}

QuickFixes commonFixes(const Project& project, const Diagnostic& problem) {
  QuickFixes fixes;
  addNameFixes(project, problem, fixes);
  addCodeFixes(project, problem, fixes);
  if (problem.path.size() > 1 && problem.path[0] == "rewards") {
    addRewardFixes(problem, fixes);
  }
  return fixes;
}

QString applyFix(Document& document, const QuickFix& fix, QWidget* parent) {
  const auto apply = [&](const QString& answer) {
    Project fixed = document.project();
    try {
      fix.apply(fixed, answer.toStdString());
    } catch (const ModelError& error) {
      return textOf(error.diagnostics().at(0).message);
    }
    if (fixed == document.project() || !canBeReread(fixed)) {
      return Fixes::tr("“%1” cannot be done here. Click the problem to mend it by hand.")
          .arg(fix.text);
    }
    document.edit(fix.text, [&](Project& project) { project = std::move(fixed); });
    return QString();
  };
  if (fix.question.isEmpty()) {
    return apply({});
  }
  askForText(parent, fix.text, fix.question, {}, apply);
  return {};
}

}  // namespace sojourn::editors
