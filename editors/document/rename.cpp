#include "editors/document/rename.h"

#include <set>

#include "core/formalisms/composition/shown_name.h"
#include "core/language/lexer.h"
#include "core/project_file/accepted.h"
#include "core/renaming/code_names.h"
#include "editors/document/code_visitor.h"
#include "editors/document/items.h"

namespace sojourn::editors {
namespace {

using composition::Join;
using composition::Rep;
using Kind = NameUse::Kind;

// Uses are rewritten before the item itself, while they still resolve to it.
class Renamer {
 public:
  Renamer(Project& project, NewNames names) : project_(project), names_(std::move(names)) {}

  void ofProject(const std::string& kind) {
    if (kind == "globals") {
      global();
    } else if (kind == "models") {
      model();
    } else if (kind == "rewards") {
      reward();
    } else if (kind == "studies") {
      among(project_.studies);
      inEach(project_.solvers, &SolverDefinition::study);
    } else if (kind == "connections") {
      among(project_.connections);
      inEach(project_.studies, &StudyDefinition::connection);
      inEach(project_.solvers, &SolverDefinition::connection);
    } else if (kind == "solvers") {
      among(project_.solvers);
      for (ConnectionDefinition& connection : project_.connections) {
        inEach(connection.feeds, &Feed::solver);
      }
    }
  }

  void ofCode(const CodeVisitor& rewrite) {
    visitPieces(rewrite);
    visitCode(project_, rewrite);
  }

  void ofNet(san::Net& net, const std::string& model, const std::string& kind) {
    if (kind == "places") {
      variable(model);
      place(net);
    } else if (kind == "input_gates") {
      among(net.inputGates);
      for (san::Activity& activity : net.activities) {
        among(activity.inputGates);
      }
    } else if (kind == "output_gates") {
      among(net.outputGates);
      for (san::Activity& activity : net.activities) {
        for (san::Case& outcome : activity.cases) {
          among(outcome.outputGates);
        }
      }
    } else if (kind == "activities" || kind == "groups") {
      action(model);
      kind == "groups" ? among(net.groups) : among(net.activities);
      for (san::Group& group : net.groups) {
        replaceAll(group.members);
      }
    }
  }

  void ofJoin(Join& join, const std::string& model, const std::string& kind) {
    if (kind == "shared") {
      variable(model);
      among(join.shared);
    } else if (kind == "synchronized") {
      action(model);
      among(join.synchronized);
    } else if (kind == "parts") {
      visitCode(project_, rewriter(Kind::Part, {model}));
      visitSynchronizedMembers(rewriter(Kind::Part, {model}));
      among(join.parts);
    }
  }

 private:
  void replace(std::string& name) const {
    if (const auto renamed = names_.find(name); renamed != names_.end()) {
      name = renamed->second;
    }
  }

  void replaceAll(std::vector<std::string>& names) const {
    for (std::string& name : names) {
      replace(name);
    }
  }

  template <typename Items>
  void among(Items& items) const {
    for (auto& item : items) {
      replace(item.name);
    }
  }

  template <typename Item>
  void inEach(std::vector<Item>& items, std::string Item::*reference) const {
    for (Item& item : items) {
      replace(item.*reference);
    }
  }

  CodeVisitor rewriter(Kind kind, const std::set<std::string>& owners) const {
    return [this, kind, owners](const std::string& model, Code& code) {
      if (names_.size() == 1 && code.find(names_.begin()->first) == Code::npos) {
        return;
      }
      std::vector<NameUse> uses = nameUses(project_, model, code);
      std::reverse(uses.begin(), uses.end());
      for (const NameUse& use : uses) {
        if (use.kind == kind && names_.contains(use.name) && owners.contains(use.model)) {
          code.replace(use.range.begin, use.name.size(), names_.at(use.name));
        }
      }
    };
  }

  void visitSynchronizedMembers(const CodeVisitor& visit) {
    for (ModelDefinition& model : project_.models) {
      if (auto* join = std::get_if<Join>(&model.body)) {
        for (composition::SynchronizedAction& action : join->synchronized) {
          for (std::string& member : action.members) {
            visit(model.name, member);
          }
        }
      }
    }
  }

  // A Rep shows a shared variable to its parent under the child's name for it.
  void collectOwners(const std::string& model, std::set<std::string>& owners) const {
    if (!owners.insert(model).second) {
      return;
    }
    for (const ModelDefinition& parent : project_.models) {
      const auto* rep = std::get_if<Rep>(&parent.body);
      if (rep != nullptr && rep->model == model &&
          std::ranges::any_of(rep->shared,
                              [&](const auto& name) { return names_.contains(name); })) {
        collectOwners(parent.name, owners);
      }
    }
  }

  // The name under which a Rep shows a piece, such as Load[k], changes with the piece's text.
  void visitPieces(const CodeVisitor& visit) {
    for (ModelDefinition& parent : project_.models) {
      auto* rep = std::get_if<Rep>(&parent.body);
      for (std::size_t i = 0; rep != nullptr && i < rep->shared.size(); ++i) {
        std::string piece = rep->shared[i];
        const std::string shown = composition::shownName(piece);
        visit(rep->model, piece);
        if (shown != rep->shared[i] && piece != rep->shared[i]) {
          Renamer(project_, {{shown, composition::shownName(piece)}}).variable(parent.name);
          rep->shared[i] = piece;
        }
      }
    }
  }

  void variable(const std::string& model) {
    std::set<std::string> owners;
    collectOwners(model, owners);
    visitCode(project_, rewriter(Kind::Variable, owners));
    visitPieces(rewriter(Kind::Variable, owners));
    for (ModelDefinition& parent : project_.models) {
      if (auto* rep = std::get_if<Rep>(&parent.body); rep && owners.contains(rep->model)) {
        replaceAll(rep->shared);
        replace(rep->index);
      }
    }
  }

  void place(san::Net& net) const {
    among(net.places);
    for (auto* gates : {&net.inputGates, &net.outputGates}) {
      for (san::Gate& gate : *gates) {
        among(gate.places);
      }
    }
    for (san::Activity& activity : net.activities) {
      among(activity.inputs);
      among(activity.inhibitors);
      for (san::Case& outcome : activity.cases) {
        among(outcome.outputs);
      }
    }
  }

  void action(const std::string& model) {
    visitSynchronizedMembers(rewriter(Kind::Variable, {model}));
    retargetImpulses(project_, [&](ImpulseTarget& target) {
      if (target.model == model) {
        replace(target.action);
      }
      return true;
    });
  }

  void global() {
    visitPieces(rewriter(Kind::Global, {""}));
    visitCode(project_, rewriter(Kind::Global, {""}));
    among(project_.globals);
    for (StudyDefinition& study : project_.studies) {
      if (auto* range = std::get_if<RangeStudy>(&study.body)) {
        among(range->values);
      } else if (auto* design = std::get_if<DesignStudy>(&study.body)) {
        among(design->factors);
      } else {
        auto* set = std::get_if<SetStudy>(&study.body);
        auto& names =
            set != nullptr ? set->columns : std::get<SensitivityStudy>(study.body).globals;
        replaceAll(names);
      }
    }
    for (ConnectionDefinition& connection : project_.connections) {
      among(connection.feeds);
    }
  }

  void reward() {
    among(project_.rewards);
    for (StudyDefinition& study : project_.studies) {
      if (auto* design = std::get_if<DesignStudy>(&study.body)) {
        replace(design->response.reward);
      }
    }
    for (ConnectionDefinition& connection : project_.connections) {
      for (Feed& feed : connection.feeds) {
        replace(feed.source.reward);
      }
    }
    for (SolverDefinition& solver : project_.solvers) {
      among(solver.rewards);
    }
  }

  void model() {
    visitCode(project_, rewriter(Kind::Model, {""}));
    retargetImpulses(project_, [&](ImpulseTarget& target) {
      replace(target.model);
      return true;
    });
    for (RewardDefinition& reward : project_.rewards) {
      replace(reward.model);
      among(reward.rateByModel);
    }
    for (ModelDefinition& parent : project_.models) {
      if (auto* rep = std::get_if<Rep>(&parent.body)) {
        replace(rep->model);
      } else if (auto* join = std::get_if<Join>(&parent.body)) {
        for (composition::Part& part : join->parts) {
          replace(part.model);
        }
      }
    }
    among(project_.models);
  }

  Project& project_;
  NewNames names_;
};

// What a warning is about is a name or a piece of code, which must go on matching.
void followInAccepted(Project& project, const KeyPath& item, const std::string& name) {
  const bool isVariable = item.size() == 4 && (item[2] == "places" || item[2] == "shared");
  for (AcceptedSlip& entry : project.accepted) {
    const bool seesIt =
        item[0] == "globals" ||
        (isVariable && (liesIn(entry, {item[0], item[1]}) || liesIn(entry, {"rewards"})));
    if (seesIt) {
      std::string about;
      std::size_t copied = 0;
      for (const Token& token : tokenize(entry.about)) {
        if (token.text == item.back()) {
          about += entry.about.substr(copied, token.range.begin - copied) + name;
          copied = token.range.end;
        }
      }
      entry.about = about + entry.about.substr(copied);
    }
    if (liesIn(entry, item)) {
      entry.item.replace(dotted(item).size() - item.back().size(), item.back().size(), name);
    }
  }
}

}  // namespace

void rewriteCode(Project& project, const CodeVisitor& rewrite) {
  Renamer(project, {}).ofCode(rewrite);
}

void rename(Project& project, const KeyPath& item, const std::string& name) {
  if (!item.empty()) {
    followInAccepted(project, item, name);
  }
  if (item.size() == 2) {
    Renamer(project, {{item[1], name}}).ofProject(item[0]);
  } else if (auto* model = item.size() == 4 ? findNamed(project.models, item[1]) : nullptr) {
    Renamer renamer(project, {{item[3], name}});
    if (auto* net = std::get_if<san::Net>(&model->body)) {
      renamer.ofNet(*net, item[1], item[2]);
    } else if (auto* join = std::get_if<Join>(&model->body)) {
      renamer.ofJoin(*join, item[1], item[2]);
    }
  }
}

void renameInNet(Project& project, const KeyPath& list, const NewNames& names) {
  Renamer(project, names).ofNet(*findNet(project, list[1]), list[1], list[2]);
}

}  // namespace sojourn::editors
