#include "editors/shell/library.h"

#include <QDir>
#include <QSettings>
#include <algorithm>

#include "core/project/project_file.h"
#include "editors/theme/file_dialogs.h"

namespace sojourn::editors {
namespace {

constexpr auto recentKey = "files/recent";
constexpr qsizetype mostRecent = 8;

}  // namespace

std::vector<Example> examples() {
  std::vector<Example> all;
  for (const QFileInfo& entry : QDir(":/examples").entryInfoList()) {
    if (QFile file(entry.filePath()); file.open(QIODevice::ReadOnly)) {
      Project project = parseProject(file.readAll().toStdString()).project;
      const QString title =
          project.title.empty() ? entry.baseName() : QString::fromStdString(project.title);
      all.push_back({title, std::move(project)});
    }
  }
  std::ranges::sort(all, [](const Example& a, const Example& b) { return a.title < b.title; });
  return all;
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
