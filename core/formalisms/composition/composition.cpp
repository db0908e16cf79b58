#include "core/formalisms/composition/composition.h"

#include <algorithm>

#include "core/formalisms/composition/composition_file.h"
#include "core/formalisms/composition/lowering.h"
#include "core/project/formalism.h"

namespace sojourn::composition {
namespace {

void forEachCodeOfRep(Rep& rep, const TextVisitor& visit) { visit.constant(rep.count); }

void forEachCodeOfJoin(Join& join, const TextVisitor& visit) {
  for (SharedVariable& shared : join.shared) {
    std::ranges::for_each(shared.members, visit.code);
  }
  for (ComputedVariable& computed : join.computed) {
    for (Code* code : {&computed.name, &computed.value, &computed.inverse}) {
      visit.code(*code);
    }
  }
  for (SynchronizedAction& action : join.synchronized) {
    file_format::visitTiming(action, visit.code);
    std::ranges::for_each(action.members, visit.action);
  }
}

std::vector<OfferedName> offeredByRep(const Rep& rep) {
  return transformed(rep.shared, [&](const std::string& shared) {
    return OfferedName{NameKind::Variable, shownName(shared), "shared variable"};
  });
}

std::vector<OfferedName> offeredByJoin(const Join& join) {
  std::vector<OfferedName> names = transformed(join.shared, [&](const SharedVariable& shared) {
    return OfferedName{NameKind::Variable, shared.name, "shared variable"};
  });
  for (const Part& part : join.parts) {
    names.push_back({NameKind::Part, part.name, "part"});
  }
  for (const SynchronizedAction& action : join.synchronized) {
    names.push_back({NameKind::Action, action.name});
  }
  return names;
}

void visitReplica(Rep& rep, const InnerModelVisitor& visit) {
  visit({{}, rep.model, rep.shared, &rep.index});
}

void visitParts(Join& join, const InnerModelVisitor& visit) {
  for (Part& part : join.parts) {
    visit({part.name, part.model});
  }
}

std::vector<SharedMember> sharedByRep(const Rep& rep) {
  return transformed(rep.shared, [&](const std::string& shared) {
    return SharedMember{rep.model, shared, shownName(shared)};
  });
}

std::vector<SharedMember> sharedByJoin(const Join& join) {
  std::vector<SharedMember> members;
  for (const SharedVariable& shared : join.shared) {
    for (const std::string& member : shared.members) {
      const std::size_t dot = member.find('.');
      if (const Part* part = findNamed(join.parts, member.substr(0, dot));
          part != nullptr && dot != std::string::npos) {
        members.push_back(
            {part->model, member.substr(dot + 1), shared.name, shared.members.size() == 1});
      }
    }
  }
  return members;
}

std::vector<Note>* notesOf(Join& join) { return &join.notes; }

}  // namespace

const Formalism& Rep::formalism() {
  static const Formalism entry{
      .kinds = {"rep"},
      .read = file_format::readRep,
      .write = file_format::writeRep,
      .lower = lowerRep,
      .forEachCode = forEachCodeOfRep,
      .names = offeredByRep,
      .forEachInner = visitReplica,
      .sharedMembers = sharedByRep,
  };
  return entry;
}

const Formalism& Join::formalism() {
  static const Formalism entry{
      .kinds = {"join", "graph"},
      .read = file_format::readJoin,
      .write = file_format::writeJoin,
      .lower = lowerJoin,
      .lists = {itemList("parts", &Join::parts, NameKind::Part),
                itemList("shared", &Join::shared, NameKind::Variable),
                itemList("synchronized", &Join::synchronized, NameKind::Action)},
      .forEachCode = forEachCodeOfJoin,
      .names = offeredByJoin,
      .forEachInner = visitParts,
      .sharedMembers = sharedByJoin,
      .layout = {file_format::readJoinLayout, file_format::writeJoinLayout, notesOf},
  };
  return entry;
}

}  // namespace sojourn::composition
