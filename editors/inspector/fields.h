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

/// Words that no solver reads.
CodeEdit* proseField(Form& form, const QString& name, const Ref<std::string>& text,
                     CodeEdit::Shape shape);

QWidget* checkField(Form& form, const QString& name, const Ref<bool>& flag);

struct Choice {
  std::string value;
  QString text;
};

/// A value that is not among the choices is shown as it is.
QWidget* choiceField(Form& form, const QString& name, const TextBinding& binding,
                     const std::function<std::vector<Choice>()>& choices);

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
