#include "editors/shell/library.h"

#include <QDir>
#include <QSettings>
#include <map>

#include "core/project_file/project_file.h"
#include "editors/theme/file_dialogs.h"

namespace sojourn::editors {
namespace {

constexpr auto recentKey = "files/recent";
constexpr qsizetype mostRecent = 8;

}  // namespace

std::vector<Example> examples() {
  const QStringList simplest = {"finite_queue", "two_of_three", "repairable_system",
                                "queue_sweep",  "wind_farm",    "pepa_clients"};
  std::map<std::pair<qsizetype, QString>, Project> ordered;
  for (const QFileInfo& entry : QDir(":/examples").entryInfoList()) {
    if (QFile file(entry.filePath()); file.open(QIODevice::ReadOnly)) {
      Project project = parseProject(file.readAll().toStdString()).project;
      const QString title =
          project.title.empty() ? entry.baseName() : QString::fromStdString(project.title);
      const qsizetype rank = simplest.indexOf(entry.baseName());
      ordered[{rank < 0 ? simplest.size() : rank, title}] = std::move(project);
    }
  }
  return transformed(ordered, [&](auto& entry) {
    return Example{entry.first.second, std::move(entry.second)};
  });
}

QStringList recentFiles() {
  QStringList files = QSettings().value(recentKey).toStringList();
  files.removeIf([](const QString& file) { return !fileExists(file); });
  return files;
}

void addRecentFile(const QString& file) {
  QSettings settings;
  QStringList files = settings.value(recentKey).toStringList();
  files.removeAll(file);
  files.prepend(file);
  settings.setValue(recentKey, files.mid(0, mostRecent));
}

}  // namespace sojourn::editors
