#pragma once

#include "editors/inspector/form.h"

namespace sojourn::editors {

/// Puts the cursor in the field of that accessible name, with its text selected.
inline void focusField(const Form& form, const QString& name) {
  for (QWidget* field : form.widget()->findChildren<QWidget*>()) {
    if (field->accessibleName() == name) {
      field->setFocus(Qt::TabFocusReason);
    }
  }
}

}  // namespace sojourn::editors
