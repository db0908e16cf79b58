#include "editors/reward/range_hint.h"

#include <QLabel>
#include <QRegularExpression>
#include <QToolButton>
#include <QVBoxLayout>
#include <cmath>
#include <map>
#include <utility>

#include "core/language/code_tokens.h"
#include "editors/code/code_text.h"
#include "editors/reward/number_text.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

// The step of 1 that is otherwise taken would miss the end, or all but the start.
QString stepFor(const QString& from, const QString& to) {
  bool fromIsNumber = false;
  bool toIsNumber = false;
  const double span = to.toDouble(&toIsNumber) - from.toDouble(&fromIsNumber);
  const bool suitsOne = span == std::floor(span) && span > 1;
  return fromIsNumber && toIsNumber && span > 0 && !suitsOne
             ? " step " + QString::number(span / 10, 'g', 12)
             : QString();
}

std::optional<QString> respelledRange(const QString& item, RangeKind kind) {
  static const QString operand = R"((-?\d*\.?\d+(?:[eE][-+]?\d+)?|[A-Za-z_]\w*))";
  static const QRegularExpression range(QRegularExpression::anchoredPattern(
      QString(R"(%1\s*(\.{2,3}|…|:|-|–|—)\s*%1(?:\s*:\s*%1)?(\s+(?:step|factor|points)\b.*)?)")
          .arg(operand)));
  const QRegularExpressionMatch match = range.match(item);
  if (!match.hasMatch()) {
    return {};
  }
  const QString from = match.captured(1);
  QString to = match.captured(3);
  QString rest = match.captured(5);
  if (match.captured(2) == "-") {
    bool isNumber = false;
    const double first = from.toDouble(&isNumber);
    if (!isNumber || !(first < to.toDouble() && to[0] != '_' && !to[0].isLetter())) {
      return {};
    }
  }
  if (!match.captured(4).isEmpty()) {
    rest = " step " + std::exchange(to, match.captured(4));
  } else if (rest.isEmpty()) {
    rest = stepFor(from, to);
  }
  return from + " to " + to + (kind == RangeKind::Stepped ? rest : QString());
}

template <typename List>
bool respell(List& list, List (*parse)(std::string_view), std::string (*format)(const List&),
             RangeKind kind) {
  const std::optional<std::string> meant = withRangesRespelled(format(list), kind);
  list = meant ? parse(*meant) : list;
  return meant.has_value();
}

// Whether the list at `path` had such a range.
bool respellAt(Project& project, const KeyPath& path) {
  if (RewardDefinition* reward =
          path[0] == "rewards" ? findNamed(project.rewards, path[1]) : nullptr) {
    if (path[2] == "instant" || path[2] == "cdf") {
      return respell(path[2] == "cdf" ? reward->cdf : reward->instant, parseNumberList,
                     formatNumberList, RangeKind::Stepped);
    }
    const std::map<std::string, std::vector<NumberPair>*> pairs = {{"interval", &reward->interval},
                                                                   {"average", &reward->average},
                                                                   {"between", &reward->between}};
    return pairs.contains(path[2]) &&
           respell(*pairs.at(path[2]), parseNumberPairs, formatNumberPairs, RangeKind::Interval);
  }
  StudyDefinition* study = path[0] == "studies" ? findNamed(project.studies, path[1]) : nullptr;
  auto* range = study == nullptr ? nullptr : std::get_if<RangeStudy>(&study->body);
  VariedGlobal* varied = range == nullptr ? nullptr : findNamed(range->values, path[3]);
  return varied != nullptr &&
         respell(varied->values, parseStudyValues, formatStudyValues, RangeKind::Stepped);
}

}  // namespace

std::optional<std::string> withRangesRespelled(const std::string& list, RangeKind kind) {
  CodeRewriter rewriter(list);
  for (const SourceRange item : splitAt(list, ",")) {
    if (const auto range = respelledRange(QString::fromStdString(textAt(list, item)), kind)) {
      rewriter.replace(item, range->toStdString());
    }
  }
  const std::string respelled = rewriter.finish();
  return respelled == list ? std::nullopt : std::optional(respelled);
}

void addRangeHint(Form& form, CodeEdit& field, RangeKind kind) {
  QLabel* hint = errorLabel();
  hint->setText(Form::tr("This is not read as a range. A range is written with “to”."));
  QToolButton* rewrite = textButton("edit", Form::tr("Write it as a range"), [&field, kind] {
    field.setFocus();
    field.selectAll();
    field.insertPlainText(
        QString::fromStdString(withRangesRespelled(field.code(), kind).value_or(field.code())));
  });
  auto* row = new QWidget;
  verticalLayout(row, {hint, rewrite});
  form.addWideRow({}, row);
  const auto update = [&field, kind, row, rewrite] {
    const std::optional<std::string> meant = withRangesRespelled(field.code(), kind);
    row->setVisible(meant.has_value());
    rewrite->setText(
        withoutMnemonic(Form::tr("Write %1").arg(QString::fromStdString(meant.value_or("")))));
  };
  QObject::connect(&field, &QPlainTextEdit::textChanged, row, update);
  update();
}

QuickFixes rangeFixes(const Project& project, const Diagnostic& problem) {
  Project lists{.rewards = project.rewards, .studies = project.studies};
  if (problem.path.size() < 4 || !respellAt(lists, problem.path)) {
    return {};
  }
  return {
      {Form::tr("Write the range with “to”"),
       [path = problem.path](Project& edited, const std::string&) { respellAt(edited, path); }}};
}

}  // namespace sojourn::editors
