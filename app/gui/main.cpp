#include <QCommandLineParser>
#include <algorithm>

#include "core/files/process_setup.h"
#include "editors/results/report_pictures.h"
#include "editors/san/picture_command.h"
#include "editors/shell/application.h"
#include "editors/shell/main_window.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/theme.h"
#include "editors/translation/language.h"

int main(int argc, char** argv) {
  using namespace sojourn::editors;
  sojourn::prepareForFailingWrites();
  Application application(argc, argv);
  QApplication::setOrganizationName("Sojourn");
  QApplication::setApplicationName("sojourn-studio");
  QApplication::setApplicationDisplayName("Sojourn");
  QApplication::setApplicationVersion(SOJOURN_VERSION);

  // Qt has taken its own options out. Its list of the rest loses bytes that are not UTF-8.
  QStringList arguments;
  std::transform(argv, argv + argc, std::back_inserter(arguments), fromPath);
  if (arguments.value(1) == pictureOption) {
    return runPictureCommand(arguments.mid(2));
  }
  if (arguments.value(1) == sojourn::reportOption) {
    return runReportCommand(arguments.mid(2));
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

  applyColorScheme(chosenColorScheme());
  MainWindow window;
  application.leaveOnSignals();
  window.show();
  if (!files.isEmpty()) {
    window.open(files.first());
  }
  return QApplication::exec();
}
