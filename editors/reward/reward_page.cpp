#include "editors/reward/reward_page.h"

#include <algorithm>
#include <type_traits>

#include "core/lowering/lower.h"
#include "core/project/formalism.h"
#include "core/renaming/code_visitor.h"
#include "editors/reward/number_text.h"
#include "editors/reward/range_hint.h"

namespace sojourn::editors {
namespace {

using Reward = RewardDefinition;
using Entries = Ref<std::vector<NamedCode>>;

struct Wording {
  QString name;
  QString example;
  QString hint;
};

template <typename List>
void addNumberRow(Form& form, const Wording& wording, const Ref<List>& list,
                  List (*parse)(std::string_view), std::string (*format)(const List&)) {
  CodeEdit* field = parsedField(form, wording.name, list, parse, format);
  field->setPlaceholderText(Form::tr("e.g. %1").arg(wording.example));
  form.addField(field, wording.hint);
  addRangeHint(form, *field,
               std::is_same_v<List, NumberList> ? RangeKind::Stepped : RangeKind::Interval);
}

void addNumbers(Form& form, const Wording& wording, const Ref<NumberList>& list) {
  addNumberRow(form, wording, list, parseNumberList, formatNumberList);
}

void addPairs(Form& form, const Wording& wording, const Ref<std::vector<NumberPair>>& pairs) {
  addNumberRow(form, wording, pairs, parseNumberPairs, formatNumberPairs);
}

/// A table has each key once, so a row offers only what no other row has taken.
std::vector<Choice> freeChoices(const ChoiceList& choices, const Entries& entries,
                                const std::string& own) {
  std::vector<Choice> free = choices();
  std::erase_if(free, [&](const Choice& choice) {
    return choice.value != own && findNamed(entries.get(), choice.value) != nullptr;
  });
  return free;
}

/// `wording.example` is the text of the button that adds an entry.
void addEntries(Form& form, const Wording& wording, const Entries& entries,
                const ChoiceList& choices) {
  const std::size_t count = watchLength(form, entries);
  for (std::size_t i = 0; i < count; ++i) {
    const auto key = entries.at(i).member(&NamedCode::name);
    const QString name = QString("%1 %2").arg(wording.name).arg(i + 1);
    QWidget* target =
        choiceField(form, name, key, [=] { return freeChoices(choices, entries, key.get()); });
    QWidget* value = codeField(form, Form::tr("Value of “%1”").arg(name),
                               entries.entry(i).member(&NamedCode::code));
    QWidget* remove = removeButton(Form::tr("Remove “%1”").arg(name), entries, i);
    form.addRow(i == 0 ? wording.name : QString(), sideBySide({target, value, remove}));
  }
  QWidget* add = addButton(wording.example, [=] {
    const NamedCode entry{freeChoices(choices, entries, {}).front().value, "1"};
    entries.edit(wording.example, [&](auto& list) { list.push_back(entry); });
  });
  form.onRefresh([=] { add->setEnabled(!freeChoices(choices, entries, {}).empty()); });
  form.addRow(count == 0 ? wording.name : QString(), add, wording.hint);
}

void addModelChoice(Form& form, const Ref<Reward>& reward) {
  const auto needed = [&form, reward] {
    return form.project().models.size() > 1 || !reward.get().model.empty();
  };
  form.rebuildOn([needed] { return needed() ? "choice" : ""; });
  if (!needed()) {
    return;
  }
  const auto choices = [&form] {
    std::vector<Choice> models;
    const std::vector<std::string> tops = topModels(form.project());
    if (tops.size() == 1) {
      models.push_back({"", Form::tr("The top model, %1").arg(QString::fromStdString(tops[0]))});
    }
    for (const std::string& name : namesOf(form.project().models)) {
      const QString text = std::ranges::count(tops, name) > 0 ? "%1" : Form::tr("%1, by itself");
      models.push_back({name, text.arg(QString::fromStdString(name))});
    }
    return models;
  };
  form.addField(choiceField(form, Form::tr("Model"), reward.member(&Reward::model), choices),
                Form::tr("The model on which this reward is measured."));
}

void addEarnings(Form& form, const Ref<Reward>& reward) {
  form.addHeading(Form::tr("What it earns"));
  // The file holds one form of the rate or the other.
  const auto offersWhole = [reward] { return reward.get().rateByModel.empty(); };
  const auto offersParts = [&form, reward, offersWhole] {
    return !offersWhole() || modelsWithin(form.project(), reward.get()).size() > 1;
  };
  form.rebuildOn([=] { return std::to_string(offersWhole()) + std::to_string(offersParts()); });
  if (offersWhole()) {
    CodeEdit* rate = codeField(form, Form::tr("Rate"), reward.member(&Reward::rate, "rate"),
                               CodeEdit::Shape::Block);
    form.addRow(Form::tr("Rate"), rate,
                offersParts()
                    ? Form::tr("A value of the marking. part.Up reads a place of one part, and "
                               "sum(unit, Up) adds it over every unit.")
                    : Form::tr("A value of the marking. Jobs gives a queue's length, and Up > 0 a "
                               "probability."));
    form.setMainField(rate);
  }
  if (offersParts()) {
    addEntries(
        form,
        {Form::tr("Rate per part"), Form::tr("Add a part"),
         Form::tr("In place of one rate: evaluated in every instance of a model, and added.")},
        reward.member(&Reward::rateByModel, "rate"), [&form, reward] {
          return reward.get().rate.empty() ? rateTargets(form.project(), reward.get())
                                           : std::vector<Choice>();
        });
  }
  addEntries(form,
             {Form::tr("Impulse"), Form::tr("Add an impulse"),
              Form::tr("Earned each time an activity completes. An impulse of 1 gives its "
                       "throughput in steady state.")},
             reward.member(&Reward::impulses, "impulses"),
             [&form, reward] { return impulseTargets(form.project(), reward.get()); });
}

/// A new reward asks for the steady state, which a first time that earns nothing does not have.
QWidget* firstTimeField(Form& form, const Ref<Reward>& reward) {
  const QString name = Form::tr("First time");
  TextBinding binding = bindingOf(reward.member(&Reward::firstTime, "first_time"), name);
  binding.write = [reward, name](const std::string& text, const EditOptions& options) {
    const auto change = [&](Reward& value) {
      const bool earns =
          !value.rate.empty() || !value.rateByModel.empty() || !value.impulses.empty();
      value.steadyState = value.steadyState && earns;
      value.firstTime = text;
    };
    reward.edit(changeText(name), change, options);
  };
  CodeEdit* field = textField(form, name, binding);
  field->setPlaceholderText(Form::tr("e.g. %1").arg("Up == 0"));
  return field;
}

void addTimes(Form& form, const Ref<Reward>& reward) {
  form.addHeading(Form::tr("When it is observed"));
  form.addRow(Form::tr("In the long run"),
              checkField(form, Form::tr("Steady state"),
                         reward.member(&Reward::steadyState, "steady_state")),
              Form::tr("The average per unit of time, once the start is forgotten."));
  addNumbers(form,
             {Form::tr("At times"), "0 to 10 step 0.5, 20, 50",
              Form::tr("The rate at each of these moments. Several make a curve against time.")},
             reward.member(&Reward::instant, "instant"));
  addPairs(form,
           {Form::tr("Total over"), "0 to 24, 0 to 168",
            Form::tr("Everything earned during each interval, such as the hours of downtime.")},
           reward.member(&Reward::interval, "interval"));
  addPairs(form,
           {Form::tr("Average over"), "0 to 24",
            Form::tr("The total divided by the interval's length, such as interval availability.")},
           reward.member(&Reward::average, "average"));
  form.addField(
      firstTimeField(form, reward),
      Form::tr("The time until this first holds, such as the time to failure. With a rate "
               "or impulses, the total earned until then."));
  form.addField(
      codeField(form, Form::tr("Only while"), reward.member(&Reward::whileHolds, "while")),
      Form::tr("The first time never arrives if this stops holding before it."));
}

void addStatistics(Form& form, const Ref<Reward>& reward) {
  form.addHeading(Form::tr("Statistics beside the mean"));
  form.addRow(Form::tr("Spread"),
              checkField(form, Form::tr("Variance"), reward.member(&Reward::variance, "variance")),
              Form::tr("How widely the value itself varies, which is not the error of its mean."));
  addNumbers(form,
             {Form::tr("Distribution at"), "0 to 6 step 1",
              Form::tr("The probability that the value is at most each of these numbers. For a "
                       "time to failure, they give the reliability curve.")},
             reward.member(&Reward::cdf, "cdf"));
  addPairs(form,
           {Form::tr("Between"), "2 to 4",
            Form::tr("The probability that the value lies in each range, both ends included.")},
           reward.member(&Reward::between, "between"));
}

void collect(const Project& project, const std::string& name,
             std::vector<const ModelDefinition*>& found) {
  const ModelDefinition* model = findNamed(project.models, name);
  if (model == nullptr || std::ranges::find(found, model) != found.end()) {
    return;
  }
  found.push_back(model);
  forEachInner(model->body, [&](const InnerModel& inner) { collect(project, inner.model, found); });
}

void addAction(const std::string& key, std::size_t cases, std::vector<Choice>& targets) {
  const QString text = QString::fromStdString(key);
  targets.push_back({key, text});
  for (std::size_t i = 1; cases > 1 && i <= cases; ++i) {
    targets.push_back({key + "." + std::to_string(i), Form::tr("%1, case %2").arg(text).arg(i)});
  }
}

}  // namespace

void buildRewardPage(Form& form) {
  const auto reward = form.item(&Project::rewards);
  form.limitWidth(190);
  form.putHintsBeside();
  addNameRow(form, Form::tr("Reward"));
  addDescriptionRow(form, reward.member(&Reward::description));
  form.addField(
      proseField(form, Form::tr("Unit"), reward.member(&Reward::unit), CodeEdit::Shape::Line),
      Form::tr("For axes and reports, such as jobs or 1/h."));
  addModelChoice(form, reward);
  addEarnings(form, reward);
  addTimes(form, reward);
  addStatistics(form, reward);
}

std::vector<const ModelDefinition*> modelsWithin(const Project& project,
                                                 const RewardDefinition& reward) {
  std::vector<const ModelDefinition*> found;
  collect(project, measuredModel(project, reward), found);
  return found;
}

std::vector<Choice> impulseTargets(const Project& project, const RewardDefinition& reward) {
  std::vector<Choice> targets;
  const auto models = modelsWithin(project, reward);
  for (const ModelDefinition* model : models) {
    const std::string prefix = model == models.front() ? "" : model->name + ".";
    for (const OfferedName& name : model->body.formalism().names(model->body)) {
      if (name.kind == NameKind::Action) {
        addAction(prefix + name.text, name.cases, targets);
      }
    }
  }
  return targets;
}

std::vector<Choice> rateTargets(const Project& project, const RewardDefinition& reward) {
  return transformed(modelsWithin(project, reward), [&](const ModelDefinition* model) {
    return Choice{model->name, QString::fromStdString(model->name)};
  });
}

}  // namespace sojourn::editors
