#include "editors/shell/view_memory.h"

#include <QComboBox>
#include <QSettings>
#include <algorithm>
#include <utility>

#include "core/project/formalism.h"
#include "editors/shell/editor_tabs.h"
#include "editors/shell/session.h"
#include "editors/solver/run_choosers.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

constexpr auto viewsKey = "projects/views";
constexpr qsizetype mostViews = 100;

// Drawing such a model takes seconds, so it waits until someone asks for it.
bool isHuge(const Project& project, const ItemPath& item) {
  constexpr std::size_t mostItems = 10'000;
  const ModelDefinition* model =
      item.size() > 1 && item[0] == "models" ? findNamed(project.models, item[1]) : nullptr;
  return model != nullptr && model->body.formalism().names(model->body).size() > mostItems;
}

ItemPath storedPath(const QVariant& stored) {
  ItemPath path;
  for (const QString& key : stored.toStringList()) {
    path.push_back(key.toStdString());
  }
  return path;
}

}  // namespace

ViewMemory::ViewMemory(Workspace& workspace, const Session& session, EditorTabs& tabs,
                       RunChoosers& choosers)
    : workspace_(workspace), session_(session), tabs_(tabs), choosers_(choosers) {
  soon_.setSingleShot(true);
  const auto later = [this] { soon_.start(0); };
  connect(&soon_, &QTimer::timeout, this, &ViewMemory::store);
  connect(&session, &Session::stateChanged, this, later);
  connect(&tabs, &EditorTabs::rearranged, this, later);
  for (const QComboBox* box : choosers.findChildren<QComboBox*>()) {
    connect(box, &QComboBox::currentIndexChanged, this, later);
  }
  connect(&workspace.document, &Document::changed, this,
          [this](const Change& change) { restored_ = restored_ && !change.reset; });
}

void ViewMemory::restore() {
  const Project& project = workspace_.document.project();
  QVariantMap view;
  for (const QVariant& entry : QSettings().value(viewsKey).toList()) {
    view = entry.toMap()["file"].toString() == session_.file() ? entry.toMap() : view;
  }
  for (const QVariant& tab : view.value("tabs").toList()) {
    if (!isHuge(project, storedPath(tab))) {
      tabs_.open(storedPath(tab));
    }
  }
  ItemPath current = storedPath(view.value("current"));
  if (tabs_.count() == 0) {
    current = project.models.empty() ? ItemPath() : ItemPath{"models", project.models[0].name};
    current = current.empty() || isHuge(project, current) ? ItemPath{"project"} : current;
  } else if (std::ranges::count(tabs_.items(), current) == 0) {
    current = tabs_.currentItem();
  }
  emit workspace_.openRequested(current);
  if (!view.isEmpty()) {
    choosers_.restore(storedPath(view["solver"]), storedPath(view["subject"]));
  }
  restored_ = true;
}

void ViewMemory::store() {
  if (!restored_ || session_.file().isEmpty()) {
    return;
  }
  QVariantList open;
  for (const ItemPath& item : tabs_.items()) {
    open.append(QVariant(textsOf(item)));
  }
  const QVariantMap view{{"file", session_.file()},
                         {"tabs", open},
                         {"current", textsOf(tabs_.currentItem())},
                         {"solver", textsOf(choosers_.solver())},
                         {"subject", textsOf(choosers_.subject())}};
  if (std::exchange(stored_, view) == view) {
    return;
  }
  QSettings settings;
  QVariantList views = settings.value(viewsKey).toList();
  views.removeIf([&](const QVariant& entry) { return entry.toMap()["file"] == view["file"]; });
  views.prepend(view);
  settings.setValue(viewsKey, views.mid(0, mostViews));
}

}  // namespace sojourn::editors
