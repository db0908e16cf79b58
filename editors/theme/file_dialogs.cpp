#include "editors/theme/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace sojourn::editors {
namespace {

constexpr auto folderKey = "files/folder";

// Invisible. The character before it stands for one byte of a name, which shows as Latin-1.
constexpr QChar byteMark(0x2064);

QString lastFolder() { return QSettings().value(folderKey, QDir::currentPath()).toString(); }

QString run(QFileDialog& dialog) {
  if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
    return {};
  }
  QString file = dialog.selectedFiles().first();
  startDialogsIn(QFileInfo(file).absolutePath());
  return file;
}

}  // namespace

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& kind) {
  const QFileInfo file(QDir(lastFolder()), suggestion);
  QFileDialog dialog(parent, title, file.absolutePath(), kind + " (*." + file.suffix() + ")");
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setDefaultSuffix(file.suffix());
  dialog.selectFile(file.fileName());
  return run(dialog);
}

QString askWhatToOpen(QWidget* parent, const QString& title, const QString& filters) {
  QFileDialog dialog(parent, title, lastFolder(), filters);
  dialog.setFileMode(QFileDialog::ExistingFile);
  return run(dialog);
}

QString askWhichFolder(QWidget* parent, const QString& title) {
  QFileDialog dialog(parent, title, lastFolder());
  dialog.setFileMode(QFileDialog::Directory);
  dialog.setOption(QFileDialog::ShowDirsOnly);
  return run(dialog);
}

void startDialogsIn(const QString& folder) { QSettings().setValue(folderKey, folder); }

std::filesystem::path toPath(const QString& file) {
  const QStringList pieces = file.split(byteMark);
  QByteArray bytes;
  for (const QString& piece : pieces.first(pieces.size() - 1)) {
    bytes += piece.left(piece.size() - 1).toUtf8() + piece.right(1).toLatin1();
  }
  return (bytes + pieces.last().toUtf8()).toStdString();
}

QString fromPath(const std::filesystem::path& file) {
  QStringList names;
  for (const QByteArray& bytes : QByteArray::fromStdString(file.native()).split('/')) {
    QString& name = names.emplace_back(QString::fromUtf8(bytes));
    if (name.toUtf8() != bytes || name.contains(byteMark)) {
      name.clear();
      for (const QChar byte : QString::fromLatin1(bytes)) {
        name += byte.unicode() < 0x80 ? QString(byte) : QString(byte) + byteMark;
      }
    }
  }
  return names.join('/');
}

bool fileExists(const QString& file) {
  std::error_code unknown;
  return std::filesystem::exists(toPath(file), unknown);
}

}  // namespace sojourn::editors
