#include "editors/composition/sharing_grid.h"

#include <QCoreApplication>
#include <set>

#include "core/project/formalism.h"
#include "core/renaming/free_names.h"
#include "editors/composition/catalogue.h"
#include "editors/composition/structure.h"

namespace sojourn::editors {
namespace {

using composition::Join;
using composition::Rep;
using composition::SharedVariable;
using Row = SharingGrid::Row;
using Cell = SharingGrid::Cell;

struct Sharing {
  Q_DECLARE_TR_FUNCTIONS(Sharing)
};

bool overlap(const std::string& a, const std::string& b) {
  const auto holds = [](const std::string& whole, const std::string& piece) {
    return piece.starts_with(whole + ".") || piece.starts_with(whole + "[");
  };
  return a == b || holds(a, b) || holds(b, a);
}

bool anyOverlaps(const std::vector<std::string>& members, const std::string& member) {
  return std::ranges::any_of(members, [&](const auto& other) { return overlap(other, member); });
}

Row repRow(Catalogue& catalogue, const Rep& rep, const std::string& variable) {
  Row row{variable, isIn(variable, rep.shared)};
  Cell cell{.text = catalogue.summary(rep.model, variable)};
  cell.faulty = cell.text.isEmpty();
  if (cell.faulty) {
    cell.text = Sharing::tr("not defined");
    row.problem = Sharing::tr("'%1' has no variable '%2'")
                      .arg(QString::fromStdString(rep.model), QString::fromStdString(variable));
  }
  if (row.shared) {
    cell.members = {variable};
  } else if (variable == rep.index) {
    cell.text = Sharing::tr("the replica's number");
  } else if (anyOverlaps(rep.shared, variable)) {
    cell.text = Sharing::tr("shared in pieces");
  } else {
    cell.candidate = variable;
  }
  row.cells = {cell};
  return row;
}

SharingGrid repGrid(Catalogue& catalogue, const Rep& rep) {
  SharingGrid grid{{{"", rep.model}}};
  for (const auto& variables : {catalogue.variablesOf(rep.model), rep.shared}) {
    for (const std::string& variable : variables) {
      if (findNamed(grid.rows, variable) == nullptr) {
        grid.rows.push_back(repRow(catalogue, rep, variable));
      }
    }
  }
  return grid;
}

// The name by which further parts would join in: the members' own, if they have one in common.
std::string commonName(const SharedVariable& shared) {
  std::set<std::string> names;
  std::ranges::transform(shared.members, std::inserter(names, names.end()), withinPart);
  return names.size() == 1 && shared.members.size() > 1 ? *names.begin() : shared.name;
}

Cell joinCell(Catalogue& catalogue, const Join& join, const composition::Part& part,
              const SharedVariable& shared) {
  Cell cell;
  QStringList texts;
  for (const std::string& member : shared.members) {
    if (partOf(member) == part.name) {
      const std::string variable = withinPart(member);
      const QString summary = catalogue.summary(part.model, variable);
      cell.members.push_back(member);
      cell.faulty = cell.faulty || !catalogue.mismatch(join, {shared.members[0], member}).isEmpty();
      texts << (variable == shared.name && !summary.isEmpty() ? summary
                                                              : QString::fromStdString(variable));
    }
  }
  cell.text = texts.join(", ");
  const std::string namesake = part.name + "." + commonName(shared);
  if (!texts.isEmpty()) {
    return cell;
  }
  if (const auto* computed = findNamed(join.computed, namesake)) {
    cell.text = Sharing::tr("computed: %1").arg(QString::fromStdString(computed->value));
  } else if (!isBound(join, namesake)) {
    cell.text = catalogue.summary(part.model, withinPart(namesake));
    cell.candidate = cell.text.isEmpty() ? "" : namesake;
  }
  return cell;
}

SharingGrid joinGrid(Catalogue& catalogue, const Join& join, std::size_t mostCells) {
  const std::size_t mostRows = (mostCells - 1) / std::max<std::size_t>(join.parts.size(), 1) + 1;
  std::vector<SharedVariable> variables = join.shared;
  std::set<std::string> listed;
  std::ranges::transform(variables, std::inserter(listed, listed.end()), commonName);
  for (const composition::Part& part : join.parts) {
    for (const std::string& name : catalogue.variablesOf(part.model)) {
      const std::string member = part.name + "." + name;
      if (variables.size() <= mostRows && !listed.contains(name) &&
          (!isBound(join, member) || findNamed(join.computed, member) != nullptr)) {
        listed.insert(name);
        variables.push_back({name});
      }
    }
  }
  SharingGrid grid{.parts = join.parts, .cut = variables.size() > mostRows};
  variables.resize(std::min(variables.size(), mostRows));
  for (const SharedVariable& variable : variables) {
    Row row{variable.name, grid.rows.size() < join.shared.size()};
    row.problem = catalogue.mismatch(join, variable.members);
    for (const composition::Part& part : join.parts) {
      row.cells.push_back(joinCell(catalogue, join, part, variable));
    }
    grid.rows.push_back(std::move(row));
  }
  return grid;
}

}  // namespace

SharingGrid sharingOf(const Project& project, const std::string& model, std::size_t mostCells) {
  Catalogue catalogue(project);
  if (const Rep* rep = findBody<Rep>(project, model)) {
    return repGrid(catalogue, *rep);
  }
  const Join* join = findBody<Join>(project, model);
  return join == nullptr ? SharingGrid() : joinGrid(catalogue, *join, mostCells);
}

bool isBound(const Join& join, const std::string& member) {
  return anyOverlaps(namesOf(join.computed), member) ||
         std::ranges::any_of(join.shared, [&](const SharedVariable& shared) {
           return anyOverlaps(shared.members, member);
         });
}

std::string share(Project& project, const std::string& model, const std::string& name,
                  const std::string& member) {
  if (Rep* rep = findBody<Rep>(project, model)) {
    std::erase_if(rep->shared, [&](const std::string& other) { return overlap(other, member); });
    rep->shared.push_back(member);
    return member;
  }
  Join& join = *findBody<Join>(project, model);
  const SharedVariable* known = findNamed(join.shared, name);
  if (known != nullptr && isIn(member, known->members)) {
    return name;
  }
  unshare(project, model, member);
  SharedVariable* shared = findNamed(join.shared, name);
  if (shared == nullptr) {
    const std::string wanted = shownName(name.empty() ? withinPart(member) : name);
    join.shared.push_back({uniqueName(project, {"models", model, "shared"}, wanted)});
    shared = &join.shared.back();
  }
  shared->members.push_back(member);
  return shared->name;
}

void unshare(Project& project, const std::string& model, const std::string& member) {
  if (Rep* rep = findBody<Rep>(project, model)) {
    std::erase(rep->shared, member);
    return;
  }
  std::vector<SharedVariable>& variables = findBody<Join>(project, model)->shared;
  std::erase_if(variables, [&](const auto& each) { return each.members == std::vector{member}; });
  for (SharedVariable& shared : variables) {
    std::erase(shared.members, member);
  }
}

void shareSameNames(Project& project, const std::string& model) {
  const bool isRep = findBody<Rep>(project, model) != nullptr;
  for (const Row& row : sharingOf(project, model).rows) {
    std::vector<std::string> free;
    for (const Cell& cell : row.cells) {
      if (!cell.candidate.empty()) {
        free.push_back(cell.candidate);
      }
    }
    std::string name = row.shared ? row.name : "";
    for (std::size_t i = 0; i < free.size() && (isRep || row.shared || free.size() > 1); ++i) {
      name = share(project, model, name, free[i]);
    }
  }
}

}  // namespace sojourn::editors
