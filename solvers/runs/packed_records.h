#pragma once

#include <optional>

#include "solvers/common/archive.h"
#include "solvers/common/progress.h"
#include "solvers/study/analysis.h"
#include "solvers/study/plan.h"

// What kept runs hold, for an Archive.
namespace sojourn {

void transfer(Archive& archive, Experiment& experiment);
void transfer(Archive& archive, Analysis& analysis);
void transfer(Archive& archive, RunRequest& request);

/// A Progress that owns its partial results.
class HeldProgress {
 public:
  HeldProgress() = default;
  explicit HeldProgress(const Progress& step);

  /// Refers to this object.
  Progress step() const;
  void transfer(Archive& archive);

 private:
  Progress step_;
  std::optional<Experiment> partial_;
};

}  // namespace sojourn
