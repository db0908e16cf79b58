#include "editors/san/san_fixes.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <fmt/format.h>

#include "core/formalisms/san/net.h"
#include "core/language/lexer.h"
#include "core/language/parse_number.h"
#include "core/renaming/free_names.h"
#include "core/renaming/removal.h"
#include "core/renaming/rename.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

class NetFixes {
  Q_DECLARE_TR_FUNCTIONS(NetFixes)

 public:
  NetFixes(const Project& project, const Diagnostic& problem)
      : project_(project), problem_(problem), model_{"models", problem.path[1]} {}

  QuickFixes find() {
    static const QRegularExpression absent("^there is no (place|input gate|output gate) '([^']+)'");
    const KeyPath& path = problem_.path;
    if (const auto match = absent.match(textOf(problem_.message)); match.hasMatch()) {
      forMissing(match.captured(1).replace(' ', '_').toStdString() + "s",
                 match.captured(2).toStdString());
    } else if (path.size() > 2 && path[2] != "places" && !unknownNameIn(problem_).empty()) {
      offerItem("places", unknownNameIn(problem_));
    } else if (problem_.message == "no activity uses this gate") {
      offer(tr("Remove the gate"), [path](Project& project) { removeItems(project, {path}); });
    } else if (problem_.message.starts_with("the case probabilities add up to") &&
               path.size() >= 4 && path[2] == "activities") {
      offerRest();
    }
    return fixes_;
  }

 private:
  void offer(const QString& text, const std::function<void(Project&)>& change) {
    fixes_.push_back({text, [change, model = model_[1]](Project& project, const std::string&) {
                        if (findBody<san::Net>(project, model) != nullptr) {
                          change(project);
                        }
                      }});
  }

  void offerItem(const std::string& list, const std::string& name) {
    if (!isName(name) || takenNames(project_, model_ / list).contains(name)) {
      return;
    }
    offer((list == "places" ? tr("Add the place %1") : tr("Add the gate %1")).arg(textOf(name)),
          [=, model = model_[1]](Project& project) {
            san::Net& net = *findBody<san::Net>(project, model);
            if (list == "places") {
              net.places.push_back({name});
            } else {
              (list == "input_gates" ? net.inputGates : net.outputGates).push_back({name});
            }
          });
  }

  void forMissing(const std::string& list, const std::string& name) {
    const KeyPath item = model_ / list / name;
    if (const std::string meant = suggestionIn(problem_); !meant.empty()) {
      offer(changeToText(meant), [=](Project& project) { rename(project, item, meant); });
    }
    offerItem(list, name);
    // Removing an item takes the arcs to it, whether or not it is there.
    offer(tr("Remove the arcs to %1").arg(textOf(name)),
          [item](Project& project) { removeItems(project, {item}); });
  }

  void offerRest() {
    const KeyPath& path = problem_.path;
    const san::Activity* activity =
        findNamed(findBody<san::Net>(project_, path[1])->activities, path[3]);
    if (activity == nullptr) {
      return;
    }
    double rest = 1;
    std::string formulas;
    for (std::size_t i = 0; i + 1 < activity->cases.size(); ++i) {
      const Code& share = activity->cases[i].probability;
      if (const auto number = parseNumber<double>(share)) {
        rest -= *number;
      } else {
        formulas += isName(share) ? " - " + share : " - (" + share + ")";
      }
    }
    const Code last = fmt::format("{:.12g}{}", rest, formulas);
    if (rest >= 0) {
      offer(tr("Give the last case %1").arg(textOf(last)), [path, last](Project& project) {
        if (auto* found = findNamed(findBody<san::Net>(project, path[1])->activities, path[3])) {
          found->cases.back().probability = last;
        }
      });
    }
  }

  const Project& project_;
  const Diagnostic& problem_;
  KeyPath model_;
  QuickFixes fixes_;
};

}  // namespace

QuickFixes netFixes(const Project& project, const Diagnostic& problem) {
  const bool inNet = problem.path.size() > 1 && problem.path[0] == "models" &&
                     findBody<san::Net>(project, problem.path[1]) != nullptr;
  return inNet ? NetFixes(project, problem).find() : QuickFixes();
}

}  // namespace sojourn::editors
