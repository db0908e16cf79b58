#include "editors/composition/pages.h"

#include <QMenu>
#include <QToolButton>

#include <fmt/ranges.h>

#include "core/formalisms/composition/composition.h"
#include "editors/code/code_text.h"
#include "editors/composition/catalogue.h"
#include "editors/composition/following_rewards.h"
#include "editors/composition/sharing_grid.h"
#include "editors/composition/structure.h"
#include "editors/inspector/delay_field.h"
#include "editors/inspector/fields.h"
#include "editors/inspector/model_rows.h"
#include "editors/inspector/policy_field.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

using composition::ComputedVariable;
using composition::Join;
using composition::Rep;
using composition::SharedVariable;
using composition::SynchronizedAction;
using Names = std::vector<std::string>;
using ModelName = std::function<std::string()>;
using Listing = Names (Catalogue::*)(const std::string&);

constexpr auto line = CodeEdit::Shape::Line;

template <typename Body>
Ref<Body> bodyOf(Form& form, const ModelName& model) {
  return {form.document(),
          [model](const Project& project) { return findBody<Body>(project, model()); },
          [model] {
            return KeyPath{"models", model()};
          }};
}

// Each "part.name" that the listing gives for a part of the Join.
Names acrossParts(const Project& project, const std::string& model, Listing listing) {
  Names all;
  if (const Join* join = findBody<Join>(project, model)) {
    Catalogue catalogue(project);
    for (const composition::Part& part : join->parts) {
      for (const std::string& name : (catalogue.*listing)(part.model)) {
        all.push_back(part.name + "." + name);
      }
    }
  }
  return all;
}

QWidget* addFromList(const QString& text, const std::function<Names()>& names, const Pick& pick) {
  return sideBySide({withMenu(textButton("add", text, [] {}), [names, pick](QMenu& menu) {
    for (const std::string& name : names()) {
      menu.addAction(withoutMnemonic(QString::fromStdString(name)), &menu,
                     [pick, name] { pick(name); });
    }
    if (menu.isEmpty()) {
      menu.addAction(Form::tr("The parts offer nothing more"))->setEnabled(false);
    }
  })});
}

void addModelChoice(Form& form, const QString& name, const std::function<ItemPath()>& slot) {
  const auto write = [&form, slot, name](const std::string& model, const EditOptions&) {
    form.document().edit(changeText(name), [&](Project& project) {
      restructure(project, [&] { setModelIn(project, slot(), model); });
    });
  };
  form.addField(
      choiceField(form, name, {[&form, slot] { return modelIn(form.project(), slot()); }, write},
                  [&form, slot] { return choicesOf(possibleParts(form.project(), slot()[1])); }));
}

void addRepRows(Form& form, const ModelName& model) {
  const auto rep = bodyOf<Rep>(form, model);
  addModelChoice(form, Form::tr("Copies of"), [model] {
    return ItemPath{"models", model(), "model"};
  });
  QWidget* count = codeField(form, Form::tr("Count"), rep.member(&Rep::count, "count"));
  form.addField(count, Form::tr("A number, or an expression of globals."));
  form.setMainField(count);
  form.addField(
      listField(form, Form::tr("Shared"), rep.member(&Rep::shared, "shared")),
      Form::tr("Variables or pieces, as in Crew, Load[0]. Each replica has the others to itself."));
  const auto indexes = [&form, rep] {
    return choicesOf(Catalogue(form.project()).variablesOf(rep.get().model), Form::tr("None"));
  };
  form.addField(choiceField(form, Form::tr("Index"), rep.member(&Rep::index, "index"), indexes),
                Form::tr("Holds each replica's number, from 0. Numbered replicas are not lumped."));
}

void addComputedRows(Form& form, const Ref<std::vector<ComputedVariable>>& list, std::size_t i) {
  const auto computed = list.entry(i);
  const QString name = QString::fromStdString(computed.get().name);
  // The file gives the value a key of its own only beside an inverse.
  TextBinding value = bindingOf(computed.member(&ComputedVariable::value), name);
  value.path = [computed] {
    return computed.get().inverse.empty() ? computed.path() : computed.path() / "value";
  };
  form.addWideRow(Form::tr("%1 is").arg(name),
                  sideBySide({textField(form, Form::tr("Value of %1").arg(name), value),
                              removeButton(Form::tr("Stop computing %1").arg(name), list, i)}));
  form.addRow(Form::tr("Inverse"), codeField(form, Form::tr("Inverse of %1").arg(name),
                                             computed.member(&ComputedVariable::inverse, "inverse"),
                                             line, Form::tr("none: read-only")));
}

void addComputed(Form& form, const ModelName& model) {
  const auto join = bodyOf<Join>(form, model);
  const auto list = join.member(&Join::computed, "computed");
  form.addHeading(Form::tr("Computed variables"));
  form.addHint(
      Form::tr("A part's variable can be a function of others. To let the part write it, "
               "give an inverse, as in tank.Level = value / 2;"));
  form.rebuildOn([list] { return fmt::to_string(fmt::join(namesOf(list.get()), ",")); });
  const std::size_t count = watchLength(form, list);
  for (std::size_t i = 0; i < count; ++i) {
    addComputedRows(form, list, i);
  }
  const QString add = Form::tr("Compute a variable");
  const auto free = [&form, model, join] {
    Names names = acrossParts(form.project(), model(), &Catalogue::variablesOf);
    std::erase_if(names, [&](const std::string& name) { return isBound(join.get(), name); });
    return names;
  };
  form.addWideRow({}, addFromList(add, free, [list, add](const std::string& name) {
                    list.edit(add, [&](auto& items) { items.push_back({name}); });
                  }));
}

void addJoinRows(Form& form, const ModelName& model) {
  const auto graph = bodyOf<Join>(form, model).member(&Join::graph);
  form.addField(
      enumerationChoice(form, Form::tr("Drawn as"), graph, {Form::tr("Tree"), Form::tr("Graph")}));
  addComputed(form, model);
}

// Gives the title of the model's kind, and builds the form anew when that changes.
QString watchKind(Form& form, const ModelName& model) {
  const auto kind = [&form, model] {
    if (findBody<Rep>(form.project(), model()) != nullptr) {
      return Form::tr("Rep");
    }
    if (isGraph(form.project(), model())) {
      return Form::tr("Graph");
    }
    return isComposed(form.project(), model()) ? Form::tr("Join") : QString();
  };
  form.rebuildOn([kind] { return kind().toStdString(); });
  return kind();
}

void addCompositionRows(Form& form, const ModelName& model) {
  if (findBody<Rep>(form.project(), model()) != nullptr) {
    addRepRows(form, model);
  } else {
    addJoinRows(form, model);
  }
}

void addActionMembers(Form& form, const Ref<Names>& members) {
  const auto activities = [&form] {
    return acrossParts(form.project(), form.path()[1], &Catalogue::actionsOf);
  };
  form.addHeading(Form::tr("Members"));
  form.addHint(
      Form::tr("It replaces these activities: it is enabled when they all are, and runs "
               "their effects in this order."));
  const std::size_t count = watchLength(form, members);
  for (std::size_t i = 0; i < count; ++i) {
    const QString name = Form::tr("Member %1").arg(i + 1);
    form.addWideRow({}, sideBySide({choiceField(form, name, members.at(i),
                                                [activities] { return choicesOf(activities()); }),
                                    orderButtons(name, members, i),
                                    removeButton(Form::tr("Remove “%1”").arg(name), members, i)}));
  }
  const QString add = Form::tr("Add member");
  form.addWideRow({}, addFromList(add, activities, [members, add](const std::string& member) {
                    members.edit(add, [&](Names& names) { names.push_back(member); });
                  }));
}

}  // namespace

void buildCompositionPage(Form& form) {
  const ModelName model = [&form] { return form.path()[1]; };
  addModelRows(form, watchKind(form, model));
  addCompositionRows(form, model);
}

void buildSlotPage(Form& form) {
  const ModelName model = [&form] { return modelIn(form.project(), form.path()); };
  if (form.path()[2] == "parts") {
    addNameRow(form, Form::tr("Part"));
  } else {
    form.addTitle(Form::tr("Replicated model"));
  }
  addModelChoice(form, Form::tr("Model"), [&form] { return form.path(); });
  const QString kind = watchKind(form, model);
  if (kind.isEmpty()) {
    form.addHint(Form::tr("Double-click the box to open its model."));
    return;
  }
  form.addHeading(kind);
  addCompositionRows(form, model);
}

void buildSharedPage(Form& form) {
  const auto members = form.item(&Join::shared).member(&SharedVariable::members);
  const auto picker = [&form](QToolButton* button, const Pick& pick) {
    return withMenu(button, [&form, pick](QMenu& menu) {
      offerMembers(menu, form.project(), form.path()[1], pick);
    });
  };
  addNameRow(form, Form::tr("Shared variable"));
  form.addHeading(Form::tr("Members"));
  form.addHint(
      Form::tr("These are one variable, so they must agree in type and initial value. A "
               "member may be a piece, as in disk.Queue[0]."));
  const std::size_t count = watchLength(form, members);
  for (std::size_t i = 0; i < count; ++i) {
    const QString name = Form::tr("Member %1").arg(i + 1);
    const TextBinding binding = bindingOf(members.at(i), name);
    QWidget* choose = picker(iconButton("edit", Form::tr("Choose “%1”").arg(name), [] {}),
                             [binding](const std::string& member) { binding.write(member, {}); });
    form.addWideRow({}, sideBySide({textField(form, name, binding), choose,
                                    removeButton(Form::tr("Remove “%1”").arg(name), members, i)}));
  }
  const QString add = Form::tr("Add member");
  form.addWideRow(
      {},
      sideBySide({picker(textButton("add", add, [] {}), [members, add](const std::string& member) {
        members.edit(add, [&](Names& names) { names.push_back(member); });
      })}));
}

void buildSynchronizedPage(Form& form) {
  using Action = SynchronizedAction;
  const auto action = form.item(&Join::synchronized);
  const auto delay = action.member(&Action::delay, "delay");
  addNameRow(form, Form::tr("Synchronised action"));
  addActionMembers(form, action.member(&Action::members, "members"));
  form.addHeading(Form::tr("Timing"));
  addTimingRow(
      form, [delay] { return !delay.get().empty(); },
      [&form, action, delay](const QString& undoText, bool timed) {
        const Code former = formerDelay(form.document(), delay.path());
        action.edit(undoText, [&](Action& value) { resetTiming(value, timed, former); });
      });
  if (!delay.get().empty()) {
    addDelayRows(form, delay);
  }
  form.addHeading(Form::tr("Priority"));
  form.addField(codeField(form, Form::tr("Rank"), action.member(&Action::rank, "rank")));
  form.addField(codeField(form, Form::tr("Weight"), action.member(&Action::weight, "weight")));
  if (const PolicyParts policy = policyPartsOf(action); !delay.get().empty() || policy.anyIsSet()) {
    addPolicyRows(form, policy);
  }
}

}  // namespace sojourn::editors
