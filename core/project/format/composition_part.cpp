#include "core/project/toml/writer.h"
#include "core/project_file/parts.h"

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

composition::Rep readRep(const Field& model) {
  model.allow({"kind", "description", "model", "count", "shared", "index"});
  return {model["model"].text(), model["count"].code(), model["shared"].names(),
          model["index"].text()};
}

void writeBody(Node& model, const composition::Rep& rep) {
  model.add("kind", string("rep"));
  model.addUnlessEmpty("model", string(rep.model));
  model.addUnlessEmpty("count", scalar(rep.count));
  model.addUnlessEmpty("shared", listOf(rep.shared, string));
  model.addUnlessEmpty("index", string(rep.index));
}

composition::Join readJoin(const Field& model) {
  model.allow({"kind", "description", "parts", "shared", "computed", "synchronized"});
  return {.graph = model["kind"].text() == "graph",
          .parts = readEach(model["parts"].entries(), readPart),
          .shared = readEach(model["shared"].entries(), readShared),
          .computed = readEach(model["computed"].entries(), readComputed),
          .synchronized = readEach(model["synchronized"].entries(), readSynchronized)};
}

void writeBody(Node& model, const composition::Join& join) {
  model.add("kind", string(join.graph ? "graph" : "join"));
  model.addUnlessEmpty("parts", inlineIfShort(byName({}, join.parts, writePart)));
  model.addUnlessEmpty("shared", byName(section(), join.shared, writeShared));
  model.addUnlessEmpty("computed", inlineIfShort(byName({}, join.computed, writeComputed)));
  model.addUnlessEmpty("synchronized", byName(section(), join.synchronized, writeSynchronized));
}

}  // namespace sojourn::file_format
