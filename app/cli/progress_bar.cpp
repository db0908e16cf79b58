#include "app/cli/progress_bar.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "app/cli/terminal.h"
#include "core/language/phrases.h"
#include "solvers/statespace/size_guard.h"

namespace sojourn::cli {
namespace {

constexpr std::string_view wipeLine = "\r\x1B[K";

bool canRedraw() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && terminal != nullptr && std::string_view(terminal) != "dumb";
}

std::size_t terminalWidth() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

std::string describeProgress(const Progress& progress) {
  const std::string done = withThousands(progress.done);
  const double error = progress.error.value_or(NAN);
  if (progress.phase == Phase::Generating) {
    return done + " states" + describeGrowth(progress.growing);
  }
  if (progress.phase == Phase::Solving) {
    return done + " iterations" +
           (std::isfinite(error) ? fmt::format(", error {:.1e}", error) : "");
  }
  return done + " events" + (std::isfinite(error) ? fmt::format(", +-{:.3g} %", error * 100) : "");
}

}  // namespace

ProgressBar::ProgressBar(std::string label) : label_(std::move(label)), onTerminal_(canRedraw()) {}

ProgressBar::~ProgressBar() {
  if (drawn_) {
    writeError(wipeLine);
  }
}

void ProgressBar::show(const Progress& progress) {
  if (!onTerminal_) {
    return;
  }
  constexpr int cells = 24;
  std::string line = label_;
  if (progress.fraction && std::isfinite(*progress.fraction)) {
    const double fraction = std::clamp(*progress.fraction, 0.0, 1.0);
    line += fmt::format("[{:.<{}}] {:3.0f} %  ", std::string(std::lround(fraction * cells), '#'),
                        cells, std::floor(fraction * 100));
  }
  line += progress.done > 0 ? describeProgress(progress) : "";
  writeError(fmt::format("{}{}", wipeLine, line.substr(0, terminalWidth() - 1)));
  drawn_ = true;
}

}  // namespace sojourn::cli
