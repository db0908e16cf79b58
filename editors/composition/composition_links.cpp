#include "core/formalisms/composition/composition.h"
#include "editors/composition/catalogue.h"
#include "editors/composition/composition_notation.h"
#include "editors/composition/sharing_grid.h"
#include "editors/composition/structure.h"

// A line does not say which variable or activity it means. It takes the likeliest, and is selected,
// so that the inspector shows the choice.
namespace sojourn::editors {
namespace {

using composition::Join;
using Names = std::vector<std::string>;

struct Proposal {
  ItemPath item;  // The shared variable or the action; a new variable has no name yet.
  Names members;
  QString problem;
};

std::string memberName(const std::string& part, const std::string& name) {
  return part + "." + name;
}

Names freeVariables(Catalogue& catalogue, const Join& join, const std::string& part) {
  Names free;
  for (const std::string& name : catalogue.variablesOf(findNamed(join.parts, part)->model)) {
    if (!isBound(join, memberName(part, name))) {
      free.push_back(memberName(part, name));
    }
  }
  return free;
}

void putNamesakeFirst(Names& members, const std::string& name) {
  std::stable_partition(members.begin(), members.end(),
                        [&](const std::string& member) { return withinPart(member) == name; });
}

// Two free variables that agree, with the same name if there are any.
Names likeliestPair(Catalogue& catalogue, const Join& join, const std::string& from,
                    const std::string& to) {
  const Names others = freeVariables(catalogue, join, to);
  for (const bool sameName : {true, false}) {
    for (const std::string& one : freeVariables(catalogue, join, from)) {
      for (const std::string& other : others) {
        if ((withinPart(one) == withinPart(other)) == sameName &&
            catalogue.mismatch(join, {one, other}).isEmpty()) {
          return {one, other};
        }
      }
    }
  }
  return {};
}

Names likeliestVariable(Catalogue& catalogue, const Join& join, const std::string& part,
                        const composition::SharedVariable& shared) {
  Names free = freeVariables(catalogue, join, part);
  if (!shared.members.empty()) {
    std::erase_if(free, [&](const std::string& member) {
      return !catalogue.mismatch(join, {shared.members[0], member}).isEmpty();
    });
    putNamesakeFirst(free, withinPart(shared.members[0]));
  }
  putNamesakeFirst(free, shared.name);
  return free.empty() ? Names() : Names{free[0]};
}

Names likeliestActivity(Catalogue& catalogue, const Join& join, const std::string& part,
                        const composition::SynchronizedAction& action) {
  Names free;
  for (const std::string& name : catalogue.actionsOf(findNamed(join.parts, part)->model)) {
    if (!isIn(memberName(part, name), action.members)) {
      free.push_back(memberName(part, name));
    }
  }
  putNamesakeFirst(free, action.members.empty() ? action.name : withinPart(action.members[0]));
  return free.empty() ? Names() : Names{free[0]};
}

Proposal propose(const Project& project, const LinkRequest& request) {
  ItemPath part = ownPath(project, request.from);
  ItemPath other = ownPath(project, request.to);
  if (!isSlot(part)) {
    std::swap(part, other);
  }
  if (part.size() != 4 || other.size() != 4 || !isSlot(part) || part[1] != other[1] ||
      part == other) {
    return {.problem = CompositionNotation::tr(
                "Connect a part to another part, a shared variable or a synchronised action of the "
                "same Join.")};
  }
  const Join& join = *findBody<Join>(project, part[1]);
  Catalogue catalogue(project);
  Proposal proposal{other};
  QString lack = CompositionNotation::tr(
      "%1 has no free variable that agrees with %2 in type and initial value. A composed part "
      "shows only what it shares.");
  if (other[2] == "parts") {
    proposal = {{"models", part[1], "shared", ""},
                likeliestPair(catalogue, join, part[3], other[3])};
  } else if (other[2] == "shared") {
    proposal.members =
        likeliestVariable(catalogue, join, part[3], *findNamed(join.shared, other[3]));
  } else {
    proposal.members =
        likeliestActivity(catalogue, join, part[3], *findNamed(join.synchronized, other[3]));
    lack = CompositionNotation::tr("%1 has no further activity that could take part in %2.");
  }
  if (proposal.members.empty()) {
    proposal.problem = lack.arg(QString::fromStdString(part[3]), QString::fromStdString(other[3]));
  }
  return proposal;
}

}  // namespace

QString CompositionNotation::nextTool(const Project& project, const ItemPath& from) const {
  if (!isGraph(project, from[1])) {
    return {};
  }
  return isSlot(from) ? "shared" : "part";
}

QString CompositionNotation::linkProblem(const Project& project, const LinkRequest& request) const {
  return propose(project, request).problem;
}

ItemPath CompositionNotation::link(Project& project, const LinkRequest& request) const {
  Proposal proposal = propose(project, request);
  ItemPath& item = proposal.item;
  Join& join = *findBody<Join>(project, item[1]);
  if (item[2] == "synchronized") {
    findNamed(join.synchronized, item[3])->members.push_back(proposal.members[0]);
  } else {
    const bool isNew = item[3].empty();
    for (const std::string& member : proposal.members) {
      item[3] = share(project, item[1], item[3], member);
    }
    const auto from = findNamed(join.parts, partOf(proposal.members.front()))->placement.position;
    const auto to = findNamed(join.parts, partOf(proposal.members.back()))->placement.position;
    if (isNew && join.graph && from && to) {
      join.shared.back().placement.position = {(from->x + to->x) / 2, (from->y + to->y) / 2};
    }
  }
  return isGraph(project, request.from[1]) ? item : request.to;
}

}  // namespace sojourn::editors
