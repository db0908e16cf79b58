#pragma once

#include <QString>
#include <filesystem>

class QWidget;

// File dialogs that start in the folder last used. Each gives nothing if it is cancelled.
namespace sojourn::editors {

/// `suggestion` is a file name or a path; its suffix is added to a name typed without one. `kind`
/// describes such files.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& kind);

QString askWhatToOpen(QWidget* parent, const QString& title, const QString& filters);

QString askWhichFolder(QWidget* parent, const QString& title);

/// Makes this the folder last used.
void startDialogsIn(const QString& folder);

std::filesystem::path toPath(const QString& file);

/// The inverse of toPath(), even for a name that is not UTF-8. Qt's own file classes cannot reach
/// such a file, so a name from here goes through toPath() before it is used.
QString fromPath(const std::filesystem::path& file);

bool fileExists(const QString& file);

}  // namespace sojourn::editors
