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

}  // namespace sojourn::editors
