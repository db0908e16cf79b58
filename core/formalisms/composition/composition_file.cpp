#include "core/formalisms/composition/composition_file.h"

#include "core/project/format/layout.h"
#include "core/project/toml/writer.h"

namespace sojourn::file_format {

using composition::ComputedVariable;
using composition::Part;
using composition::SharedVariable;
using composition::SynchronizedAction;
using toml_text::scalar;
using toml_text::section;
using toml_text::string;

namespace {

Part readPart(const Field& field) { return {field.key(), field.text()}; }

Node writePart(const Part& part) { return string(part.model); }

SharedVariable readShared(const Field& field) { return {field.key(), field.names()}; }

Node writeShared(const SharedVariable& shared) { return listOf(shared.members, string); }

ComputedVariable readComputed(const Field& field) {
  if (!field.isTable()) {
    return {field.key(), field.code()};
  }
  field.allow({"value", "inverse"});
  return {field.key(), field.required("value").code(), field["inverse"].code()};
}

Node writeComputed(const ComputedVariable& computed) {
  if (computed.inverse.empty()) {
    return scalar(computed.value);
  }
  Node table;
  table.add("value", scalar(computed.value));
  table.add("inverse", string(computed.inverse));
  return table;
}

SynchronizedAction readSynchronized(const Field& field) {
  auto action = readAction<SynchronizedAction>(field, {"members"});
  action.members = field["members"].names();
  return action;
}

Node writeSynchronized(const SynchronizedAction& action) {
  Node table = section();
  table.add("members", listOf(action.members, string));
  table.addUnlessEmpty("delay", string(action.delay));
  writeExecutionKeys(table, action);
  return table;
}

}  // namespace

Body readRep(const Field& model) {
  model.allow({"kind", "description", "model", "count", "shared", "index"});
  return composition::Rep{model["model"].text(), model["count"].code(), model["shared"].names(),
                          model["index"].text()};
}

void writeRep(const composition::Rep& rep, Node& model) {
  model.add("kind", string("rep"));
  model.addUnlessEmpty("model", string(rep.model));
  model.addUnlessEmpty("count", scalar(rep.count));
  model.addUnlessEmpty("shared", listOf(rep.shared, string));
  model.addUnlessEmpty("index", string(rep.index));
}

Body readJoin(const Field& model) {
  model.allow({"kind", "description", "parts", "shared", "computed", "synchronized"});
  return composition::Join{
      .graph = model["kind"].text() == "graph",
      .parts = transformed(model["parts"].entries(), readPart),
      .shared = transformed(model["shared"].entries(), readShared),
      .computed = transformed(model["computed"].entries(), readComputed),
      .synchronized = transformed(model["synchronized"].entries(), readSynchronized)};
}

void writeJoin(const composition::Join& join, Node& model) {
  model.add("kind", string(join.graph ? "graph" : "join"));
  model.addUnlessEmpty("parts", inlineIfShort(byName({}, join.parts, writePart)));
  model.addUnlessEmpty("shared", byName(section(), join.shared, writeShared));
  model.addUnlessEmpty("computed", inlineIfShort(byName({}, join.computed, writeComputed)));
  model.addUnlessEmpty("synchronized", byName(section(), join.synchronized, writeSynchronized));
}

void readJoinLayout(composition::Join& join, const Field& diagram) {
  readPlaced(diagram["parts"], join.parts);
  readPlaced(diagram["shared"], join.shared);
  readPlaced(diagram["synchronized"], join.synchronized);
  join.notes = transformed(diagram["notes"].elements(), readNote);
  diagram.allow({"notes", "parts", "shared", "synchronized"});
}

void writeJoinLayout(const composition::Join& join, Node& diagram) {
  diagram.addUnlessEmpty("parts", writePlaced(join.parts));
  diagram.addUnlessEmpty("shared", writePlaced(join.shared));
  diagram.addUnlessEmpty("synchronized", writePlaced(join.synchronized));
  diagram.addUnlessEmpty("notes", listOf(join.notes, writeNote));
}

}  // namespace sojourn::file_format
