#pragma once

#include <functional>
#include <string>
#include <vector>

#include "editors/code/code_edit.h"
#include "editors/inspector/form.h"

// Fields bound to the document, for a form's builder to place. Each `name` is the field's
// accessible name and names its edits in the Edit menu.
namespace sojourn::editors {

/// Text that stands for a value. What is being typed is left alone, even if `read` would spell it
/// differently.
struct TextBinding {
  std::function<std::string()> read;
  std::function<void(const std::string& text, const EditOptions& options)> write;
  std::function<KeyPath()> path;
  bool verbatim = true;  ///< Whether ranges in diagnostics are ranges of this text.
};

/// "Change NAME", for the Edit menu.
QString changeText(const QString& name);

/// Binds an editor that the caller made, with the names in scope at the binding's path.
void bindCode(Form& form, CodeEdit& editor, const TextBinding& binding);
TextBinding bindingOf(const Ref<Code>& code, const QString& name);

CodeEdit* textField(Form& form, const QString& name, const TextBinding& binding);
CodeEdit* codeField(Form& form, const QString& name, const Ref<Code>& code,
                    CodeEdit::Shape shape = CodeEdit::Shape::Line, const QString& placeholder = {});

/// A value that is typed as text. Diagnostics mark all of it.
template <typename T>
CodeEdit* parsedField(Form& form, const QString& name, const Ref<T>& value,
                      T (*parse)(std::string_view), std::string (*format)(const T&)) {
  const auto write = [=](const std::string& text, const EditOptions& options) {
    value.edit(
        changeText(name), [&](T& stored) { stored = parse(text); }, options);
  };
  return textField(
      form, name,
      {[=] { return format(value.get()); }, write, [=] { return value.path(); }, false});
}

/// Items separated by commas.
CodeEdit* listField(Form& form, const QString& name, const Ref<std::vector<Code>>& list);

/// Words that no solver reads.
CodeEdit* proseField(Form& form, const QString& name, const Ref<std::string>& text,
                     CodeEdit::Shape shape);
CodeEdit* proseField(Form& form, const QString& name, const TextBinding& binding,
                     CodeEdit::Shape shape);

void addDescriptionRow(Form& form, const Ref<std::string>& description);

QWidget* checkField(Form& form, const QString& name, const std::function<bool()>& read,
                    const std::function<void(bool)>& write);
QWidget* checkField(Form& form, const QString& name, const Ref<bool>& flag);

struct Choice {
  std::string value;
  QString text;
};

using ChoiceList = std::function<std::vector<Choice>()>;

/// The names, after an empty value called `none` if that is given.
std::vector<Choice> choicesOf(const std::vector<std::string>& names, const QString& none = {});

/// A value that is not among the choices is shown as it is.
QWidget* choiceField(Form& form, const QString& name, const TextBinding& binding,
                     const ChoiceList& choices);
QWidget* choiceField(Form& form, const QString& name, const Ref<std::string>& value,
                     const ChoiceList& choices);

/// Chooses an enumerator by its text; `texts` are in their order.
template <typename Enumeration>
QWidget* enumerationChoice(Form& form, const QString& name, const Ref<Enumeration>& value,
                           const QStringList& texts) {
  const auto write = [=](const std::string& text, const EditOptions&) {
    value.edit(changeText(name),
               [&](Enumeration& chosen) { chosen = static_cast<Enumeration>(std::stoi(text)); });
  };
  return choiceField(
      form, name, {[value] { return std::to_string(static_cast<int>(value.get())); }, write}, [=] {
        std::vector<Choice> choices;
        for (const QString& text : texts) {
          choices.push_back({std::to_string(choices.size()), text});
        }
        return choices;
      });
}

/// A name, applied by Enter or on leaving. `apply` returns why it will not do, or nothing.
QWidget* nameField(Form& form, const QString& name, const std::function<std::string()>& read,
                   const std::function<QString(const std::string&)>& apply);

/// The name of the item at `path`. Renaming rewrites its uses.
QWidget* itemNameField(Form& form, const QString& name, const std::function<ItemPath()>& path);

/// A title, and the name of the form's item.
void addNameRow(Form& form, const QString& title);

/// The list's length, as a shape for Form::rebuildOn. Returns it.
template <typename List>
std::size_t watchLength(Form& form, const Ref<List>& list) {
  form.rebuildOn([list] { return std::to_string(list.get().size()); });
  return list.get().size();
}

QWidget* addButton(const QString& text, const std::function<void()>& add);
QWidget* removeButton(const QString& text, const std::function<void()>& remove);

/// A button that removes an item of the project, and what refers to it.
QWidget* removeItemButton(Form& form, const QString& text, const std::function<ItemPath()>& item);

/// A button that removes one element of a list.
template <typename List>
QWidget* removeButton(const QString& text, const Ref<List>& list, std::size_t index) {
  return removeButton(text, [=] {
    list.edit(text, [&](List& items) { items.erase(items.begin() + std::ptrdiff_t(index)); });
  });
}

/// Up and down buttons that call `swap` with the index to trade places with.
QWidget* orderButtons(const QString& name, std::size_t index, std::size_t count,
                      const std::function<void(std::size_t)>& swap);

template <typename List>
QWidget* orderButtons(const QString& name, const Ref<List>& list, std::size_t index) {
  return orderButtons(name, index, list.get().size(), [=](std::size_t other) {
    list.edit(Form::tr("Move %1").arg(name), [&](List& l) { std::swap(l[index], l[other]); });
  });
}

}  // namespace sojourn::editors
