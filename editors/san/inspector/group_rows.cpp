#include <QLabel>

#include "core/formalisms/san/net.h"
#include "core/renaming/free_names.h"
#include "editors/inspector/fields.h"
#include "editors/san/inspector/pages.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

using Groups = std::vector<san::Group>;

// No name can be this.
constexpr std::string_view newGroup = "+";

ItemPath listOf(const Form& form) { return {"models", form.path()[1], "groups"}; }

Ref<Groups> groupsOf(Form& form) {
  const auto find = [&form](const Project& project) -> const Groups* {
    const san::Net* net = findBody<san::Net>(project, form.path()[1]);
    return net == nullptr ? nullptr : &net->groups;
  };
  return {form.document(), find, [&form] { return listOf(form); }};
}

std::string ownerOf(const Groups& groups, const std::string& member) {
  const auto* owner =
      findIf(groups, [&](const san::Group& group) { return isIn(member, group.members); });
  return owner == nullptr ? std::string() : owner->name;
}

// The count ends the walk in a file whose groups contain each other.
bool liesIn(const Groups& groups, std::string name, const std::string& outer) {
  for (std::size_t steps = 0; steps < groups.size() && name != outer; ++steps) {
    name = ownerOf(groups, name);
  }
  return name == outer;
}

void moveInto(Groups& groups, const std::string& member, const std::string& owner) {
  if (!owner.empty() && findNamed(groups, owner) == nullptr) {
    groups.push_back({owner});
  }
  for (san::Group& group : groups) {
    std::erase(group.members, member);
    if (group.name == owner) {
      group.members.push_back(member);
    }
  }
}

/// Picks the one group that an activity or a group is in.
QWidget* ownerField(Form& form, const QString& name, const std::function<std::string()>& member) {
  const Ref<Groups> groups = groupsOf(form);
  const auto write = [=, &form](const std::string& choice, const EditOptions&) {
    const std::string owner =
        choice == newGroup ? uniqueName(form.project(), listOf(form), "group1") : choice;
    groups.edit(changeText(Form::tr("Group")),
                [&, moved = member()](Groups& all) { moveInto(all, moved, owner); });
  };
  return choiceField(form, name, {[=] { return ownerOf(groups.get(), member()); }, write}, [=] {
    std::vector<Choice> choices{{"", Form::tr("None")}};
    for (const san::Group& group : groups.get()) {
      if (!liesIn(groups.get(), group.name, member())) {
        choices.push_back({group.name, QString::fromStdString(group.name)});
      }
    }
    choices.push_back({std::string(newGroup), Form::tr("New group")});
    return choices;
  });
}

void addSelection(Form& form, const QString& name, const Ref<san::Group>& group) {
  const auto read = [group] {
    return group.get().selection == san::Selection::Variable ? "variable" : "persistent";
  };
  const auto write = [group](const std::string& choice, const EditOptions&) {
    group.edit(changeText(Form::tr("Selection")), [&](san::Group& value) {
      value.selection =
          choice == "variable" ? san::Selection::Variable : san::Selection::Persistent;
    });
  };
  form.addRow(Form::tr("Selection"), choiceField(form, name, {read, write}, [] {
                return std::vector<Choice>{{"persistent", Form::tr("Persistent")},
                                           {"variable", Form::tr("Variable")}};
              }));
  QLabel* words = form.addHint({});
  form.onRefresh([words, group] {
    const QStringList members = textsOf(group.get().members);
    const QString rule = group.get().selection == san::Selection::Variable
                             ? Form::tr(
                                   "Only one of %1 runs. It is chosen by rank and weight, anew "
                                   "whenever a member completes or is enabled or disabled.")
                             : Form::tr(
                                   "Only one of %1 runs. It is chosen by rank and weight, and "
                                   "stays until it completes or is disabled.");
    words->setText(members.isEmpty() ? Form::tr("It has no members.")
                                     : rule.arg(members.join(", ")));
  });
}

void addGroup(Form& form, std::size_t index) {
  const Ref<Groups> groups = groupsOf(form);
  const Ref<san::Group> group = groups.entry(index);
  const auto named = [index](const QString& text) { return text.arg(index + 1); };
  const auto path = [group] { return group.path(); };
  QWidget* name = itemNameField(form, named(Form::tr("Name of group %1")), path);
  QWidget* remove = removeItemButton(form, named(Form::tr("Remove group %1")), path);
  form.addRow(Form::tr("Group"), sideBySide({name, remove}));
  const auto isInner = [=] { return !ownerOf(groups.get(), group.get().name).empty(); };
  form.rebuildOn([isInner] { return isInner() ? "inner" : "outer"; });
  form.addRow(Form::tr("Inside"), ownerField(form, named(Form::tr("Group around group %1")),
                                             [group] { return group.get().name; }));
  if (isInner() || !group.get().rank.empty() || !group.get().weight.empty()) {
    constexpr auto shape = CodeEdit::Shape::Line;
    form.addRow(Form::tr("Rank"), codeField(form, named(Form::tr("Rank of group %1")),
                                            group.member(&san::Group::rank, "rank"), shape, "1"));
    form.addRow(Form::tr("Weight"),
                codeField(form, named(Form::tr("Weight of group %1")),
                          group.member(&san::Group::weight, "weight"), shape, "1"));
  }
  addSelection(form, named(Form::tr("Selection of group %1")), group);
  form.addProblemTarget({path, [](const Diagnostics&) {},
                         [name](const Diagnostic&) { name->setFocus(Qt::TabFocusReason); }});
}

}  // namespace

void addGroupsOfNet(Form& form) {
  form.addHeading(Form::tr("Groups"));
  form.addHint(
      Form::tr("A group lets only one of its members run. An activity joins one under Priority."));
  const std::size_t count = watchLength(form, groupsOf(form));
  for (std::size_t i = 0; i < count; ++i) {
    addGroup(form, i);
  }
}

void addGroupOfActivity(Form& form) {
  const Ref<Groups> groups = groupsOf(form);
  const auto activity = [&form] { return form.path().back(); };
  const auto owner = [=] { return ownerOf(groups.get(), activity()); };
  form.rebuildOn(owner);
  form.addRow(Form::tr("Group"), ownerField(form, Form::tr("Group"), activity));
  if (!owner().empty()) {
    addSelection(form, Form::tr("Selection"), groups.named(owner()));
  }
}

}  // namespace sojourn::editors
