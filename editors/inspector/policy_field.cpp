#include "editors/inspector/policy_field.h"

#include <QLabel>
#include <algorithm>
#include <array>
#include <memory>

#include "core/language/builtins.h"
#include "editors/code/code_text.h"
#include "editors/inspector/fields.h"
#include "editors/inspector/picker.h"
#include "editors/inspector/policy_timeline.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

constexpr auto line = CodeEdit::Shape::Line;

std::vector<Choice> policyChoices() {
  return {{"", Form::tr("Default: start anew")},
          {"prd", Form::tr("prd: start anew")},
          {"prs", Form::tr("prs: resume")},
          {"pri", Form::tr("pri: repeat the task")},
          {"PPD", Form::tr("PPD: resume, new delay")},
          {"DPD", Form::tr("DPD: repeat, new delay")},
          {"DDP", Form::tr("DDP: anew, old delay")},
          {"PDP", Form::tr("PDP: prs, no minimum")},
          {"PDD", Form::tr("PDD: PPD, no minimum")}};
}

std::optional<int> policyNamed(std::string_view name) {
  const auto found = std::ranges::find(policyNames(), name, &PolicyName::name);
  return found == policyNames().end() ? std::nullopt : std::optional(found->value);
}

/// The number of the choice that the code stands for, or one past them all for any other code.
int choiceFor(const std::string& code) {
  const std::vector<Choice> choices = policyChoices();
  const auto matches = [&](const Choice& choice) {
    return choice.value.empty() ? code.empty() : policyNamed(choice.value) == policyNamed(code);
  };
  return static_cast<int>(std::ranges::find_if(choices, matches) - choices.begin());
}

QString explanationOf(const std::string& code) {
  const std::optional<int> policy = policyNamed(code);
  if (code.empty()) {
    return Form::tr(
        "Work that is stopped is lost, and a new delay is drawn. An exponential rate "
        "follows the marking.");
  }
  if (!policy) {
    return Form::tr(
        "Such as Crashed ? pri : prs. It is evaluated in the new marking whenever the "
        "activity is enabled, disabled or interrupted.");
  }
  const bool sameTask = (*policy & KeepsMinimumEffort) != 0;
  QString work;
  if ((*policy & KeepsWorkerEffort) != 0) {
    work = sameTask
               ? Form::tr("Work that is stopped is kept, and only the rest remains to be done.")
               : Form::tr(
                     "Work that is stopped is kept, but what earlier, longer attempts "
                     "showed about the size of the task is forgotten.");
  } else {
    work = sameTask ? Form::tr(
                          "Work that is stopped is lost, but the task stays the same: it takes "
                          "longer than any attempt so far.")
                    : Form::tr("Work that is stopped is lost, and a new delay is drawn.");
  }
  const QString delay =
      (*policy & KeepsFunctions) != 0
          ? Form::tr("The distribution stays as it was at the first start.")
          : Form::tr("The distribution is evaluated at each start, and then stays.");
  return work + " " + delay;
}

void addPolicyChoice(Form& form, const Ref<Code>& policy) {
  const QString name = Form::tr("Policy");
  auto* picker = new Picker(name);
  for (const Choice& choice : policyChoices()) {
    picker->addItem(choice.text);
  }
  const int expression = picker->count();
  picker->addItem(Form::tr("Depends on the marking"));
  form.addRow(name, picker);
  CodeEdit* code =
      codeField(form, Form::tr("Policy expression"), policy, line, "Crashed ? pri : prs");
  QLabel* caption = form.addRow({}, code);
  auto* timeline = new PolicyTimeline;
  timeline->setAccessibleName(Form::tr("Timeline of the policy"));
  form.addWideRow({}, timeline);
  QLabel* words = form.addHint({});
  words->setAccessibleName(Form::tr("Meaning of the policy"));

  // Once asked for, the expression stays in view even while it is only a policy's name.
  const auto typing = std::make_shared<bool>(false);
  const auto refresh = [=] {
    const std::string text = trimmed(policy.get());
    *typing |= choiceFor(text) == expression;
    picker->setCurrentIndex(*typing ? expression : choiceFor(text));
    code->setVisible(*typing);
    caption->setVisible(*typing);
    timeline->setVisible(choiceFor(text) != expression);
    timeline->setPolicy(policyNamed(text).value_or(0));
    words->setText(explanationOf(text));
  };
  form.onRefresh(refresh);
  QObject::connect(picker, &QComboBox::activated, picker, [=](int index) {
    *typing = index == expression;
    if (!*typing) {
      bindingOf(policy, name).write(policyChoices().at(index).value, {});
    }
    refresh();
  });
}

void addEffort(Form& form, const PolicyParts& parts) {
  CodeEdit* effort = codeField(form, Form::tr("Effort"), parts.effort, line, Form::tr("default"));
  QLabel* caption = form.addRow(Form::tr("Effort"), effort);
  QLabel* hint =
      form.addHint(Form::tr("A distribution whose CDF is the share of the task that is "
                            "done after a time. Steps make checkpoints."));
  form.onRefresh([=] {
    const std::string policy = trimmed(parts.policy.get());
    const bool keepsEffort =
        !policy.empty() && policyNamed(policy).value_or(KeepsWorkerEffort) > KeepsFunctions;
    for (QWidget* part : std::initializer_list<QWidget*>{effort, caption, hint}) {
      part->setVisible(keepsEffort || !parts.effort.get().empty());
    }
  });
}

}  // namespace

bool PolicyParts::anyIsSet() const {
  return std::ranges::any_of(std::array{policy, effort, interrupt, activation, reactivation},
                             [](const Ref<Code>& part) { return !part.get().empty(); });
}

void addPolicyRows(Form& form, const PolicyParts& parts) {
  form.addHeading(Form::tr("Execution policy"));
  addPolicyChoice(form, parts.policy);
  addEffort(form, parts);
  for (const auto& [name, code] : {std::pair(Form::tr("Interrupt"), parts.interrupt),
                                   std::pair(Form::tr("Activation"), parts.activation),
                                   std::pair(Form::tr("Reactivation"), parts.reactivation)}) {
    form.addRow(name, codeField(form, name, code, line, Form::tr("never")));
  }
  form.addHint(
      Form::tr("Another event restarts the activity under its policy if Interrupt holds, "
               "as in Mode != old(Mode); or if Activation held at its start and "
               "Reactivation holds now."));
}

}  // namespace sojourn::editors
