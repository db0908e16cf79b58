#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "core/formalisms/composition/lowering.h"
#include "core/formalisms/composition/sharing.h"
#include "core/lowering/unordered.h"
#include "core/model/written_properties.h"
#include "core/project/formalism.h"
#include "core/project/name_finder.h"
#include "core/project/project.h"

namespace sojourn::composition {
namespace {

using ModelAndVariable = std::pair<std::string, std::string>;

void addMembers(const Join& join, const std::vector<std::string>& members, NameFinder& finder,
                std::vector<ModelAndVariable>& open) {
  for (const std::string& member : members) {
    const std::size_t dot = member.find('.');
    if (const Part* part = finder.find(join.parts, member.substr(0, dot))) {
      open.emplace_back(part->model, member.substr(dot + 1));
    }
  }
}

// Whether a plain place is among a shared variable's members, at any depth. The variable then
// counts tokens, whatever formalism its other members come from.
bool includesPlainPlace(const Project& project, const Join& join,
                        const std::vector<std::string>& members, NameFinder& finder) {
  std::vector<ModelAndVariable> open;
  addMembers(join, members, finder, open);
  for (std::set<ModelAndVariable> seen; !open.empty();) {
    const auto [name, variable] = open.back();
    open.pop_back();
    const ModelDefinition* model = finder.find(project.models, name);
    if (model == nullptr || !seen.emplace(name, variable).second) {
      continue;
    }
    if (model->body.formalism().countsTokens(model->body, variable, finder)) {
      return true;
    }
    if (const auto* rep = model->body.getIf<Rep>()) {
      open.emplace_back(rep->model, variable);
    } else if (const auto* inner = model->body.getIf<Join>()) {
      if (const SharedVariable* innerShared = finder.find(inner->shared, variable)) {
        addMembers(*inner, innerShared->members, finder, open);
      }
    }
  }
  return false;
}

ModelError noSuchPart(const Join& join, const std::string& name, const std::string& mention,
                      const KeyPath& path) {
  return {fmt::format("'{}': there is no part '{}'{}", mention, name,
                      didYouMean(name, namesOf(join.parts))),
          path};
}

// A part's code depends on how the join treats its variables, and the join's variables take their
// types from the parts. So treatments are planned from the text, before the parts are lowered.
class JoinLowering {
 public:
  JoinLowering(const Join& join, ModelLowering& lowering, ComponentBuilder& builder)
      : join_(join),
        lowering_(lowering),
        builder_(builder),
        environment_(builder.compiler().environment()),
        path_(builder.component().path),
        members_(join.shared.size()) {}

  void run() {
    if (join_.parts.empty()) {
      builder_.compiler().report(Severity::Error, "it has no parts", path_);
    }
    for (const Part& part : join_.parts) {
      builder_.checkName(part.name, path_ / "parts" / part.name);
      parts_[part.name];
    }
    plan();
    for (const Part& part : join_.parts) {
      Planned& planned = parts_[part.name];
      planned.child.name = part.name;
      planned.lowered = environment_.attempt([&] {
        planned.child.component =
            lowering_.lowerPart(part.model, planned.usage, path_ / "parts" / part.name);
      });
    }
    for (std::size_t i = 0; i < members_.size(); ++i) {
      if (!environment_.attempt([&] { addShared(join_.shared[i], members_[i]); })) {
        builder_.scope().variables.try_emplace(join_.shared[i].name);
      }
    }
    ComputedVariables computed;
    for (const Computation& computation : computations_) {
      computed.paths.push_back(computation.path);
      environment_.attempt([&] { link(computation); });
    }
    builder_.component().properties.set(std::move(computed));
    for (const Part& part : join_.parts) {
      environment_.attempt([&] { addPart(part); });
    }
    for (const Computation& computation : computations_) {
      environment_.attempt([&] { compile(computation); });
    }
    for (const SynchronizedAction& action : join_.synchronized) {
      environment_.attempt([&] { addSynchronized(action, lowering_, builder_); });
    }
  }

 private:
  struct Planned {
    Usage usage;
    Child child;
    std::set<std::uint32_t> taken;
    bool lowered = false;
  };

  struct Computation {
    const ComputedVariable* written = nullptr;
    KeyPath path;
    Reference target;
    RoutineId getter = 0;
    std::optional<RoutineId> setter;
  };

  Planned& partOf(const std::string& name, const std::string& mention, const KeyPath& path) {
    const auto found = parts_.find(name);
    if (found == parts_.end()) {
      throw noSuchPart(join_, name, mention, path);
    }
    return found->second;
  }

  void plan() {
    for (const ComputedVariable& computed : join_.computed) {
      environment_.attempt([&] { planComputed(computed); });
    }
    for (std::size_t i = 0; i < members_.size(); ++i) {
      const SharedVariable& shared = join_.shared[i];
      const KeyPath path = path_ / "shared" / shared.name;
      Treatment treatment = builder_.treatmentOf(shared.name);
      treatment.countsTokens |=
          includesPlainPlace(lowering_.project(), join_, shared.members, lowering_.finder());
      for (const std::string& text : shared.members) {
        environment_.attempt([&] {
          Reference member = parseReference(text, true, path);
          passDown(treatment, member, path, partOf(member.part, text, path).usage);
          members_[i].push_back(std::move(member));
        });
      }
    }
    for (const SynchronizedAction& action : join_.synchronized) {
      for (const std::string& member : action.members) {
        const std::size_t dot = member.find('.');
        if (const auto part = parts_.find(member.substr(0, dot)); part != parts_.end()) {
          part->second.usage.absorbed.insert(member.substr(dot + 1));
        }
      }
    }
  }

  void planComputed(const ComputedVariable& computed) {
    Computation computation{&computed, path_ / "computed" / computed.name};
    computation.target = parseReference(computed.name, true, computation.path);
    if (!computation.target.steps.empty()) {
      throw ModelError("only a whole variable can be computed", computation.path);
    }
    Planned& part = partOf(computation.target.part, computed.name, computation.path);
    computation.getter = lowering_.reserveAccessor(computation.path);
    if (!isBlank(computed.inverse)) {
      computation.setter = lowering_.reserveAccessor(computation.path);
    }
    part.usage.variables[computation.target.variable] = {
        .getter = computation.getter,
        .setter = computation.setter,
        .readOnlyBecause = computation.setter
                               ? ""
                               : fmt::format("'{}' computes it as '{}', and gives no inverse",
                                             builder_.component().name, computed.name),
        .shared = true};
    computations_.push_back(std::move(computation));
  }

  Piece pieceOf(const Reference& reference, const KeyPath& path) {
    const Planned& part = parts_.at(reference.part);
    if (!part.lowered) {
      throw AlreadyReported{};
    }
    return findPiece(lowering_, part.child.component, reference, path);
  }

  void addShared(const SharedVariable& written, const std::vector<Reference>& members) {
    const KeyPath path = path_ / "shared" / written.name;
    if (written.members.empty()) {
      throw ModelError("it has no members", path);
    }
    if (members.empty()) {
      throw AlreadyReported{};
    }
    const Piece first = pieceOf(members[0], path);
    const Variable* shared = addSharedVariable(builder_, written.name, first, path);
    for (std::size_t i = 0; shared != nullptr && i < members.size(); ++i) {
      environment_.attempt([&] {
        const Piece piece = pieceOf(members[i], path);
        checkAgreement(first, piece, path);
        Planned& part = parts_.at(members[i].part);
        bindPiece(*shared, piece, path, part.child, part.taken, environment_);
      });
    }
  }

  void link(const Computation& computation) {
    const Piece target = pieceOf(computation.target, computation.path);
    if (!target.type->isNumber()) {
      throw ModelError(fmt::format("only a number can be computed, but this has the type {}",
                                   describe(*target.type)),
                       computation.path);
    }
    parts_.at(computation.target.part)
        .child.shares.push_back({target.variable->entry, Share::parentFrame});
  }

  void addPart(const Part& written) {
    const KeyPath path = path_ / "parts" / written.name;
    Scope& scope = builder_.scope();
    Planned& part = parts_.at(written.name);
    if (scope.variables.contains(written.name)) {
      throw ModelError("a shared variable has this name too; rename one", path);
    }
    if (!part.lowered) {
      scope.variables.try_emplace(written.name);
      return;
    }
    Component& component = builder_.component();
    const std::uint32_t size = lowering_.model().components[part.child.component].frameSize;
    const std::shared_ptr<const Scope> inner = lowering_.sharedScopeOf(part.child.component);
    scope.parts[written.name] = {inner, component.frameSize};
    if (hinted_.insert(part.child.component).second) {
      for (const auto& variable : inner->variables) {
        scope.hints.try_emplace(variable.first, fmt::format("it belongs to a part; write {}.{}",
                                                            written.name, variable.first));
      }
      scope.hints.insert(inner->hints.begin(), inner->hints.end());
    }
    part.child.frameOffset = component.frameSize;
    component.frameSize += size;
    component.children.push_back(std::move(part.child));
  }

  void compile(const Computation& computation) {
    const Scope& scope = builder_.scope();
    const auto part = scope.parts.find(computation.target.part);
    if (part == scope.parts.end()) {
      return;
    }
    const auto* target = findValue(part->second.scope->variables, computation.target.variable);
    if (target == nullptr || !target->type || !target->type->isNumber()) {
      return;
    }
    Compiler& compiler = builder_.compiler();
    const KeyPath& path = computation.path;
    Routine getter = compiler.compileGetter(
        {computation.written->value, computation.setter ? path / "value" : path}, target->type,
        builder_.context());
    environment_.program().routines[computation.getter] = std::move(getter);
    if (computation.setter) {
      Routine setter = compiler.compileSetter({computation.written->inverse, path / "inverse"},
                                              target->type, builder_.context());
      if (writesUnordered(setter, scope, environment_.program())) {
        compiler.report(Severity::Error,
                        "an inverse cannot change a variable that holds an unordered collection",
                        path / "inverse");
      }
      environment_.program().routines[*computation.setter] = std::move(setter);
    }
  }

  const Join& join_;
  ModelLowering& lowering_;
  ComponentBuilder& builder_;
  Environment& environment_;
  KeyPath path_;
  std::map<std::string, Planned> parts_;
  std::vector<std::vector<Reference>> members_;  // Of each shared variable.
  std::vector<Computation> computations_;
  std::set<std::uint32_t> hinted_;  // The components whose names are among the hints.
};

}  // namespace

void lowerJoin(const Join& join, ModelLowering& lowering, ComponentBuilder& builder) {
  JoinLowering(join, lowering, builder).run();
}

void checkShareable(const Join& join, const std::vector<std::string>& members,
                    ModelLowering& lowering) {
  const auto hasPlainPlace = [&](const std::vector<std::string>& some) {
    return includesPlainPlace(lowering.project(), join, some, lowering.finder());
  };
  const bool countsTokens = hasPlainPlace(members);
  // Lowering one model may move the variables of another, so all are lowered first.
  std::vector<std::pair<std::uint32_t, Reference>> lowered;
  for (const std::string& text : members) {
    Reference member = parseReference(text, true, {});
    const Part* part = lowering.finder().find(join.parts, member.part);
    if (part == nullptr) {
      throw noSuchPart(join, member.part, text, {});
    }
    // Of a treatment, only this can change a type. Without it, each model is lowered just once.
    Usage usage;
    if (countsTokens && !hasPlainPlace({text})) {
      passDown({.countsTokens = true}, member, {}, usage);
    }
    lowered.emplace_back(lowering.lowerPart(part->model, usage, {}), std::move(member));
  }
  for (const auto& [component, member] : lowered) {
    const Piece first = findPiece(lowering, lowered[0].first, lowered[0].second, {});
    checkAgreement(first, findPiece(lowering, component, member, {}), {});
  }
}

}  // namespace sojourn::composition
