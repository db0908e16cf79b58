#include "editors/inspector/model_rows.h"

#include "core/renaming/removal.h"
#include "editors/inspector/fields.h"

namespace sojourn::editors {

void addModelRows(Form& form, const QString& title) {
  addNameRow(form, title);
  const auto description = form.item(&Project::models).member(&ModelDefinition::description);
  form.addWideRow(Form::tr("Description"),
                  proseField(form, Form::tr("Description"), description, CodeEdit::Shape::Block));
}

void buildPlainModelPage(Form& form) {
  addModelRows(form, Form::tr("Model"));
  form.addHint(
      Form::tr("The window has no editor for this kind of model. Change it in the project file."));
}

void buildNotePage(Form& form) {
  form.addTitle(Form::tr("Note"));
  QWidget* text = proseField(form, Form::tr("Text"), form.item<Note>(findNote).member(&Note::text),
                             CodeEdit::Shape::Block);
  form.addWideRow({}, text, Form::tr("For readers of the diagram. Solvers ignore it."));
  form.setMainField(text);
}

}  // namespace sojourn::editors
