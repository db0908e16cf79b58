#include "editors/inspector/model_rows.h"

#include "editors/inspector/fields.h"

namespace sojourn::editors {
namespace {

const ModelDefinition* findModel(const Project& project, const ItemPath& path) {
  return findNamed(project.models, path[1]);
}

}  // namespace

void addModelRows(Form& form, const QString& title) {
  addNameRow(form, title);
  const auto description = form.item(findModel).member(&ModelDefinition::description);
  form.addWideRow(Form::tr("Description"),
                  proseField(form, Form::tr("Description"), description, CodeEdit::Shape::Block));
}

void buildModelPage(Form& form) {
  form.limitWidth(100);
  addModelRows(form, Form::tr("Model"));
  form.addHint(
      Form::tr("This kind of model is written in the project file, with a text editor. "
               "Saving keeps it whole, and this window offers to reload the file when it "
               "changes."));
}

}  // namespace sojourn::editors
