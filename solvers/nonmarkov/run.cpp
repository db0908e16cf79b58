#include "solvers/nonmarkov/run.h"

namespace sojourn::nonmarkov {

Run::Run(const ClockGraph& solved, const SolveOptions& given, double defaultPrecision,
         const ProgressSink& sink, const std::stop_token& token)
    : graph(solved),
      model(*solved.instance().model),
      options(given),
      precision(given.precision.value_or(defaultPrecision)),
      stop(token),
      sink_(sink),
      workers_(given.threads) {}

void Run::allow(double work) { mostWork_ = work_ + work; }

void Run::look() {
  nextLook_ = work_ + 1e6;
  report();
  if (stop.stop_requested()) {
    throw Halted{markov::stoppedEarly};
  }
  expect(0);
}

void Run::expect(double work) const {
  if (work_ + work > mostWork_) {
    throw Halted{tooLong};
  }
}

void Run::report() {
  if (sink_ && sinceReport_.tick()) {
    sink_(progress_);
  }
}

ProgressSink Run::heartbeat() {
  return [this](const Progress&) { report(); };
}

markov::LinearTask Run::linearTask(double tolerance) {
  return {option::linearMethod.of(options),
          tolerance,
          option::maxIterations.of(options),
          workers_,
          stop,
          heartbeat()};
}

}  // namespace sojourn::nonmarkov
