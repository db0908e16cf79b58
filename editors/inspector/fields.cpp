#include "editors/inspector/fields.h"

#include <QCheckBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>
#include <QVBoxLayout>
#include <memory>

#include <fmt/ranges.h>

#include "core/renaming/removal.h"
#include "editors/code/code_origin.h"
#include "editors/code/code_text.h"
#include "editors/code/names_in_scope.h"
#include "editors/document/names.h"
#include "editors/inspector/combo_box.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

/// With no typing of its own to take back, it leaves Undo and Redo to the document.
class NameEdit : public QLineEdit {
 protected:
  bool event(QEvent* event) override {
    if (event->type() == QEvent::ShortcutOverride) {
      const auto& key = static_cast<QKeyEvent&>(*event);
      if ((key.matches(QKeySequence::Undo) && !isUndoAvailable()) ||
          (key.matches(QKeySequence::Redo) && !isRedoAvailable())) {
        event->ignore();
        return true;
      }
    }
    return QLineEdit::event(event);
  }
};

void bindText(Form& form, CodeEdit& editor, const TextBinding& binding, bool layoutOnly) {
  struct State {
    std::optional<std::string> seen;
    bool writing = false;
  };
  const auto state = std::make_shared<State>();
  form.onRefresh([&editor, binding, state] {
    const std::string text = binding.read();
    if (!state->writing && text != state->seen) {
      editor.setCode(text);
    }
    state->seen = text;
  });
  QObject::connect(&editor, &CodeEdit::edited, &editor, [&editor, binding, state, layoutOnly] {
    state->writing = true;
    binding.write(editor.code(), {.mergeKey = editor.visitKey(), .layoutOnly = layoutOnly});
    state->writing = false;
  });
}

std::vector<Code> parseList(std::string_view text) {
  std::vector<Code> items =
      transformed(splitAt(text, ","), [&](SourceRange range) { return textAt(text, range); });
  std::erase(items, Code());
  return items;
}

std::string formatList(const std::vector<Code>& items) {
  return fmt::to_string(fmt::join(items, ", "));
}

}  // namespace

QString changeText(const QString& name) { return Form::tr("Change “%1”").arg(name); }

void bindCode(Form& form, CodeEdit& editor, const TextBinding& binding) {
  bindText(form, editor, binding, false);
  setCodeOrigin(editor, binding.path);
  editor.setCompletions([&form, &editor, binding](CompletionContext context) {
    const QString before = editor.toPlainText().left(editor.textCursor().position());
    return namesInScope(form.project(), binding.path(), context, before.toStdString());
  });
  const auto rangeOf = [binding](const Diagnostic& diagnostic) {
    return binding.verbatim ? diagnostic.range : std::nullopt;
  };
  const auto mark = [&editor, rangeOf](Diagnostics diagnostics) {
    for (Diagnostic& diagnostic : diagnostics) {
      diagnostic.range = rangeOf(diagnostic);
    }
    editor.setDiagnostics(diagnostics);
  };
  form.addProblemTarget(
      {binding.path, mark, [&editor, rangeOf](const Diagnostic& d) { editor.reveal(rangeOf(d)); }});
}

TextBinding bindingOf(const Ref<Code>& code, const QString& name) {
  return {[code] { return code.get(); },
          [code, name](const std::string& text, const EditOptions& options) {
            code.edit(
                changeText(name), [&](Code& value) { value = text; }, options);
          },
          [code] { return code.path(); }};
}

CodeEdit* textField(Form& form, const QString& name, const TextBinding& binding) {
  auto* editor = new CodeEdit(CodeEdit::Shape::Line);
  editor->setAccessibleName(name);
  bindCode(form, *editor, binding);
  return editor;
}

CodeEdit* codeField(Form& form, const QString& name, const Ref<Code>& code, CodeEdit::Shape shape,
                    const QString& placeholder) {
  auto* editor = new CodeEdit(shape);
  editor->setAccessibleName(name);
  editor->setPlaceholderText(placeholder);
  bindCode(form, *editor, bindingOf(code, name));
  return editor;
}

CodeEdit* listField(Form& form, const QString& name, const Ref<std::vector<Code>>& list) {
  return parsedField(form, name, list, parseList, formatList);
}

CodeEdit* proseField(Form& form, const QString& name, const Ref<std::string>& text,
                     CodeEdit::Shape shape) {
  return proseField(form, name, bindingOf(text, name), shape);
}

CodeEdit* proseField(Form& form, const QString& name, const TextBinding& binding,
                     CodeEdit::Shape shape) {
  auto* editor = new CodeEdit(shape, CodeEdit::Content::Prose);
  editor->setAccessibleName(name);
  bindText(form, *editor, binding, true);
  return editor;
}

void addDescriptionRow(Form& form, const Ref<std::string>& description) {
  form.addField(proseField(form, Form::tr("Description"), description, CodeEdit::Shape::Line));
}

QWidget* checkField(Form& form, const QString& name, const std::function<bool()>& read,
                    const std::function<void(bool)>& write) {
  QCheckBox* box = checkBox(name);
  form.onRefresh([box, read] { box->setChecked(read()); });
  QObject::connect(box, &QCheckBox::clicked, box, write);
  return box;
}

QWidget* checkField(Form& form, const QString& name, const Ref<bool>& flag) {
  const auto write = [flag, name](bool checked) {
    flag.edit(changeText(name), [&](bool& value) { value = checked; });
  };
  QWidget* box = checkField(
      form, name, [flag] { return flag.get(); }, write);
  box->setMinimumHeight(fieldHeight(box->fontMetrics()));
  form.addProblemTarget({[flag] { return flag.path(); }, [](const Diagnostics&) {},
                         [box](const Diagnostic&) { box->setFocus(Qt::TabFocusReason); }});
  return box;
}

std::vector<Choice> choicesOf(const std::vector<std::string>& names, const QString& none) {
  std::vector<Choice> choices;
  if (!none.isEmpty()) {
    choices.push_back({"", none});
  }
  for (const std::string& name : names) {
    choices.push_back({name, QString::fromStdString(name)});
  }
  return choices;
}

QWidget* choiceField(Form& form, const QString& name, const TextBinding& binding,
                     const ChoiceList& choices) {
  auto* combo = new ComboBox(name);
  combo->setPlaceholderText(Form::tr("Choose…"));
  form.onRefresh([combo, binding, choices] {
    combo->clear();
    for (const Choice& choice : choices()) {
      combo->addItem(choice.text, QString::fromStdString(choice.value));
    }
    const QString value = QString::fromStdString(binding.read());
    if (!value.isEmpty() && combo->findData(value) < 0) {
      combo->addItem(value, value);
    }
    combo->setCurrentIndex(combo->findData(value));
  });
  QObject::connect(combo, &QComboBox::activated, combo, [combo, binding] {
    binding.write(combo->currentData().toString().toStdString(), {});
  });
  return combo;
}

QWidget* choiceField(Form& form, const QString& name, const Ref<std::string>& value,
                     const ChoiceList& choices) {
  return choiceField(form, name, bindingOf(value, name), choices);
}

QWidget* nameField(Form& form, const QString& name, const std::function<std::string()>& read,
                   const std::function<QString(const std::string&)>& apply) {
  auto* line = new NameEdit;
  line->setAccessibleName(name);
  QLabel* refusal = errorLabel();
  auto* field = new QWidget;
  field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
  field->setFocusProxy(line);
  verticalLayout(field, {line, refusal})->setSpacing(2);
  const auto reset = [line, refusal, read] {
    line->setText(QString::fromStdString(read()));
    refusal->hide();
  };
  form.onRefresh(reset);
  QObject::connect(line, &QLineEdit::editingFinished, line, [=, &form] {
    const std::string typed = trimmed(line->text().toStdString());
    const QString problem = typed == read() ? QString() : apply(typed);
    reset();
    setTextOrHide(*refusal, problem);
    if (problem.isEmpty() && line->hasFocus()) {
      emit form.nameEntered();
    }
  });
  return field;
}

QWidget* itemNameField(Form& form, const QString& name, const std::function<ItemPath()>& path) {
  QWidget* field = nameField(
      form, name, [path] { return path().back(); },
      [&form, path](const std::string& typed) {
        return renameItem(form.document(), path(), typed);
      });
  setCodeOrigin(*field->focusProxy(), path);
  return field;
}

void addNameRow(Form& form, const QString& title) {
  form.addTitle(title);
  QWidget* field = itemNameField(form, Form::tr("Name"), [&form] { return form.path(); });
  form.addRow(Form::tr("Name"), field);
  form.setMainField(field);
}

QWidget* addButton(const QString& text, const std::function<void()>& add) {
  return sideBySide({textButton("add", text, add)});
}

QWidget* removeButton(const QString& text, const std::function<void()>& remove) {
  return iconButton("remove", text, remove);
}

QWidget* removeItemButton(Form& form, const QString& text, const std::function<ItemPath()>& item) {
  return removeButton(text, [&form, text, item] {
    form.document().edit(text, [path = item()](Project& project) { removeItems(project, {path}); });
  });
}

QWidget* orderButtons(const QString& name, std::size_t index, std::size_t count,
                      const std::function<void(std::size_t)>& swap) {
  QWidget* up = iconButton("up", Form::tr("Move %1 up").arg(name), [=] { swap(index - 1); });
  QWidget* down = iconButton("down", Form::tr("Move %1 down").arg(name), [=] { swap(index + 1); });
  up->setEnabled(index > 0);
  down->setEnabled(index + 1 < count);
  QWidget* both = sideBySide({up, down});
  both->layout()->setSpacing(0);
  both->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
  return both;
}

}  // namespace sojourn::editors
