#include <QLabel>

#include "core/formalisms/san/items.h"
#include "core/formalisms/san/net.h"
#include "core/renaming/removal.h"
#include "editors/inspector/delay_field.h"
#include "editors/inspector/fields.h"
#include "editors/inspector/policy_field.h"
#include "editors/san/inspector/pages.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

using san::Activity;

constexpr auto line = CodeEdit::Shape::Line;
constexpr std::size_t activityPathLength = 4;

const Activity* activityAt(const Project& project, const ItemPath& path) {
  const san::Net* net = findBody<san::Net>(project, path[1]);
  return net == nullptr ? nullptr : findNamed(net->activities, path[3]);
}

/// Also for the form of one of its arcs.
Ref<Activity> activityOf(Form& form) {
  return {
      form.document(), [&form](const Project& project) { return activityAt(project, form.path()); },
      [&form] { return KeyPath(form.path().begin(), form.path().begin() + activityPathLength); }};
}

Ref<san::Case> caseOf(Form& form, std::size_t index) {
  const auto activity = activityOf(form);
  form.rebuildOn([activity] { return activity.get().listsCases() ? "cases" : "outputs"; });
  if (activity.get().listsCases()) {
    return activity.member(&Activity::cases, "cases").at(index);
  }
  return activity.member(&Activity::cases).element(index, [] { return std::string(); });
}

template <typename Items>
QStringList nameList(const Items& items) {
  return textsOf(namesOf(items));
}

void addTiming(Form& form, const Ref<Activity>& activity) {
  addTimingRow(
      form, [activity] { return activity.get().timed; },
      [activity](const QString& undoText, bool timed) {
        activity.edit(undoText, [timed](Activity& value) {
          value.timed = timed;
          resetTiming(value, timed);
        });
      });
  if (activity.get().timed) {
    addDelayRows(form, activity.member(&Activity::delay, "delay"));
  }
}

void addGateOrder(Form& form, const QString& label, const Ref<std::vector<Link>>& gates) {
  form.rebuildOn([gates] { return nameList(gates.get()).join(' ').toStdString(); });
  const QStringList names = nameList(gates.get());
  for (int i = 0; names.size() > 1 && i < names.size(); ++i) {
    QLabel* name = plainLabel(Form::tr("%1. %2").arg(i + 1).arg(names[i]));
    name->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    form.addRow(i == 0 ? label : QString(), sideBySide({name, orderButtons(names[i], gates, i)}));
  }
}

void addCaseRows(Form& form, std::size_t index, bool removable) {
  const auto oneCase = caseOf(form, index);
  const QString name = Form::tr("Probability of case %1").arg(index + 1);
  const auto probability = oneCase.member(&san::Case::probability, "probability");
  QWidget* remove =
      removeItemButton(form, Form::tr("Remove case %1").arg(index + 1),
                       [&form, index] { return form.path() / "cases" / std::to_string(index); });
  remove->setEnabled(removable);
  form.addRow(
      Form::tr("Case %1").arg(index + 1),
      sideBySide({codeField(form, name, probability, line, Form::tr("probability")), remove}));
  QLabel* targets = hintLabel();
  form.addRow({}, targets)->hide();
  form.onRefresh([targets, oneCase] {
    const QStringList names = nameList(oneCase.get().outputs) + nameList(oneCase.get().outputGates);
    targets->setText(names.isEmpty() ? Form::tr("leads nowhere")
                                     : Form::tr("to %1").arg(names.join(", ")));
  });
}

void addCases(Form& form, const Ref<Activity>& activity) {
  form.addHeading(Form::tr("Cases"));
  const std::size_t count = watchLength(form, activity.member(&Activity::cases));
  const bool listed = activity.get().listsCases();
  form.addHint(listed ? Form::tr("One is drawn at each completion. The probabilities add up to 1.")
                      : Form::tr("Add cases where a completion has several possible outcomes."));
  for (std::size_t i = 0; i < count; ++i) {
    if (listed) {
      addCaseRows(form, i, count > 1);
    }
    addGateOrder(form, Form::tr("Output gates"), caseOf(form, i).member(&san::Case::outputGates));
  }
  const QString add = Form::tr("Add case");
  form.addWideRow({}, addButton(add, [activity, add] { activity.edit(add, san::addCase); }));
}

void addPriority(Form& form, const Ref<Activity>& activity) {
  form.addHeading(Form::tr("Priority"));
  form.addHint(
      Form::tr("Of activities due at one moment, the highest rank goes first. Equal ranks "
               "are drawn in proportion to their weights."));
  form.addField(
      codeField(form, Form::tr("Rank"), activity.member(&Activity::rank, "rank"), line, "1"));
  form.addField(
      codeField(form, Form::tr("Weight"), activity.member(&Activity::weight, "weight"), line, "1"));
}

}  // namespace

void buildActivityPage(Form& form) {
  const auto activity = activityOf(form);
  addNameRow(form, Form::tr("Activity"));
  addTiming(form, activity);
  addGateOrder(form, Form::tr("Input gates"), activity.member(&Activity::inputGates));
  addCases(form, activity);
  addPriority(form, activity);
  addGroupOfActivity(form);
  // What a file sets on an instantaneous activity is an error, and must be within reach.
  if (const PolicyParts policy = policyPartsOf(activity);
      activity.get().timed || policy.anyIsSet()) {
    addPolicyRows(form, policy);
  }
}

void buildArcPage(Form& form) {
  const ItemPath& path = form.path();
  const std::string& kind = path[path.size() - 2];
  const QString activity = QString::fromStdString(path[3]);
  const QString place = QString::fromStdString(path.back());
  auto arcs = activityOf(form).member(&Activity::inputs, "inputs");
  QString title = Form::tr("Input arc");
  QString meaning = Form::tr("%1 needs this many tokens in %2, and takes them when it completes.");
  if (kind == "inhibitors") {
    arcs = activityOf(form).member(&Activity::inhibitors, "inhibitors");
    title = Form::tr("Inhibitor arc");
    meaning = Form::tr("%1 is enabled only while %2 holds fewer tokens than this.");
  } else if (kind == "outputs") {
    const std::size_t cases = activityOf(form).get().cases.size();
    const std::size_t index = path[4] == "cases" ? indexIn(path[5], cases).value_or(cases) : 0;
    arcs = caseOf(form, index).member(&san::Case::outputs, "outputs");
    title = Form::tr("Output arc");
    meaning = Form::tr("%1 adds this many tokens to %2 when it completes.");
  }
  form.addTitle(title);
  const auto multiplicity = arcs.named(path.back()).member(&san::Arc::multiplicity);
  form.setMainField(form.addField(codeField(form, Form::tr("Multiplicity"), multiplicity)));
  form.addHint(meaning.arg(activity, place));
}

}  // namespace sojourn::editors
