// How time and memory grow when a project is ten times its usual size:
//   build/bin/scaling-benchmark [FACTOR]
// FACTOR multiplies both sizes. Each step is run in a process of its own, so that its peak is its
// own.
#include <QApplication>
#include <ctime>
#include <fstream>
#include <functional>

#include <fmt/format.h>
#include <malloc.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "editors/canvas/canvas.h"
#include "editors/studio/studio.h"
#include "solvers/study/plan.h"
#include "tests/support/generated_net.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::editors {
namespace {

struct Cost {
  double seconds = 0;
  double megabytes = 0;
};

double megabytesOf(const std::string& key) {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word && word != key;) {
  }
  double kilobytes = 0;
  status >> kilobytes;
  return kilobytes / 1000;
}

// Processor time, and how far the memory in use rises above what it was.
Cost costOf(const std::function<void()>& work) {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
  const double before = megabytesOf("VmRSS:");
  const std::clock_t start = std::clock();
  work();
  return {static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC,
          megabytesOf("VmHWM:") - before};
}

Cost inOwnProcess(const std::function<Cost()>& measure) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) {
    qFatal("no pipe could be made");
  }
  Cost cost;
  if (fork() == 0) {
    cost = measure();
    _exit(write(ends[1], &cost, sizeof cost) == sizeof cost ? 0 : 1);
  }
  close(ends[1]);
  if (read(ends[0], &cost, sizeof cost) != sizeof cost) {
    qFatal("a step failed");
  }
  close(ends[0]);
  wait(nullptr);
  return cost;
}

Cost opening(const std::string& text) {
  return costOf([&] { parseProject(text); });
}

Cost checking(const std::string& text) {
  const Project project = parseProject(text).project;
  return costOf([&] {
    if (hasErrors(checkProject(project)) || hasErrors(checkRuns(project))) {
      qFatal("the project has errors");
    }
  });
}

Cost saving(const std::string& text) {
  const Project project = parseProject(text).project;
  const test::ScratchFolder folder;
  return costOf([&] { saveProject(project, folder.path() / "saved.sojourn"); });
}

// The last model's diagram: making it, or an edit of it if one is given.
Cost onCanvas(const std::string& text, const std::function<void(Canvas&)>& edit) {
  qputenv("QT_QPA_PLATFORM", "offscreen");
  int count = 0;
  const QApplication application(count, nullptr);
  DiagramFonts().size("The font is loaded once", DiagramFonts::Style::Label);
  Document document(parseProject(text).project);
  const std::string model = document.project().models.back().name;
  std::optional<Canvas> canvas;
  const Cost making = costOf([&] {
    canvas.emplace(document, model, studioRegistry().notationFor(document.project(), model));
  });
  return edit ? costOf([&] { edit(*canvas); }) : making;
}

Cost layingOut(const std::string& text) { return onCanvas(text, {}); }

Cost moving(const std::string& text) {
  return onCanvas(text, [](Canvas& canvas) {
    canvas.arrange("Move", [](Diagram& diagram) { diagram.nodes[0].position.rx() -= 20; });
  });
}

Cost pasting(const std::string& text) {
  return onCanvas(text, [](Canvas& canvas) {
    canvas.selectAll();
    canvas.paste(canvas.copySelection(), {});
  });
}

Cost deleting(const std::string& text) {
  return onCanvas(text, [](Canvas& canvas) {
    canvas.selectAll();
    canvas.removeSelection();
  });
}

// `pattern` for each number below `count`, with {0} for that number and {1} for the next in a ring.
std::string ring(int count, std::string_view pattern) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    text += fmt::format(fmt::runtime(pattern), i, (i + 1) % count);
  }
  return text;
}

std::string units(int count) {
  return ring(count, R"toml([models.unit{0}]
kind = "san"
places = {{ Up = 1, Down = 0, Crew = 1 }}
activities.fail = {{ delay = "exponential(1)", inputs.Up = 1, outputs.Down = 1 }}
activities.mend = {{ delay = "exponential(Crew)", inputs.Down = 1, outputs.Up = 1 }}
)toml");
}

std::string gatedNet(int items) {
  return "format = 1\n[models.net]\nkind = 'san'\n" + ring(items / 3, R"toml(places.P{0} = 1
input_gates.G{0} = {{ predicate = "P{0} > 0", function = "P{0}--; P{1}++;" }}
activities.t{0} = {{ delay = "exponential(1)", input_gates = ["G{0}"] }}
)toml");
}

std::string joinedModels(int count) {
  return "format = 1\n" + units(count) + "[models.all]\nkind = 'graph'\n" +
         ring(count, "parts.p{0} = 'unit{0}'\n") + "shared.Crew = [" +
         ring(count, "'p{0}.Crew', ") + "]\n";
}

std::string globals(int count) {
  return "format = 1\n[globals]\n" + ring(count, "g{0} = '{0} * 0.5'\n");
}

std::string manyRewards(int count) {
  return formatProject(test::generatedNet(2 * count, true)) + "[rewards]\n" +
         ring(count, "r{0} = {{ rate = 'P{0}', impulses.t{0} = 1, interval = [[0, 1]] }}\n");
}

std::string longCode(int lines) {
  return "format = 1\ndeclarations = '''\n" +
         ring(lines / 2, "int f{0}(int x) {{ return x > 0 ? f{1}(x - 1) : {0}; }}\n") + "'''\n" +
         units(1) + "initialize = '''\n" + ring(lines / 2, "int v{0} = f{0}(Up); Down += v{0};\n") +
         "'''\n";
}

std::string longPepa(int count) {
  return "format = 1\n[models.ring]\nkind = 'pepa'\nsource = '''\n" +
         ring(count, "r{0} = 1.5;\nP{0} = (a{0}, r{0}).P{1};\n") + "P0[3]\n'''\n";
}

struct Step {
  std::string_view name;
  Cost (*measure)(const std::string&);
};

struct Subject {
  std::string_view name;
  int usualSize = 0;
  std::function<std::string(int)> text;
  std::vector<Step> steps;
};

std::vector<Subject> subjects() {
  const std::vector<Step> ofFile{{"open", opening}, {"check", checking}, {"save", saving}};
  std::vector<Step> ofDiagram = ofFile;
  ofDiagram.insert(
      ofDiagram.end(),
      {{"draw", layingOut}, {"move", moving}, {"paste", pasting}, {"delete", deleting}});
  const auto net = [](bool placed) {
    return [placed](int items) { return formatProject(test::generatedNet(items, placed)); };
  };
  return {{"items of a net", 2000, net(true), ofDiagram},
          {"items, laid out by springs", 400, net(false), {{"draw", layingOut}}},
          {"items, laid out in rows", 10'000, net(false), {{"draw", layingOut}}},
          {"items, a third of them gates", 2000, gatedNet, ofDiagram},
          {"models in a graph", 200, joinedModels, ofDiagram},
          {"top models, and globals", 200, [](int n) { return globals(n) + units(n); }, ofFile},
          {"rewards", 1000, manyRewards, ofFile},
          {"globals", 2000, [](int n) { return globals(n) + units(1); }, ofFile},
          {"lines of code", 5000, longCode, ofFile},
          {"PEPA processes", 1000, longPepa, ofFile}};
}

// The least of three, as the machine's noise only adds.
Cost leastCost(const Step& step, const std::string& text) {
  Cost least{HUGE_VAL, HUGE_VAL};
  for (int run = 0; run < 3; ++run) {
    const Cost cost = inOwnProcess([&] { return step.measure(text); });
    least = {std::min(least.seconds, cost.seconds), std::min(least.megabytes, cost.megabytes)};
  }
  return least;
}

void run(int factor) {
  for (const Subject& subject : subjects()) {
    const int size = subject.usualSize * factor;
    fmt::print("{} and {} {}\n", size, 10 * size, subject.name);
    const std::string usual = subject.text(size);
    const std::string tenfold = subject.text(10 * size);
    for (const Step& step : subject.steps) {
      const Cost small = leastCost(step, usual);
      const Cost large = leastCost(step, tenfold);
      fmt::print("  {:<7}{:8.1f} {:8.1f} ms  x {:<6.1f}{:7.1f} {:7.1f} MB  x {:.1f}\n", step.name,
                 1000 * small.seconds, 1000 * large.seconds, large.seconds / small.seconds,
                 small.megabytes, large.megabytes, large.megabytes / small.megabytes);
      std::fflush(stdout);
    }
  }
}

}  // namespace
}  // namespace sojourn::editors

int main(int count, char** arguments) {
  sojourn::editors::run(count > 1 ? std::max(1, QByteArray(arguments[1]).toInt()) : 1);
  return 0;
}
