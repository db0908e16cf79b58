#include <QCommandLineParser>
#include <algorithm>
#include <cstdio>

#include "core/exchange/importers.h"
#include "core/files/process_setup.h"
#include "editors/canvas/canvas.h"
#include "editors/canvas/diagram_export.h"
#include "editors/results/report_pictures.h"
#include "editors/shell/application.h"
#include "editors/shell/main_window.h"
#include "editors/studio/studio.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/theme.h"
#include "editors/translation/language.h"

namespace {

using namespace sojourn;
using namespace sojourn::editors;

/// The first argument with which `sojourn export` starts this program.
constexpr const char* pictureOption = "--export-picture";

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

/// Takes FORMAT, FILE, MODEL and TARGET, and writes that model's diagram without a window. Reports
/// problems on standard error, and returns the exit status.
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

// Qt would abort, even for --help.
bool lacksDisplay(char** first, char** last) {
  const auto choosesPlatform = [](std::string_view word) { return word.ends_with("-platform"); };
  return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
         qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") &&
         std::none_of(first, last, choosesPlatform);
}

}  // namespace

int main(int argc, char** argv) {
  prepareForFailingWrites();
  const bool blind = lacksDisplay(argv, argv + argc);
  if (blind) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
  }
  Application application(argc, argv);
  QApplication::setOrganizationName("Sojourn");
  QApplication::setApplicationName("sojourn-studio");
  QApplication::setApplicationDisplayName("Sojourn");
  QApplication::setApplicationVersion(SOJOURN_VERSION);

  // Qt has taken its own options out. Its list of the rest loses bytes that are not UTF-8.
  QStringList arguments;
  std::transform(argv, argv + argc, std::back_inserter(arguments), fromPath);
  if (arguments.value(1) == pictureOption) {
    return runPictureCommand(studioRegistry(), arguments.mid(2));
  }
  if (arguments.value(1) == reportOption) {
    return runReportCommand(studioRegistry(), arguments.mid(2));
  }
  if (arguments.value(1) == plotOption) {
    return runPlotCommand(arguments.mid(2));
  }

  // Only now, since what the command line writes is the same in every language.
  const auto language = installLanguage(languageToUse());
  QCommandLineParser parser;
  parser.setApplicationDescription(MainWindow::tr("Draw, solve and plot stochastic models."));
  parser.addHelpOption();
  parser.addVersionOption();
  parser.addPositionalArgument("FILE", MainWindow::tr("The project to open, or a model to import."),
                               "[FILE]");
  parser.process(arguments);
  const QStringList files = parser.positionalArguments();
  if (files.size() > 1) {
    constexpr int wrongUsage = 2;
    parser.showHelp(wrongUsage);
  }
  if (blind) {
    std::fputs("sojourn-studio: error: there is no display; 'sojourn' works without one\n", stderr);
    return 1;
  }

  applyColorScheme(chosenColorScheme());
  MainWindow window(studioRegistry());
  application.leaveOnSignals();
  window.show();
  if (!files.isEmpty()) {
    window.open(files.first());
  }
  return QApplication::exec();
}
