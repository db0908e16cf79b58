#include "editors/results/plot_form.h"

#include <QLabel>
#include <QToolButton>

#include "core/renaming/removal.h"
#include "editors/canvas/diagram_fonts.h"
#include "editors/code/code_text.h"
#include "editors/inspector/fields.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

struct PlotForm {
  Q_DECLARE_TR_FUNCTIONS(PlotForm)
};

using KeptPlot = Ref<PlotDefinition>;
using ShownFigure = std::function<const Figure*()>;

/// Empty, it shows the text that is drawn in its place.
QWidget* captionField(Form& form, const QString& name, const Ref<std::string>& text,
                      const ShownFigure& figure, QString Figure::*usual) {
  CodeEdit* field = proseField(form, name, text, CodeEdit::Shape::Line);
  form.onRefresh(
      [=] { field->setPlaceholderText(figure() == nullptr ? QString() : figure()->*usual); });
  return field;
}

QWidget* plainNumberField(Form& form, const QString& name, const Ref<Code>& number,
                          const QString& placeholder) {
  CodeEdit* field = parsedField<Code>(
      form, name, number, [](std::string_view text) { return Code(trimmed(text)); },
      [](const Code& text) { return text; });
  field->setCompletions([](CompletionContext) { return std::vector<Completion>(); });
  field->setPlaceholderText(placeholder);
  return field;
}

QWidget* pairOfFields(QWidget* first, const QString& between, QWidget* second) {
  QLabel* word = plainLabel(between);
  word->setWordWrap(false);
  return sideBySide({first, word, second});
}

void addAxisRows(Form& form, const Ref<PlotAxis>& axis, const QString& letter,
                 const ShownFigure& figure, QString Figure::*usual) {
  form.addField(captionField(form, PlotForm::tr("Label of %1").arg(letter),
                             axis.member(&PlotAxis::label, "label"), figure, usual));
  if (letter == "y" && figure() != nullptr && !figure()->chart.categories.isEmpty()) {
    return;
  }
  const QString fitted = PlotForm::tr("automatic");
  form.addRow(PlotForm::tr("Range of %1").arg(letter),
              pairOfFields(plainNumberField(form, PlotForm::tr("Least %1").arg(letter),
                                            axis.member(&PlotAxis::from, "from"), fitted),
                           "–",
                           plainNumberField(form, PlotForm::tr("Greatest %1").arg(letter),
                                            axis.member(&PlotAxis::to, "to"), fitted)));
}

std::vector<Figure::Entry> entriesToLabel(const Figure* figure) {
  constexpr std::size_t mostEntries = 30;
  if (figure == nullptr || figure->entries.size() > mostEntries ||
      (figure->entries.size() == 1 && figure->chart.categories.isEmpty())) {
    return {};
  }
  return figure->entries;
}

void addEntryRow(Form& form, const KeptPlot& plot, const Figure::Entry& entry) {
  const QString name = PlotForm::tr("Label of %1").arg(entry.name);
  const std::string id = entry.id.toStdString();
  const auto read = [=] {
    const NamedCode* label = findNamed(plot.get().labels, id);
    return label == nullptr ? std::string() : label->code;
  };
  const auto write = [=](const std::string& text, const EditOptions& options) {
    const auto relabel = [&](PlotDefinition& kept) {
      if (text.empty()) {
        eraseNamed(kept.labels, {id});
      } else if (NamedCode* label = findNamed(kept.labels, id)) {
        label->code = text;
      } else {
        kept.labels.push_back({id, text});
      }
    };
    plot.edit(changeText(name), relabel, options);
  };
  CodeEdit* field = proseField(form, name, TextBinding{read, write}, CodeEdit::Shape::Line);
  field->setPlaceholderText(entry.name);
  form.addRow(elided(entry.name, 24), field);
}

void addLegendRows(Form& form, const KeptPlot& plot, const ShownFigure& figure) {
  form.addField(enumerationChoice(
      form, PlotForm::tr("Legend"), plot.member(&PlotDefinition::legend),
      {PlotForm::tr("Where there is room"), PlotForm::tr("Top left"), PlotForm::tr("Top right"),
       PlotForm::tr("Bottom left"), PlotForm::tr("Bottom right"), PlotForm::tr("Beside the plot"),
       PlotForm::tr("No legend")}));
  form.rebuildOn([figure] {
    QString shape = figure() != nullptr && figure()->chart.categories.isEmpty() ? "upright" : "";
    for (const Figure::Entry& entry : entriesToLabel(figure())) {
      shape += '\n' + entry.name;
    }
    return shape.toStdString();
  });
  for (const Figure::Entry& entry : entriesToLabel(figure())) {
    addEntryRow(form, plot, entry);
  }
}

// What a plot is of is chosen above it. Without a run, that must be mended here.
void addSourceRows(Form& form, const KeptPlot& plot) {
  form.addHint(PlotForm::tr("The run shown does not have this plot's results."));
  const auto offer = [&](const QString& name, std::string PlotDefinition::*member, const char* key,
                         auto list) {
    if (!(form.project().*list).empty() || !(plot.get().*member).empty()) {
      form.addField(choiceField(form, name, plot.member(member, key), [&form, list] {
        return choicesOf(namesOf(form.project().*list), Form::tr("None"));
      }));
    }
  };
  offer(Form::tr("Study"), &PlotDefinition::study, "study", &Project::studies);
  offer(Form::tr("Connected models"), &PlotDefinition::connection, "connection",
        &Project::connections);
  form.addField(
      listField(form, Form::tr("Rewards"), plot.member(&PlotDefinition::rewards, "rewards")));
}

}  // namespace

void buildPlotForm(Form& form, const std::function<const Figure*()>& figure) {
  const KeptPlot plot = form.item(&Project::plots);
  form.setMainField(form.addField(captionField(
      form, Form::tr("Title"), plot.member(&PlotDefinition::title), figure, &Figure::usualTitle)));
  form.addRow({}, sideBySide({checkField(form, PlotForm::tr("Show the title"),
                                         plot.member(&PlotDefinition::showsTitle)),
                              checkField(form, PlotForm::tr("Show the line under it"),
                                         plot.member(&PlotDefinition::showsSubtitle))}));
  addAxisRows(form, plot.member(&PlotDefinition::x, "x"), "x", figure, &Figure::usualX);
  addAxisRows(form, plot.member(&PlotDefinition::y, "y"), "y", figure, &Figure::usualY);
  addLegendRows(form, plot, figure);
  const QSize usual = Chart().paper / pixelsPerMillimetre;
  form.addRow(PlotForm::tr("Size in mm"),
              pairOfFields(plainNumberField(form, PlotForm::tr("Width"),
                                            plot.member(&PlotDefinition::width, "width"),
                                            QString::number(usual.width())),
                           "×",
                           plainNumberField(form, PlotForm::tr("Height"),
                                            plot.member(&PlotDefinition::height, "height"),
                                            QString::number(usual.height()))));
  form.addHeading(PlotForm::tr("Kept with the project"));
  form.addRow(Form::tr("Name"), itemNameField(form, PlotForm::tr("Name of the plot"),
                                              [&form] { return form.path(); }));
  if (!form.project().solvers.empty() || !plot.get().solver.empty()) {
    form.addField(
        choiceField(
            form, Form::tr("Solver"), plot.member(&PlotDefinition::solver, "solver"),
            [&form] { return choicesOf(namesOf(form.project().solvers), Form::tr("Automatic")); }),
        PlotForm::tr("For drawing it from the command line."));
  }
  if (figure() == nullptr) {
    addSourceRows(form, plot);
  }
  const QString removal = PlotForm::tr("Remove the plot");
  form.addWideRow({}, sideBySide({textButton("remove", removal, [&form, removal] {
                    form.document().edit(removal, [path = form.path()](Project& project) {
                      removeItems(project, {path});
                    });
                  })}));
}

}  // namespace sojourn::editors
