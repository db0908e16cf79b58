#include <QCommandLineParser>
#include <algorithm>
#include <cstdio>

#include "core/files/process_setup.h"
#include "editors/results/report_pictures.h"
#include "editors/shell/application.h"
#include "editors/shell/main_window.h"
#include "editors/shell/picture_command.h"
#include "editors/studio/studio.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/theme.h"
#include "editors/translation/language.h"

namespace {

// Qt would abort, even for --help.
bool lacksDisplay(char** first, char** last) {
  const auto choosesPlatform = [](std::string_view word) { return word.ends_with("-platform"); };
  return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
         qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") &&
         std::none_of(first, last, choosesPlatform);
}

}  // namespace

int main(int argc, char** argv) {
  using namespace sojourn::editors;
  sojourn::prepareForFailingWrites();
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
  if (arguments.value(1) == sojourn::reportOption) {
    return runReportCommand(studioRegistry(), arguments.mid(2));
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
