#include <QLabel>

#include "editors/study/study_parts.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

using Designed = Ref<DesignStudy>;

constexpr auto line = CodeEdit::Shape::Line;

struct DesignWording {
  QString name;
  QString purpose;
  std::vector<Code DesignStudy::*> numbers;  ///< Those that it takes.
};

/// In the order of `Design`.
std::vector<DesignWording> designs() {
  using D = DesignStudy;
  return {{Form::tr("Full factorial"),
           Form::tr("Every combination of levels: all effects and interactions."),
           {&D::levels, &D::centerPoints, &D::replicates}},
          {Form::tr("Fractional factorial"),
           Form::tr("A share of the combinations, at the price of aliased interactions."),
           {&D::runs, &D::centerPoints, &D::replicates}},
          {Form::tr("Plackett-Burman"),
           Form::tr("Screens many factors in few experiments: main effects only."),
           {&D::runs, &D::centerPoints, &D::replicates}},
          {Form::tr("Central composite"),
           Form::tr("Corners, axial points and the centre: a quadratic surface."),
           {&D::centerPoints, &D::replicates}},
          {Form::tr("Box-Behnken"),
           Form::tr("A quadratic surface in three or more factors, without the extreme corners."),
           {&D::centerPoints, &D::replicates}},
          {Form::tr("Latin hypercube"),
           Form::tr("Spreads any number of experiments evenly over every factor."),
           {&D::runs, &D::seed, &D::replicates}}};
}

Factor factorOf(const Global& global) {
  bool isNumber = false;
  const double value = QString::fromStdString(global.value).toDouble(&isNumber);
  if (global.type == "bool") {
    return {global.name, "false", "true"};
  }
  const double high = value == 0 ? 1 : 2 * value;
  return {global.name, isNumber ? QString::number(std::min(value, high)).toStdString() : "",
          isNumber ? QString::number(std::max(value, high)).toStdString() : ""};
}

void addFactors(Form& form, const Designed& study) {
  form.addHeading(Form::tr("Factors, from low to high"));
  const auto factors = study.member(&DesignStudy::factors, "factors");
  const std::size_t count = watchLength(form, factors);
  for (std::size_t i = 0; i < count; ++i) {
    const auto numbered = [i](const QString& text) { return text.arg(i + 1); };
    const auto factor = factors.entry(i);
    QWidget* logarithmic =
        checkField(form, Form::tr("Log"), factor.member(&Factor::logarithmic, "scale"));
    logarithmic->setAccessibleName(numbered(Form::tr("Factor %1 is logarithmic")));
    logarithmic->setToolTip(Form::tr("Space the levels, and fit the effects, in its logarithm"));
    form.addWideRow({},
                    sideBySide({globalChoice(form, numbered(Form::tr("Factor %1")), factors, i),
                                codeField(form, numbered(Form::tr("Low level of factor %1")),
                                          factor.member(&Factor::low), line, Form::tr("low")),
                                codeField(form, numbered(Form::tr("High level of factor %1")),
                                          factor.member(&Factor::high), line, Form::tr("high")),
                                logarithmic,
                                removeButton(numbered(Form::tr("Remove factor %1")), factors, i)}));
  }
  form.addWideRow({}, addGlobalButton(form, Form::tr("Add a factor"), factors, factorOf));
}

void addSizes(Form& form, const Designed& study, const DesignWording& design) {
  struct Number {
    Code DesignStudy::*member;
    const char* key;
    QString name;
  };
  for (const Number& number :
       {Number{&DesignStudy::levels, "levels", Form::tr("Levels")},
        {&DesignStudy::runs, "runs", Form::tr("Runs")},
        {&DesignStudy::centerPoints, "center_points", Form::tr("Centre points")},
        {&DesignStudy::replicates, "replicates", Form::tr("Replicates")},
        {&DesignStudy::seed, "seed", Form::tr("Seed")}}) {
    // What another design left behind stays in sight, so that it can be cleared.
    if (std::ranges::count(design.numbers, number.member) > 0 ||
        !(study.get().*number.member).empty()) {
      form.addField(codeField(form, number.name, study.member(number.member, number.key), line,
                              Form::tr("the design's default")));
    }
  }
  if (study.get().design == Design::CentralComposite || study.get().axial != Axial::Face) {
    form.addField(
        enumerationChoice(form, Form::tr("Axial points"), study.member(&DesignStudy::axial),
                          {Form::tr("On the limits"), Form::tr("Beyond the limits (rotatable)"),
                           Form::tr("On the limits, corners drawn in (rotatable)")}));
  }
}

void addAnalysis(Form& form, const Designed& study) {
  form.addHeading(Form::tr("Analysis"));
  form.addField(
      enumerationChoice(form, Form::tr("Surface"), study.member(&DesignStudy::surface),
                        {Form::tr("As many terms as the design can tell apart"), Form::tr("Linear"),
                         Form::tr("With interactions"), Form::tr("Quadratic")}));
  form.addField(enumerationChoice(form, Form::tr("Goal"), study.member(&DesignStudy::goal),
                                  {Form::tr("None: only analyse"), Form::tr("Minimise a result"),
                                   Form::tr("Maximise a result")}));
  const auto hasResponse = [study] {
    return study.get().goal != Goal::None || !study.get().response.reward.empty();
  };
  form.rebuildOn([hasResponse] { return hasResponse() ? "response" : ""; });
  if (hasResponse()) {
    addResultChoice(form, Form::tr("the response"),
                    study.member(&DesignStudy::response, "response"));
  }
}

}  // namespace

void addDesignRows(Form& form) {
  const Designed study = form.item(bodyAt<DesignStudy>);
  const auto chosen = [study] { return static_cast<std::size_t>(study.get().design); };
  form.rebuildOn([chosen] { return std::to_string(chosen()); });
  const std::vector<DesignWording> all = designs();
  const QStringList names = textsOf(all, &DesignWording::name);
  form.addField(
      enumerationChoice(form, Form::tr("Design"), study.member(&DesignStudy::design), names),
      all[chosen()].purpose);
  addSizes(form, study, all[chosen()]);
  addFactors(form, study);
  addAnalysis(form, study);
}

}  // namespace sojourn::editors
