// The SAN editor on a net of 2,000 places and activities, in a real window of 1366×768:
//   xvfb-run -s "-screen 0 1366x768x24" build/bin/canvas-benchmark
#include <QApplication>
#include <QMouseEvent>
#include <QTest>
#include <QUndoStack>

#include <benchmark/benchmark.h>

#include "core/project_file/project_file.h"
#include "editors/canvas/canvas_view.h"
#include "editors/san/san_editor.h"
#include "editors/theme/theme.h"
#include "tests/support/generated_net.h"

namespace sojourn::editors {
namespace {

constexpr int items = 2000;

struct Window {
  explicit Window(const std::string& text) : document(parseProject(text).project) {
    editor.resize(1366, 768);
    editor.show();
    if (!QTest::qWaitForWindowExposed(&editor)) {
      qFatal("the window did not appear");
    }
    editor.repaint();
  }

  // One frame: the event, the painting, and the wait until the display has taken it.
  void send(QEvent::Type type, QPointF point) {
    QMouseEvent event(type, point, editor.view().mapToGlobal(point),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, Qt::LeftButton,
                      {});
    QApplication::sendEvent(&editor.view(), &event);
    QGuiApplication::sync();
  }

  QPointF middleItem() const {
    return editor.view().toWidget(editor.canvas().scene().diagram().nodes[512].position);
  }

  Document document;
  SanEditor editor{document, "net"};
};

// From the file's text to the first painted frame.
void openNet(benchmark::State& state) {
  const std::string text = formatProject(test::generatedNet(items, state.range(0) != 0));
  while (state.KeepRunning()) {
    const Window window(text);
  }
}

void drag(benchmark::State& state) {
  Window window(formatProject(test::generatedNet(items, true)));
  if (state.range(0) != 0) {
    window.editor.view().setZoom(static_cast<double>(state.range(0)) / 100, window.middleItem());
  }
  if (state.range(1) != 0) {
    window.editor.canvas().selectAll();
  }
  const QPointF start = window.middleItem();
  window.send(QEvent::MouseButtonPress, start);
  int frame = 0;
  while (state.KeepRunning()) {
    window.send(QEvent::MouseMove, start + QPointF(7, 3) * (1 + ++frame % 40));
  }
  state.counters["frames"] = benchmark::Counter(frame, benchmark::Counter::kIsRate);
}

// A whole short drag: the edit that ends it, and the new scene.
void drop(benchmark::State& state) {
  Window window(formatProject(test::generatedNet(items, true)));
  window.editor.view().setZoom(1, window.middleItem());
  double side = 1;
  while (state.KeepRunning()) {
    const QPointF start = window.middleItem();
    window.send(QEvent::MouseButtonPress, start);
    window.send(QEvent::MouseButtonRelease, start + QPointF(20 * side, 0));
    side = -side;
  }
  if (window.document.undoStack()->count() != state.iterations()) {
    state.SkipWithError("a drop did not move the item");
  }
}

void configure(benchmark::internal::Benchmark* run) {
  run->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK(openNet)->ArgName("coordinates")->Arg(1)->Arg(0)->Iterations(3)->Apply(configure);
// A zoom of 0 fits the whole net. At 35 %, the most items show with their labels.
BENCHMARK(drag)
    ->ArgNames({"zoom", "all"})
    ->ArgsProduct({{100, 60, 35, 0}, {0, 1}})
    ->Iterations(40)
    ->Apply(configure);
BENCHMARK(drop)->Iterations(10)->Apply(configure);

}  // namespace
}  // namespace sojourn::editors

int main(int count, char** arguments) {
  benchmark::Initialize(&count, arguments);
  const QApplication application(count, arguments);
  sojourn::editors::applyColorScheme(sojourn::editors::ColorScheme::Light);
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}
