#include "editors/inspector/delay_preview.h"

#include <QLabel>
#include <cmath>
#include <memory>
#include <tuple>
#include <utility>

#include "core/lowering/constant_distribution.h"
#include "core/lowering/lower.h"
#include "core/random/moment_fit.h"
#include "editors/code/code_text.h"
#include "editors/inspector/distribution_plot.h"
#include "editors/inspector/fields.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

using Setter = std::function<void(DistributionKind, const std::vector<std::string>&)>;

struct Preview {
  std::optional<Distribution> distribution;
  QString problem;
  double mean = 0;
  double variance = 0;
  int enterable = 0;  ///< How many moments.

  double variation() const {
    return variance == 0 || std::isinf(variance) ? variance : std::sqrt(variance) / mean;
  }
};

QString shortText(double value) {
  return std::isinf(value) ? QString("∞") : QString::number(value, 'g', 6);
}

Preview previewOf(const Project& project, const Code& delay) {
  Preview preview;
  try {
    preview.distribution = constantDistribution(project, delay);
  } catch (const ModelError& error) {
    preview.problem = QString::fromStdString(error.diagnostics().at(0).message);
  }
  if (preview.distribution) {
    preview.mean = preview.distribution->mean();
    preview.variance = preview.distribution->variance();
    // Entering a moment must not replace a choice of kinds, or drop a stage.
    const DistributionSignature& signature = signatureOf(preview.distribution->kind());
    const std::optional<CallText> call = splitCall(delay);
    const bool isPlain = call && call->name == signature.name &&
                         call->arguments.size() == signature.parameters.size();
    preview.enterable = isPlain ? momentsToFit(signature.kind) : 0;
  }
  return preview;
}

QString enterMoment(const Project& project, const Preview& preview, bool isMean,
                    const std::string& text, const Setter& setParameters) {
  if (!preview.distribution) {
    return {};
  }
  double value = 0;
  try {
    value = evaluateConstant(project, text);
  } catch (const ModelError& error) {
    return QString::fromStdString(error.diagnostics().at(0).message);
  }
  // An infinite moment cannot be kept, so 1 stands in until it is entered too.
  const auto kept = [](double other) { return std::isinf(other) ? 1 : other; };
  const double mean = isMean ? value : kept(preview.mean);
  const double variation = isMean ? kept(preview.variation()) : value;
  const DistributionKind kind = preview.distribution->kind();
  const auto parameters = fitMoments(kind, mean, variation);
  if (!parameters) {
    return Form::tr("This distribution cannot have the mean %1 with the variation %2.")
        .arg(shortText(mean), shortText(variation));
  }
  std::vector<std::string> arguments;
  for (const double parameter : *parameters) {
    arguments.push_back(QString::number(parameter, 'g', 12).toStdString());
  }
  setParameters(kind, arguments);
  return {};
}

}  // namespace

void addDelayPreview(Form& form, const Ref<Code>& delay, const Setter& setParameters) {
  const auto preview = std::make_shared<Preview>();
  auto* plot = new DistributionPlot;
  plot->setAccessibleName(Form::tr("Density"));
  QLabel* summary = hintLabel();
  summary->setAccessibleName(Form::tr("Moments"));
  QLabel* problem = errorLabel();
  for (QWidget* part : std::initializer_list<QWidget*>{plot, summary, problem}) {
    form.addWideRow({}, part);
  }
  auto shown = std::optional<std::tuple<Code, Code, decltype(Project::globals)>>();
  form.onRefresh([=, &form]() mutable {
    const auto inputs =
        std::tuple(delay.get(), form.project().declarations, form.project().globals);
    if (std::exchange(shown, inputs) == inputs) {
      return;
    }
    *preview = previewOf(form.project(), delay.get());
    plot->setVisible(preview->distribution.has_value());
    problem->setText(preview->problem);
    problem->setVisible(!preview->problem.isEmpty());
    summary->setVisible(preview->problem.isEmpty());
    summary->setText(
        Form::tr("The density is shown where the delay is made of numbers and globals."));
    if (preview->distribution) {
      plot->setDistribution(*preview->distribution);
      summary->setText(Form::tr("Mean %1, variance %2")
                           .arg(shortText(preview->mean), shortText(preview->variance)));
    }
  });
  for (const bool isMean : {true, false}) {
    const QString name = isMean ? Form::tr("Mean") : Form::tr("Variation");
    QWidget* field = nameField(
        form, isMean ? Form::tr("Mean delay") : Form::tr("Coefficient of variation"),
        [=] { return shortText(isMean ? preview->mean : preview->variation()).toStdString(); },
        [=, &form](const std::string& text) {
          return enterMoment(form.project(), *preview, isMean, text, setParameters);
        });
    field->setToolTip(isMean ? Form::tr("Enter a mean to set the parameters.")
                             : Form::tr("The coefficient of variation: standard deviation / mean. "
                                        "Enter one to set the parameters."));
    QLabel* label = form.addRow(name, field);
    form.onRefresh([=] {
      label->setVisible(preview->enterable >= (isMean ? 1 : 2));
      field->setVisible(preview->enterable >= (isMean ? 1 : 2));
    });
  }
}

}  // namespace sojourn::editors
