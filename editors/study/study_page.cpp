#include "editors/study/study_page.h"

#include <QTimer>
#include <map>

#include "editors/inspector/former_values.h"
#include "editors/reward/number_text.h"
#include "editors/reward/range_hint.h"
#include "editors/study/study_parts.h"
#include "editors/study/study_preview.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

using Study = Ref<StudyDefinition>;
using Body = decltype(StudyDefinition::body);

QWidget* kindField(Form& form, const Study& study) {
  const QString name = Form::tr("Kind");
  const auto read = [study] { return std::to_string(study.get().body.index()); };
  const auto write = [=, &form](const std::string& text, const EditOptions&) {
    const std::array<Body, 4> empty{RangeStudy(), SetStudy(), DesignStudy(), SensitivityStudy()};
    auto& former =
        formerValues<std::map<std::size_t, StudyDefinition>>(form.document(), study.path());
    former[study.get().body.index()] = study.get();
    const std::size_t kind = std::stoul(text);
    const StudyDefinition chosen =
        former.contains(kind) ? former[kind] : StudyDefinition{.body = empty.at(kind)};
    study.edit(changeText(name), [&](StudyDefinition& value) {
      value.body = chosen.body;
      value.off = chosen.off;
    });
  };
  form.rebuildOn(read);
  return choiceField(form, name, {read, write}, [] {
    return std::vector<Choice>{
        {"0", Form::tr("Range: every combination of values")},
        {"1", Form::tr("Set: a table of experiments")},
        {"2", Form::tr("Design: which globals matter, and the best setting")},
        {"3", Form::tr("Sensitivity: derivatives of every result")}};
  });
}

QString valuesName(std::size_t index) { return Form::tr("Values of global %1").arg(index + 1); }

/// The global at its value in the project.
VariedGlobal unvaried(const Global& global) { return {global.name, {global.value}}; }

/// Values that the user has not touched go with their global.
QWidget* variedChoice(Form& form, const QString& name, const Ref<std::vector<VariedGlobal>>& list,
                      std::size_t index) {
  const Ref<VariedGlobal> entry = list.at(index);
  const auto write = [=, &form](const std::string& chosen, const EditOptions&) {
    const Global* before = findNamed(form.project().globals, entry.get().name);
    const Global* after = findNamed(form.project().globals, chosen);
    const bool follows = before != nullptr && after != nullptr && entry.get() == unvaried(*before);
    const VariedGlobal next = follows ? unvaried(*after) : VariedGlobal{chosen, entry.get().values};
    entry.edit(changeText(name), [&](VariedGlobal& varied) { varied = next; });
  };
  return choiceField(form, name, {[entry] { return entry.get().name; }, write}, [=, &form] {
    return choicesOf(freeGlobals(form.project(), namesOf(list.get()), entry.get().name));
  });
}

/// A button for each of the first few globals, so that a new study is one click from its values.
void offerGlobals(Form& form, const Ref<std::vector<VariedGlobal>>& varied,
                  const std::function<VariedGlobal(const Global&)>& vary) {
  constexpr std::size_t most = 8;
  const std::vector<std::string> names = namesOf(form.project().globals);
  form.rebuildOn(
      [&form] { return textsOf(namesOf(form.project().globals)).join(' ').toStdString(); });
  for (std::size_t i = 0; names.size() > 1 && i < std::min(names.size(), most); ++i) {
    const QString text = Form::tr("Vary %1").arg(QString::fromStdString(names[i]));
    form.addWideRow({}, addButton(text, [=, &form, name = names[i]] {
                      const VariedGlobal entry = vary(*findNamed(form.project().globals, name));
                      varied.edit(text, [&](auto& list) { list.push_back(entry); });
                    }));
  }
}

void addRangeRows(Form& form) {
  const auto range = form.item(bodyAt<RangeStudy>);
  const auto varied = range.member(&RangeStudy::values, "values");
  form.addHeading(Form::tr("Globals to vary"));
  const std::size_t count = watchLength(form, varied);
  for (std::size_t i = 0; i < count; ++i) {
    const auto numbered = [i](const QString& text) { return text.arg(i + 1); };
    QWidget* global = variedChoice(form, numbered(Form::tr("Varied global %1")), varied, i);
    global->setFixedWidth(global->fontMetrics().horizontalAdvance('x') * 20);
    CodeEdit* values =
        parsedField(form, valuesName(i), varied.entry(i).member(&VariedGlobal::values),
                    parseStudyValues, formatStudyValues);
    form.addWideRow(
        {}, sideBySide({global, values, orderButtons(numbered(Form::tr("global %1")), varied, i),
                        removeButton(numbered(Form::tr("Remove global %1")), varied, i)}));
    addRangeHint(form, *values, RangeKind::Stepped);
  }
  const auto vary = [&form, count](const Global& global) {
    // Later, when its row is there.
    QTimer::singleShot(0, &form, [&form, count] { form.focusField(valuesName(count)); });
    return unvaried(global);
  };
  if (count == 0) {
    offerGlobals(form, varied, vary);
  }
  form.addWideRow({}, addGlobalButton(form, Form::tr("Vary a global"), varied, vary));
  form.addHint(form.project().globals.empty()
                   ? Form::tr("A study varies globals, and the project has none yet.")
                   : Form::tr("Values are separated by commas. Each is a number, an expression of "
                              "other globals, or a range:\n0.1 to 0.9 step 0.1\n1 to 64 factor 2\n"
                              "0 to 1 points 11\n1e-6 to 1 points 7 log"));
  if (count > 1) {
    form.addWideRow({}, checkField(form, Form::tr("The first global changes fastest"),
                                   range.member(&RangeStudy::firstFastest, "fastest")));
  }
}

void addSensitivityRows(Form& form) {
  const auto study = form.item(bodyAt<SensitivityStudy>);
  const auto realGlobals = [&form] {
    std::vector<Global> globals = form.project().globals;
    std::erase_if(globals, [](const Global& g) { return g.type != "double" && g.type != "float"; });
    return namesOf(globals);
  };
  const auto write = [study](const std::vector<std::string>& names) {
    study.edit(changeText(Form::tr("Globals")), [&](SensitivityStudy& s) { s.globals = names; });
  };
  form.addHeading(Form::tr("Derivatives"));
  form.addRow(Form::tr("Globals"),
              subsetField(
                  form, realGlobals, [study] { return study.get().globals; }, write),
              Form::tr("Every result is differentiated by each, at the project's values."));
  form.addField(codeField(form, Form::tr("Step"), study.member(&SensitivityStudy::step, "step"),
                          CodeEdit::Shape::Line, Form::tr("to suit the method")),
                Form::tr("The largest difference taken, as a share of the global's value."));
}

void addCommonRows(Form& form, const Study& study) {
  form.addHeading(Form::tr("In each experiment"));
  addConnectionChoice(form, study.member(&StudyDefinition::connection), Form::tr("None"));
  const QString name = Form::tr("Common random numbers");
  const bool usual = !std::holds_alternative<DesignStudy>(study.get().body);
  const auto read = [=] { return study.get().commonRandomNumbers.value_or(usual); };
  const auto write = [=](bool on) {
    study.edit(changeText(name), [&](StudyDefinition& value) {
      value.commonRandomNumbers = on == usual ? std::nullopt : std::optional(on);
    });
  };
  form.addWideRow(
      {}, checkField(form, name, read, write),
      Form::tr("Simulated differences then come from the globals, and less from chance."));
}

void buildStudyPage(Form& form, StudyPreview& preview) {
  const Study study = form.item(studyAt);
  form.limitWidth(130);
  addNameRow(form, Form::tr("Study"));
  addDescriptionRow(form, study.member(&StudyDefinition::description));
  preview.follow(form, form.addField(kindField(form, study)));
  const Body& body = study.get().body;
  if (std::holds_alternative<RangeStudy>(body)) {
    addRangeRows(form);
  } else if (std::holds_alternative<SetStudy>(body)) {
    addSetRows(form);
  } else if (std::holds_alternative<DesignStudy>(body)) {
    addDesignRows(form);
  } else {
    addSensitivityRows(form);
  }
  addCommonRows(form, study);
}

}  // namespace

Editor studyEditor(Workspace& workspace, const ItemPath& item) {
  auto* preview = new StudyPreview(workspace);
  auto* form = new Form(workspace.document, workspace.problems, item,
                        [preview](Form& page) { buildStudyPage(page, *preview); });
  preview->addButton(solveButton(workspace, *form, Form::tr("Solve this study")));
  return formEditor(form, preview);
}

}  // namespace sojourn::editors
