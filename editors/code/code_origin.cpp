#include "editors/code/code_origin.h"

#include <QVariant>
#include <QWidget>
#include <utility>

namespace sojourn::editors {
namespace {

constexpr auto originProperty = "codeOrigin";

}  // namespace

void setCodeOrigin(QWidget& field, const std::function<KeyPath()>& path) {
  field.setProperty(originProperty, QVariant::fromValue(path));
}

std::optional<KeyPath> codeOriginOf(const QWidget* field) {
  const QVariant origin = field == nullptr ? QVariant() : field->property(originProperty);
  return origin.isValid() ? std::optional(origin.value<std::function<KeyPath()>>()())
                          : std::nullopt;
}

}  // namespace sojourn::editors
