#include <QTemporaryDir>

#include <gtest/gtest.h>

#include "editors/shell/application.h"
#include "editors/theme/theme.h"

// Tests need no display, and never touch the user's settings or recovery files.
int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  const QTemporaryDir home;
  qputenv("XDG_CONFIG_HOME", home.filePath("config").toLocal8Bit());
  qputenv("XDG_DATA_HOME", home.filePath("data").toLocal8Bit());
  qputenv("XDG_RUNTIME_DIR", home.path().toLocal8Bit());
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const sojourn::editors::Application application(argc, argv);
  QApplication::setOrganizationName("Sojourn");
  QApplication::setApplicationName("sojourn-studio");
  sojourn::editors::applyColorScheme(sojourn::editors::ColorScheme::Light);
  return RUN_ALL_TESTS();
}
