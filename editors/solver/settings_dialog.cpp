#include "editors/solver/settings_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QPushButton>
#include <cmath>

#include "editors/theme/widgets.h"

// QString's own conversions are used throughout, because they ignore the locale.
namespace sojourn::editors {
namespace {

std::optional<double> fractionIn(const QString& text) {
  const double value = text.toDouble();
  return value > 0 && value < 1 ? std::optional(value) : std::nullopt;
}

/// Digits, or a whole number such as 1e6.
std::optional<std::uint64_t> countIn(const QString& text) {
  constexpr double largestExact = 9e15;
  bool valid = false;
  if (const std::uint64_t count = text.toULongLong(&valid); valid) {
    return count;
  }
  const double value = text.toDouble(&valid);
  const bool whole = valid && value >= 0 && value <= largestExact && value == std::floor(value);
  return whole ? std::optional(static_cast<std::uint64_t>(value)) : std::nullopt;
}

QString textOf(double value) { return QString::number(value, 'g', QLocale::FloatingPointShortest); }

QString textOf(const std::optional<std::uint64_t>& cap) {
  return cap ? QString::number(*cap) : QString();
}

auto capStore(std::optional<std::uint64_t>& cap) {
  return [&cap](const QString& text) {
    cap = countIn(text);
    return text.isEmpty() || cap.value_or(0) > 0;
  };
}

}  // namespace

SettingsDialog::SettingsDialog(const SolveOptions& options, QWidget* parent)
    : QDialog(parent), options_(options), form_(new QFormLayout), refusal_(errorLabel()) {
  setWindowTitle(tr("Simulation Settings"));
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(16, 16, 16, 12);
  layout->addLayout(form_);
  form_->setHorizontalSpacing(12);
  for (const Field& field : fields()) {
    addField(field);
  }
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  accept_ = buttons->button(QDialogButtonBox::Ok);
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  layout->addWidget(refusal_);
  layout->addWidget(buttons);
  setMinimumWidth(fontMetrics().horizontalAdvance('x') * 76);
}

std::vector<SettingsDialog::Field> SettingsDialog::fields() {
  const QString fraction = tr("%1 must lie between 0 and 1, written with a decimal point.");
  const QString cap = tr("%1 must be a whole number above 0, or empty.");
  return {
      {tr("Precision"), options_.precision ? textOf(*options_.precision) : QString(), "0.01",
       tr("The run ends when every interval is within this share of its value."), fraction,
       [this](const QString& text) {
         options_.precision = fractionIn(text);
         return text.isEmpty() || options_.precision.has_value();
       }},
      {tr("Confidence"),
       textOf(options_.confidence),
       {},
       tr("The share of such intervals that hold the true value."),
       fraction,
       [this](const QString& text) {
         options_.confidence = fractionIn(text).value_or(0);
         return options_.confidence > 0;
       }},
      {tr("Seed"),
       QString::number(options_.seed),
       {},
       tr("The same seed gives the same digits."),
       tr("%1 must be a whole number, 0 or more."),
       [this](const QString& text) {
         options_.seed = countIn(text).value_or(0);
         return countIn(text).has_value();
       }},
      {tr("Most replications"), textOf(options_.replications), tr("no limit"),
       tr("Ends the run early. Results short of the precision are marked."), cap,
       capStore(options_.replications)},
      {tr("Most events"), textOf(options_.maxEvents), "1e9",
       tr("The same, counted in completed activities."), cap, capStore(options_.maxEvents)},
  };
}

void SettingsDialog::addField(const Field& field) {
  auto* line = new QLineEdit(field.text);
  line->setAccessibleName(field.name);
  line->setPlaceholderText(field.placeholder);
  QLabel* hint = hintLabel(field.hint);
  hint->setWordWrap(false);
  hint->setContentsMargins(0, 0, 0, 6);
  form_->addRow(field.name, line);
  form_->addRow(QString(), hint);
  checks_.emplace_back([field, line] {
    return field.store(line->text().trimmed()) ? QString() : field.demand.arg(field.name);
  });
  connect(line, &QLineEdit::textChanged, this, &SettingsDialog::validate);
}

void SettingsDialog::validate() {
  QString problem;
  for (const auto& check : checks_) {
    const QString found = check();
    problem = problem.isEmpty() ? found : problem;
  }
  refusal_->setText(problem);
  accept_->setEnabled(problem.isEmpty());
}

}  // namespace sojourn::editors

#include "moc_settings_dialog.cpp"
