#include "tests/extending/jumps_formalism.h"

#include "core/lowering/component_builder.h"
#include "core/project/format/tables.h"

namespace sojourn::jumps {
namespace {

using file_format::Field;

Body read(const Field& model) {
  model.allow({"kind", "description", "jumps"});
  return Chain{transformed(model["jumps"].entries(), [](const Field& jump) {
    jump.allow({"from", "to", "delay"});
    return Jump{jump.key(), jump.required("from").code(), jump.required("to").code(),
                jump.required("delay").code()};
  })};
}

void write(const Chain& chain, toml_text::Node& model) {
  model.add("kind", toml_text::string("jumps"));
  model.add("jumps", file_format::byName(toml_text::section(), chain.jumps, [](const Jump& jump) {
              toml_text::Node table;
              table.add("from", toml_text::scalar(jump.from));
              table.add("to", toml_text::scalar(jump.to));
              table.add("delay", toml_text::string(jump.delay));
              return table;
            }));
}

void lower(const Chain& chain, ModelLowering& /*lowering*/, ComponentBuilder& builder) {
  const KeyPath& model = builder.component().path;
  builder.addVariable("State", scalarType(Scalar::Int), {Slot{0}}, model / "State");
  for (const Jump& jump : chain.jumps) {
    const KeyPath path = model / "jumps" / jump.name;
    Node enabled = builder.compile("State == (" + jump.from + ")", path, Role::Predicate);
    Node effect = builder.compile("State = " + jump.to + ";", path, Role::Effect);
    Action action = builder.action(jump.name, path, std::move(enabled), {.delay = jump.delay});
    action.cases.push_back({.effect = builder.compiler().addRoutine(std::move(effect))});
    builder.component().actions.push_back(std::move(action));
  }
}

void forEachCode(Chain& chain, const TextVisitor& visit) {
  for (Jump& jump : chain.jumps) {
    for (Code* code : {&jump.from, &jump.to, &jump.delay}) {
      visit.code(*code);
    }
  }
}

std::vector<OfferedName> names(const Chain& chain) {
  std::vector<OfferedName> offered = {{NameKind::Variable, "State", "state"}};
  for (const Jump& jump : chain.jumps) {
    offered.push_back({NameKind::Action, jump.name});
  }
  return offered;
}

}  // namespace

const Formalism& Chain::formalism() {
  static const Formalism entry{
      .kinds = {"jumps"},
      .read = read,
      .write = write,
      .lower = lower,
      .lists = {itemList("jumps", &Chain::jumps, NameKind::Action)},
      .forEachCode = forEachCode,
      .names = names,
  };
  return entry;
}

}  // namespace sojourn::jumps
