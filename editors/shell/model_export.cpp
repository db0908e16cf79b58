#include "editors/shell/model_export.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QInputDialog>

#include "core/files/atomic_file.h"
#include "editors/shell/background_work.h"
#include "editors/theme/file_dialogs.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

struct ModelExport {
  Q_DECLARE_TR_FUNCTIONS(ModelExport)
};

// A whole system is offered before the part that happens to be on screen.
QString askWhichModel(QWidget* parent, const Project& project, const std::string& shown) {
  const QStringList names = textsOf(namesOf(project.models));
  if (names.size() == 1) {
    return names.first();
  }
  const std::vector<std::string> tops = topModels(project);
  const bool shownIsTop = tops.empty() || std::ranges::count(tops, shown) > 0;
  const auto offered = static_cast<int>(names.indexOf(textOf(shownIsTop ? shown : tops.front())));
  bool accepted = false;
  const QString chosen = QInputDialog::getItem(parent, ModelExport::tr("Export a Model"),
                                               ModelExport::tr("Model to export:"), names,
                                               std::max(offered, 0), false, &accepted);
  return accepted ? chosen : QString();
}

}  // namespace

ExportOutcome exportModel(QWidget* parent, const Exporter& exporter, const Project& project,
                          const std::string& shown) {
  const QString kind = libraryText(exporter.title);
  if (project.models.empty()) {
    return {ModelExport::tr("Nothing was exported"),
            {{Severity::Error, ModelExport::tr("The project has no model.").toStdString()}}};
  }
  const QString model = askWhichModel(parent, project, shown);
  if (model.isEmpty()) {
    return {};
  }
  try {
    const auto exported =
        resultOfWork(parent, ModelExport::tr("Exporting %1…").arg(model),
                     [write = exporter.write, project, name = model.toStdString()] {
                       return write(project, name, {});
                     });
    const QString file = exported
                             ? askWhereToSave(parent, ModelExport::tr("Export as %1").arg(kind),
                                              model + textOf(exporter.extension), kind)
                             : QString();
    if (file.isEmpty()) {
      return {};
    }
    writeFileAtomically(toPath(file), exported->text);
    return {ModelExport::tr("Exported %1").arg(QFileInfo(file).fileName()), exported->summary};
  } catch (const ModelError& error) {
    return {ModelExport::tr("%1 cannot be exported as %2").arg(model, kind), error.diagnostics()};
  } catch (const FileError& error) {
    return {ModelExport::tr("Nothing was exported"), {{Severity::Error, error.what()}}};
  }
}

}  // namespace sojourn::editors
