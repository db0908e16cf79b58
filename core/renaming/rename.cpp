#include "core/renaming/rename.h"

#include <set>

#include "core/language/code_tokens.h"
#include "core/language/lexer.h"
#include "core/project/accepted.h"
#include "core/project/formalism.h"
#include "core/renaming/code_names.h"

namespace sojourn {
namespace {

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

  void ofModel(ModelDefinition& owner, const ItemList& list) {
    if (list.kind == NameKind::Variable) {
      variable(owner.name);
    } else if (list.kind == NameKind::Action) {
      action(owner.name);
    } else if (list.kind == NameKind::Part) {
      visitCode(project_, rewriter(Kind::Part, {owner.name}));
      visitActionsOfParts(rewriter(Kind::Part, {owner.name}));
    }
    owner.body.formalism().followRenaming(owner.body, list.key, names_);
    list.forEach(owner.body, [&](std::string& name, Comments*) { replace(name); });
  }

  void ofOwnName(ModelDefinition& owner, NameKind kind) {
    std::set<std::string> owners = {owner.name};
    if (kind == NameKind::Variable) {
      variable(owner.name);
    } else if (kind == NameKind::Action) {
      action(owner.name);
    } else if (kind == NameKind::Counted) {
      population(owners);
    }
    for (const std::string& name : owners) {
      Body& body = findNamed(project_.models, name)->body;
      Code& source = const_cast<Code&>(*body.formalism().language.source(body));
      CodeRewriter text(source);
      for (const OwnName& own : ownNamesOf(body)) {
        if (own.kind == kind && names_.contains(own.identifier)) {
          text.replace(own.range, names_.at(own.identifier));
        }
      }
      source = text.finish();
    }
  }

 private:
  // A count takes in every model that has the population, so then they are all renamed.
  void population(std::set<std::string>& owners) {
    std::set<std::string> all;
    for (const ModelDefinition& each : project_.models) {
      if (each.body.formalism().language.source) {
        all.insert(each.name);
      }
    }
    const CodeVisitor rewrite = rewriter(Kind::Counted, all);
    visitCode(project_, [&](const std::string& home, Code& code) {
      const Code before = code;
      rewrite(home, code);
      owners = code == before ? owners : all;
    });
  }

  void replace(std::string& name) const { replaceName(names_, name); }

  template <typename Items>
  void among(Items&& items) const {
    replaceNames(names_, items);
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

  void visitActionsOfParts(const CodeVisitor& visit) {
    const TextVisitor::Visit skip = [](Code&) {};
    for (ModelDefinition& model : project_.models) {
      model.body.formalism().forEachCode(
          model.body, {skip, skip, [&](Code& member) { visit(model.name, member); }});
    }
  }

  void visitInner(
      const std::function<void(const std::string& parent, const InnerModel&)>& visit) const {
    for (ModelDefinition& parent : project_.models) {
      forEachInner(parent.body, [&](const InnerModel& inner) { visit(parent.name, inner); });
    }
  }

  // A variable that is passed on has the same name in the composed model.
  void collectOwners(const std::string& model, std::set<std::string>& owners) const {
    if (!owners.insert(model).second) {
      return;
    }
    visitInner([&](const std::string& parent, const InnerModel& inner) {
      if (inner.model == model && std::ranges::any_of(inner.passedOn, [&](const Code& name) {
            return names_.contains(name);
          })) {
        collectOwners(parent, owners);
      }
    });
  }

  // The name under which a piece such as Load[k] is passed on changes with the piece's text.
  void visitPieces(const CodeVisitor& visit) {
    visitInner([&](const std::string& parent, const InnerModel& inner) {
      for (Code& written : inner.passedOn) {
        Code piece = written;
        const std::string shown = shownName(piece);
        visit(inner.model, piece);
        if (shown != written && piece != written) {
          Renamer(project_, {{shown, shownName(piece)}}).variable(parent);
          written = piece;
        }
      }
    });
  }

  void variable(const std::string& model) {
    std::set<std::string> owners;
    collectOwners(model, owners);
    visitCode(project_, rewriter(Kind::Variable, owners));
    visitPieces(rewriter(Kind::Variable, owners));
    visitInner([&](const std::string& /*parent*/, const InnerModel& inner) {
      if (owners.contains(inner.model)) {
        among(inner.passedOn);
        if (inner.variable != nullptr) {
          replace(*inner.variable);
        }
      }
    });
  }

  void action(const std::string& model) {
    visitActionsOfParts(rewriter(Kind::Variable, {model}));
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
        among(names);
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
    visitInner(
        [&](const std::string& /*parent*/, const InnerModel& inner) { replace(inner.model); });
    among(project_.models);
  }

  Project& project_;
  NewNames names_;
};

// What a warning is about is a name or a piece of code, which must go on matching.
void followInAccepted(Project& project, const KeyPath& item, const std::string& name) {
  const ItemList* list = item.size() == 4 ? listAt(project, item) : nullptr;
  const bool isVariable = list != nullptr && list->kind == NameKind::Variable;
  for (AcceptedSlip& entry : project.accepted) {
    const bool seesIt =
        item[0] == "globals" ||
        (isVariable && (liesIn(entry, {item[0], item[1]}) || liesIn(entry, {"rewards"})));
    if (seesIt) {
      CodeRewriter about(entry.about);
      for (const Token& token : tokenize(entry.about)) {
        if (token.text == item.back()) {
          about.replace(token.range, name);
        }
      }
      entry.about = about.finish();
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
    for (PlotDefinition& plot : project.plots) {
      followRenaming(plot, item[0], {{item[1], name}});
    }
  } else if (item.size() == 4) {
    renameInList(project, {item[0], item[1], item[2]}, {{item[3], name}});
  }
}

void renameOwnName(Project& project, const std::string& model, NameKind kind,
                   const std::string& identifier, const std::string& name) {
  if (ModelDefinition* owner = findNamed(project.models, model);
      owner != nullptr && owner->body.formalism().language.source) {
    Renamer(project, {{identifier, name}}).ofOwnName(*owner, kind);
  }
}

void renameInList(Project& project, const KeyPath& list, const NewNames& names) {
  if (const ItemList* items = listAt(project, list)) {
    Renamer(project, names).ofModel(*findNamed(project.models, list[1]), *items);
  }
}

}  // namespace sojourn
