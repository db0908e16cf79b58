#include "editors/inspector/moment_rows.h"

#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>
#include <cmath>
#include <utility>

#include "core/language/code_tokens.h"
#include "core/lowering/lower.h"
#include "core/random/moment_fit.h"
#include "editors/inspector/fields.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

// The names in the code, but for the functions that it calls.
QStringList valuesNamedIn(const Code& code) {
  const CodeTokens tokens(code);
  QStringList names;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (tokens.isFreeName(i) && !tokens.is(i + 1, "(")) {
      names << QString::fromStdString(std::string(tokens[i].text));
    }
  }
  names.removeDuplicates();
  return names;
}

double variationOf(const Distribution& distribution) {
  const double variance = distribution.variance();
  return variance == 0 || std::isinf(variance) ? variance
                                               : std::sqrt(variance) / distribution.mean();
}

// An infinite moment cannot be kept, so 1 stands in until it is entered too.
double finiteOrOne(double moment) { return std::isinf(moment) ? 1 : moment; }

std::optional<PlainDelay> fittedDelay(DistributionKind kind, double mean, double variation) {
  const auto parameters = fitMoments(kind, mean, variation);
  if (!parameters) {
    return {};
  }
  PlainDelay delay{kind};
  for (const double parameter : *parameters) {
    delay.arguments.push_back(Product(parameter).code());
  }
  return delay;
}

class MomentRows : public QWidget {
 public:
  MomentRows(Form& form, const Ref<Code>& delay,
             std::function<const std::optional<Distribution>&()> value,
             std::function<void(const PlainDelay&)> setDelay)
      : form_(form), delay_(delay), value_(std::move(value)), setDelay_(std::move(setDelay)) {
    verticalLayout(this)->setSpacing(2);
    addMoment(1, Form::tr("Mean"),
              nameField(
                  form, Form::tr("Mean delay"), [this] { return shownMean(); },
                  [this](const Code& text) { return enterMean(text); }),
              Form::tr("Enter a number or a formula to set the parameters."));
    addMoment(
        2, Form::tr("Variation"),
        nameField(
            form, Form::tr("Coefficient of variation"),
            [this] { return momentText(value_() ? variationOf(*value_()) : 0).toStdString(); },
            [this](const Code& text) { return enterVariation(text); }),
        Form::tr("The coefficient of variation: standard deviation / mean. "
                 "Enter one to set the parameters."));
    form.addWideRow({}, this);
    form.onRefresh([this] { hide(); });
  }

 private:
  void addMoment(int order, const QString& name, QWidget* field, const QString& tip) {
    field->setToolTip(tip);
    QLabel* label = form_.addRow(name, field);
    form_.onRefresh([this, order, label, field] {
      // Entering a moment must not replace a choice of kinds, or drop a stage.
      const auto plain = PlainDelay::of(delay_.get());
      const bool enterable = plain && value_() && momentsToFit(plain->kind) >= order;
      label->setVisible(enterable);
      field->setVisible(enterable);
    });
  }

  // Nothing where it is a number.
  std::optional<Product> meanFormula() const {
    const auto plain = PlainDelay::of(delay_.get());
    const auto mean = plain ? meanOf(*plain, form_.project()) : std::nullopt;
    return mean && !mean->isNumber() ? mean : std::nullopt;
  }

  Code shownMean() const {
    const std::optional<Product> formula = meanFormula();
    return formula ? formula->code() : momentText(value_() ? value_()->mean() : 0).toStdString();
  }

  QString enterMean(const Code& text) {
    const auto plain = PlainDelay::of(delay_.get());
    if (!plain || !value_()) {
      return {};
    }
    const bool isFormula = !valuesNamedIn(text).isEmpty();
    double number = 0;
    try {
      number = evaluateConstant(form_.project(), text);
    } catch (const ModelError& error) {
      // A global may be added later, and a place has no value here.
      if (const std::string& why = error.diagnostics().at(0).message;
          !why.starts_with("unknown name")) {
        return QString::fromStdString(why);
      }
    }
    // Whoever types the mean 1 / n does not mean a division of integers.
    Project reals;
    for (const QString& name : valuesNamedIn(text)) {
      reals.globals.push_back({name.toStdString()});
    }
    const Product mean = isFormula ? Product::of(text, reals) : Product(number);
    std::optional<PlainDelay> entered = withMean(*plain, mean, form_.project());
    if (!entered && !isFormula) {
      entered = fittedDelay(plain->kind, number, finiteOrOne(variationOf(*value_())));
    }
    if (!entered) {
      return Form::tr("This distribution cannot have the mean %1.")
          .arg(QString::fromStdString(text));
    }
    if (isFormula) {
      setDelay_(*entered);
    } else {
      setOrAsk(*entered, number);
    }
    return {};
  }

  QString enterVariation(const Code& text) {
    if (!value_()) {
      return {};
    }
    if (!valuesNamedIn(text).isEmpty()) {
      return Form::tr("The variation is a number. Write a formula into the parameters themselves.");
    }
    double variation = 0;
    try {
      variation = evaluateConstant(form_.project(), text);
    } catch (const ModelError& error) {
      return QString::fromStdString(error.diagnostics().at(0).message);
    }
    const DistributionKind kind = value_()->kind();
    const double mean = finiteOrOne(value_()->mean());
    std::optional<PlainDelay> entered = fittedDelay(kind, mean, variation);
    if (!entered) {
      return Form::tr("This distribution cannot have the mean %1 with the variation %2.")
          .arg(momentText(mean), momentText(variation));
    }
    if (const std::optional<Product> formula = meanFormula()) {
      const PlainDelay shape = fittedDelay(kind, 1, variation).value_or(*entered);
      entered = withMean(shape, *formula, form_.project()).value_or(*entered);
    }
    setOrAsk(*entered, {});
    return {};
  }

  void setOrAsk(const PlainDelay& entered, std::optional<double> mean) {
    QStringList lost = valuesNamedIn(delay_.get());
    for (const QString& kept : valuesNamedIn(entered.code())) {
      lost.removeAll(kept);
    }
    if (lost.isEmpty()) {
      setDelay_(entered);
      return;
    }
    clearLayout(*layout());
    QLabel* question = plainLabel(
        Form::tr("Not changed yet: the delay would no longer follow %1.").arg(lost.join(", ")));
    question->setAccessibleName(Form::tr("Question about the delay"));
    question->setForegroundRole(QPalette::BrightText);
    layout()->addWidget(question);
    for (const QString& name : lost) {
      if (const auto changed = mean ? globalGiving(*mean, name.toStdString()) : std::nullopt) {
        const QString text =
            Form::tr("Set %1 to %2").arg(name, QString::fromStdString(changed->value));
        layout()->addWidget(textButton("globals", text, [this, text, global = *changed] {
          form_.document().edit(text, [&](Project& project) {
            findNamed(project.globals, global.name)->value = global.value;
          });
        }));
      }
    }
    layout()->addWidget(textButton("edit", Form::tr("Use the number here"),
                                   [this, entered] { setDelay_(entered); }));
    show();
  }

  // The global with the value that gives that mean, if the mean is proportional or inversely so.
  std::optional<Global> globalGiving(double mean, const std::string& name) const {
    Project changed{.declarations = form_.project().declarations,
                    .globals = form_.project().globals};
    Global* global = findNamed(changed.globals, name);
    if (global == nullptr || global->type != "double" || !valuesNamedIn(global->value).isEmpty()) {
      return {};
    }
    for (const double ratio : {mean / value_()->mean(), value_()->mean() / mean}) {
      try {
        global->value = Product(evaluateConstant(form_.project(), name) * ratio).code();
        const auto reached = constantDistribution(changed, delay_.get());
        if (reached && std::abs(reached->mean() - mean) <= 1e-9 * mean) {
          return *global;
        }
      } catch (const ModelError&) {
        continue;
      }
    }
    return {};
  }

  Form& form_;
  Ref<Code> delay_;
  std::function<const std::optional<Distribution>&()> value_;
  std::function<void(const PlainDelay&)> setDelay_;
};

}  // namespace

void addMomentRows(Form& form, const Ref<Code>& delay,
                   const std::function<const std::optional<Distribution>&()>& value,
                   const std::function<void(const PlainDelay&)>& setDelay) {
  new MomentRows(form, delay, value, setDelay);
}

QString momentText(double value) {
  return std::isinf(value) ? QString("∞") : QString::number(value, 'g', 6);
}

}  // namespace sojourn::editors
