#include "editors/shell/picture_command.h"

#include <cstdio>

#include "core/exchange/importers.h"
#include "editors/canvas/canvas.h"
#include "editors/canvas/diagram_export.h"
#include "editors/theme/file_dialogs.h"

namespace sojourn::editors {
namespace {

int fail(const QString& message, int status) {
  std::fprintf(stderr, "sojourn: error: %s\n", qUtf8Printable(message));
  return status;
}

QString writePicture(const Registry& registry, PictureFormat format, const QString& file,
                     const QString& model, const QString& target) {
  try {
    Document document(loadOrImport(toPath(file)));
    std::unique_ptr<Notation> notation =
        registry.notationFor(document.project(), model.toStdString());
    if (!notation) {
      return QString("%1: there is no diagram of a model '%2'").arg(file, model);
    }
    const Canvas canvas(document, model.toStdString(), std::move(notation));
    return exportPicture(canvas.scene(), format, target);
  } catch (const ModelError& error) {
    return file + ": " + error.what();
  }
}

}  // namespace

int runPictureCommand(const Registry& registry, const QStringList& arguments) {
  for (const PictureFormat format : {PictureFormat::Svg, PictureFormat::Pdf, PictureFormat::Png}) {
    if (arguments.size() == 4 && arguments[0] == suffixOf(format)) {
      const QString problem =
          writePicture(registry, format, arguments[1], arguments[2], arguments[3]);
      return problem.isEmpty() ? 0 : fail(problem, 1);
    }
  }
  return fail(QCoreApplication::translate("PictureCommand", "use 'sojourn export' for pictures"),
              2);
}

}  // namespace sojourn::editors
