#pragma once

#include "editors/inspector/fields.h"

// Fields that the pages of solvers, studies and connected models share.
namespace sojourn::editors {

class Workspace;

/// The project's globals that are not `taken`, and `own`.
std::vector<std::string> freeGlobals(const Project& project, const std::vector<std::string>& taken,
                                     const std::string& own = {});

/// Chooses the global of one entry of a list that names each global at most once.
template <typename Entry>
QWidget* globalChoice(Form& form, const QString& name, const Ref<std::vector<Entry>>& list,
                      std::size_t index) {
  const auto global = list.at(index).member(&Entry::name);
  return choiceField(form, name, global, [&form, list, global] {
    return choicesOf(freeGlobals(form.project(), namesOf(list.get()), global.get()));
  });
}

/// A button that adds what `make` gives for the first global that such a list lacks.
template <typename Entry, typename Make>
QWidget* addGlobalButton(Form& form, const QString& text, const Ref<std::vector<Entry>>& list,
                         Make make) {
  const auto free = [&form, list] { return freeGlobals(form.project(), namesOf(list.get())); };
  QWidget* button = addButton(text, [=, &form] {
    const Entry entry = make(*findNamed(form.project().globals, free().front()));
    list.edit(text, [&](std::vector<Entry>& entries) { entries.push_back(entry); });
  });
  form.onRefresh([button, free] { button->setEnabled(!free().empty()); });
  return button;
}

/// Check boxes for a list of names in which none stands for all.
QWidget* subsetField(Form& form, const std::function<std::vector<std::string>()>& all,
                     const std::function<std::vector<std::string>()>& read,
                     const std::function<void(const std::vector<std::string>&)>& write);

/// Rows that pick one of a reward's results. `owner` ends their accessible names.
void addResultChoice(Form& form, const QString& owner, const Ref<ResultChoice>& choice);

/// A row that picks connected models, if the project has any. `none` stands for no choice.
void addConnectionChoice(Form& form, const Ref<std::string>& connection, const QString& none);

/// A button that solves the form's item.
QWidget* solveButton(Workspace& workspace, const Form& form, const QString& text);

}  // namespace sojourn::editors
