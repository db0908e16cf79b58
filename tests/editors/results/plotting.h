#pragma once

#include <cmath>

#include <gmock/gmock.h>

#include "editors/results/chart_view.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {

/// The window, for tests that read its plots.
class Plotting : public Studio {
 protected:
  const Chart& chart() const { return dynamic_cast<ChartView&>(*widget("Plot")).chart(); }

  std::string said(const QString& name) const { return textOf(name).toStdString(); }

  /// Opens a case with more text at its end, and returns the file.
  QString openWith(const QString& name, const QByteArray& more) {
    QString file = folder_.filePath("project.sojourn");
    write(file, contentsOf(caseFile(name)) + "\n" + more);
    window_->open(file);
    settle();
    return file;
  }

  void waitForText(const QString& name, const QString& part) const {
    waitFor([&] { return findWidget(name) != nullptr && textOf(name).contains(part); });
  }

  void waitForTheEnd() const {
    waitFor([this] { return !run().active(); });
  }

  QByteArray exported(const QStringList& menu, const QString& name) {
    answerWithFile(folder_.filePath(name));
    chooseFromMenu(QStringList{"File"} + menu);
    waitFor([&] { return !contentsOf(folder_.filePath(name)).isEmpty(); });
    return contentsOf(folder_.filePath(name));
  }
};

/// Of M/M/1/K, by the birth-death formula.
inline double meanQueueLength(double load, int capacity) {
  double total = 0;
  double weighted = 0;
  for (int n = 0; n <= capacity; ++n) {
    total += std::pow(load, n);
    weighted += n * std::pow(load, n);
  }
  return weighted / total;
}

}  // namespace sojourn::editors
