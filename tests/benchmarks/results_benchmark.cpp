#include <QApplication>
#include <QComboBox>
#include <QElapsedTimer>
#include <QFile>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QWheelEvent>

#include <benchmark/benchmark.h>

#include "editors/shell/main_window.h"
#include "editors/studio/studio.h"
#include "editors/theme/theme.h"
#include "editors/workspace/workspace.h"

// A study of 10,000 experiments of a 100-state queue, solved and plotted in the real window.
namespace sojourn::editors {
namespace {

constexpr auto study = R"toml(format = 1
globals = { arrival = 1.0, service = 1.0 }
rewards.length = { rate = "Jobs", steady_state = true }
[models.queue]
kind = "san"
places = { Jobs = 0 }
activities.arrive = { delay = "exponential(arrival)", inhibitors = { Jobs = 99 }, outputs = { Jobs = 1 } }
activities.serve = { delay = "exponential(service)", inputs = { Jobs = 1 } }
[studies.grid]
kind = "range"
values.arrival = { from = 0.802, to = 1, step = 0.002 }
values.service = { from = 0.902, to = 1.1, step = 0.002 }
)toml";

struct Window {
  Window() {
    QFile file(folder.filePath("queue.sojourn"));
    file.open(QIODevice::WriteOnly);
    file.write(study);
    file.close();
    main.resize(1366, 740);
    main.show();
    main.open(file.fileName());
    static_cast<void>(QTest::qWaitForWindowExposed(&main));
  }

  /// Gives the longest time for which the window could not have answered, in milliseconds.
  double solve() {
    QElapsedTimer sinceTick;
    qint64 longest = 0;
    QEventLoop loop;
    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout, [&] {
      longest = std::max(longest, sinceTick.restart());
      if (!main.workspace().solver.run().active()) {
        loop.quit();
      }
    });
    sinceTick.start();
    ticks.start(5);
    emit main.workspace().solveRequested({"studies", "grid"});
    loop.exec();
    return static_cast<double>(longest);
  }

  QWidget* find(const QString& name) const {
    const QList<QWidget*> all = main.findChildren<QWidget*>();
    return *std::find_if(all.begin(), all.end(), [&](const QWidget* widget) {
      return widget->isVisible() && widget->accessibleName() == name;
    });
  }

  QTemporaryDir folder;
  MainWindow main{studioRegistry()};
};

void solveAndPlot(benchmark::State& state) {
  Window window;
  while (state.KeepRunning()) {
    state.counters["longest_stall_ms"] = window.solve();
  }
  if (window.main.workspace().solver.run().experiments.size() != 10'000) {
    state.SkipWithError("the study was not solved");
  }
}

void zoom(benchmark::State& state) {
  Window window;
  window.solve();
  if (state.range(0) != 0) {
    QTest::keyClick(window.find("Show"), Qt::Key_Down);
  }
  auto* plot = window.find("Plot")->findChild<QWidget*>();
  const QPointF middle = plot->rect().center();
  int direction = 1;
  while (state.KeepRunning()) {
    QWheelEvent wheel(middle, plot->mapToGlobal(middle), {}, {0, 120 * direction}, {}, {},
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(plot, &wheel);
    QApplication::processEvents();
    direction = -direction;
  }
}

void sortTable(benchmark::State& state) {
  constexpr int valueColumn = 5;
  Window window;
  window.solve();
  auto* table = qobject_cast<QTableView*>(window.find("Table of results"));
  bool rising = false;
  while (state.KeepRunning()) {
    rising = !rising;
    table->sortByColumn(valueColumn, rising ? Qt::AscendingOrder : Qt::DescendingOrder);
    QApplication::processEvents();
  }
}

void configure(benchmark::internal::Benchmark* run) {
  run->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK(solveAndPlot)->Iterations(1)->Apply(configure);
BENCHMARK(zoom)->ArgName("heat_map")->Arg(0)->Arg(1)->Iterations(20)->Apply(configure);
BENCHMARK(sortTable)->Iterations(6)->Apply(configure);

}  // namespace
}  // namespace sojourn::editors

int main(int count, char** arguments) {
  benchmark::Initialize(&count, arguments);
  const QTemporaryDir home;
  qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
  qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
  const QApplication application(count, arguments);
  sojourn::editors::applyColorScheme(sojourn::editors::ColorScheme::Light);
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}
