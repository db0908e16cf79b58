#include "editors/inspector/policy_field.h"

#include <QLabel>
#include <QPainter>
#include <QWidget>
#include <algorithm>
#include <array>
#include <memory>

#include "core/language/builtins.h"
#include "editors/code/code_text.h"
#include "editors/inspector/combo_box.h"
#include "editors/inspector/fields.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

constexpr auto line = CodeEdit::Shape::Line;

/// A sketch of a task that is worked on, paused and taken up again under a policy.
class PolicyTimeline : public QWidget {
 public:
  PolicyTimeline() {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFixedHeight(fontMetrics().height() * 3);
  }

  /// Made of PolicyBit.
  void setPolicy(int policy) {
    policy_ = policy;
    update();
  }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    constexpr double pause = 0.24;
    constexpr double resume = 0.42;
    const bool resumes = (policy_ & KeepsWorkerEffort) != 0;
    const bool sameTask = (policy_ & KeepsMinimumEffort) != 0;
    const double end = resumes ? 0.74 : (sameTask ? 0.98 : 0.88);

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font(), 0.85));
    const QColor accent =
        palette().color(QPalette::Highlight).lighter(isDark(palette()) ? 135 : 100);
    const QColor quiet = palette().color(QPalette::PlaceholderText);
    const double textHeight = painter.fontMetrics().height();
    const double axis = height() - textHeight - 2.5;
    const auto span = [&](double from, double to) {
      return QRectF(QPointF(1 + from * (width() - 2), 3),
                    QPointF(1 + to * (width() - 2), axis - 3));
    };
    const auto drawBar = [&](const QRectF& bar, bool counts, const QString& text) {
      painter.setPen(counts ? QPen(accent) : QPen(quiet, 1, Qt::DashLine));
      painter.setBrush(blend(palette().color(QPalette::Window), accent, counts ? 0.3F : 0));
      painter.drawRoundedRect(bar, 3, 3);
      painter.setPen(counts ? palette().color(QPalette::WindowText) : quiet);
      painter.drawText(
          bar, Qt::AlignCenter,
          painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(bar.width())));
    };
    drawBar(span(0, pause), resumes, resumes ? Form::tr("kept") : Form::tr("lost"));
    drawBar(span(resume, end), true,
            resumes ? Form::tr("the rest")
                    : (sameTask ? Form::tr("the same task again") : Form::tr("a new task")));

    painter.setPen(quiet);
    painter.drawLine(QPointF(0, axis), QPointF(width(), axis));
    const auto drawLabel = [&](double from, double to, Qt::Alignment side, const QString& text) {
      painter.drawText(QRectF(span(from, to).left(), axis + 2, span(from, to).width(), textHeight),
                       static_cast<int>(side) | Qt::TextDontClip, text);
    };
    drawLabel(0, pause, Qt::AlignLeft, Form::tr("start"));
    drawLabel(pause, resume, Qt::AlignHCenter, Form::tr("paused"));
    drawLabel(resume, end, Qt::AlignRight, Form::tr("done"));
  }

 private:
  int policy_ = 0;
};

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
  auto* combo = new ComboBox(name);
  for (const Choice& choice : policyChoices()) {
    combo->addItem(choice.text);
  }
  const int expression = combo->count();
  combo->addItem(Form::tr("Depends on the marking"));
  form.addRow(name, combo);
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
    combo->setCurrentIndex(*typing ? expression : choiceFor(text));
    code->setVisible(*typing);
    caption->setVisible(*typing);
    timeline->setVisible(choiceFor(text) != expression);
    timeline->setPolicy(policyNamed(text).value_or(0));
    words->setText(explanationOf(text));
  };
  form.onRefresh(refresh);
  QObject::connect(combo, &QComboBox::activated, combo, [=](int index) {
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
    form.addField(codeField(form, name, code, line, Form::tr("never")));
  }
  form.addHint(
      Form::tr("Another event restarts the activity under its policy if Interrupt holds, "
               "as in Mode != old(Mode); or if Activation held at its start and "
               "Reactivation holds now."));
}

}  // namespace sojourn::editors
