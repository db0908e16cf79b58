#include "solvers/runs/comparison.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solvers/option_table.h"
#include "solvers/results/names.h"
#include "solvers/results/result_key.h"

namespace sojourn {
namespace {

using ChangeKind = RunChange::Kind;

// Those that have one value in all the experiments.
std::vector<GlobalValue> constantGlobals(const RunResults& run) {
  std::vector<GlobalValue> globals;
  for (const Experiment& experiment : run.experiments) {
    if (globals.empty() && experiment.errors.empty()) {
      globals = experiment.globals;
    }
  }
  std::erase_if(globals, [&](const GlobalValue& global) {
    return std::ranges::any_of(run.experiments, [&](const Experiment& experiment) {
      const GlobalValue* there = findNamed(experiment.globals, global.name);
      return there != nullptr && *there != global;
    });
  });
  return globals;
}

class OutlineIndex {
 public:
  explicit OutlineIndex(const std::vector<OutlineEntry>& outline) {
    for (const OutlineEntry& entry : outline) {
      if (!entry.path.empty()) {
        entries_[entry.path] = &entry;
        keys_[{entry.path.begin(), entry.path.end() - 1}].push_back(entry.path.back());
      }
    }
  }

  const OutlineEntry* at(const KeyPath& path) const { return valueOr(entries_, path); }
  std::vector<std::string> keysIn(const KeyPath& path) const { return valueOr(keys_, path); }

 private:
  std::map<KeyPath, const OutlineEntry*> entries_;
  std::map<KeyPath, std::vector<std::string>> keys_;
};

class ChangeFinder {
 public:
  ChangeFinder(const RunHeader& earlier, const RunHeader& later)
      : earlier_(earlier), later_(later), before_(earlier.outline), after_(later.outline) {}

  std::vector<RunChange> run(const RunResults& earlier, const RunResults& later) {
    compareGlobals(constantGlobals(earlier), constantGlobals(later));
    const bool outlined = !earlier_.outline.empty() && !later_.outline.empty();
    const bool itemsDiffer = outlined && compareWithin({});
    const RunRequest& first = earlier_.request;
    const RunRequest& second = later_.request;
    const std::size_t known = changes_.size();
    compare("study", first.study, second.study);
    compare("connection", first.connection, second.connection);
    compare("rewards solved", listed(namesOf(first.rewards), "all"),
            listed(namesOf(second.rewards), "all"));
    const bool explained = itemsDiffer || (outlined && changes_.size() > known);
    compare("method", methodsOf(earlier), methodsOf(later));
    for (const SolverOption& option : solverOptions()) {
      if (option.key != "method" && option.key != "threads") {
        compare(option.key, option.get(first.options), option.get(second.options), "default");
      }
    }
    compare("version", describeVersions(earlier.versions), describeVersions(later.versions));
    if (earlier_.hash != later_.hash && !explained) {
      changes_.push_back({ChangeKind::Unknown});
    }
    return std::move(changes_);
  }

 private:
  template <typename Names>
  static std::string listed(const Names& names, const std::string& none) {
    return names.empty() ? none : fmt::to_string(fmt::join(names, ", "));
  }

  static std::string methodsOf(const RunResults& run) {
    std::set<std::string> methods;
    for (const Experiment& experiment : run.experiments) {
      if (experiment.errors.empty()) {
        methods.insert(experiment.method);
      }
    }
    return listed(methods, "");
  }

  void compare(const std::string& subject, const std::string& before, const std::string& after,
               const std::string& empty = "none") {
    if (before != after) {
      changes_.push_back({ChangeKind::Replaced, subject, before.empty() ? empty : before,
                          after.empty() ? empty : after});
    }
  }

  void compareGlobals(const std::vector<GlobalValue>& before,
                      const std::vector<GlobalValue>& after) {
    for (const GlobalValue& global : after) {
      const GlobalValue* former = findNamed(before, global.name);
      if (former != nullptr && formatValue(*former) != formatValue(global)) {
        compare(global.name, formatValue(*former), formatValue(global));
        told_.insert({"globals", global.name});
      }
    }
  }

  // Says whether any entry differs.
  bool compareWithin(const KeyPath& path) {
    std::vector<std::string> keys = after_.keysIn(path);
    std::ranges::copy_if(before_.keysIn(path), std::back_inserter(keys),
                         [&](const std::string& key) { return after_.at(path / key) == nullptr; });
    bool differs = false;
    for (const std::string& key : keys) {
      differs = compareEntry(path / key) || differs;
    }
    return differs;
  }

  bool compareEntry(const KeyPath& path) {
    const OutlineEntry* was = before_.at(path);
    const OutlineEntry* is = after_.at(path);
    const bool otherSubject =
        (path[0] == "studies" && earlier_.request.study != later_.request.study) ||
        (path[0] == "connections" && earlier_.request.connection != later_.request.connection);
    if (otherSubject || (was != nullptr && is != nullptr && was->hash == is->hash)) {
      return false;
    }
    const bool hadKeys = !before_.keysIn(path).empty();
    const bool hasKeys = !after_.keysIn(path).empty();
    const std::string subject = describe(path);
    if (told_.contains(path)) {
      return true;
    }
    if (was == nullptr || is == nullptr) {
      // Lists and items alternate along a path, and a list that comes or goes is told by its items.
      if (path.size() % 2 == 0 || !compareWithin(path)) {
        changes_.push_back({was == nullptr ? ChangeKind::Added : ChangeKind::Removed, subject});
      }
    } else if (hadKeys && hasKeys) {
      if (!compareWithin(path)) {
        changes_.push_back({ChangeKind::Reordered, subject});
      }
    } else if (was->text.empty() || is->text.empty()) {
      changes_.push_back({ChangeKind::Changed, subject});
    } else {
      changes_.push_back({ChangeKind::Replaced, subject, was->text, is->text});
    }
    return true;
  }

  const RunHeader& earlier_;
  const RunHeader& later_;
  OutlineIndex before_;
  OutlineIndex after_;
  std::set<KeyPath> told_;
  std::vector<RunChange> changes_;
};

std::vector<std::string> valuesIn(const Experiment& experiment,
                                  const std::vector<std::string>& globals) {
  std::vector<std::string> values;
  for (const std::string& name : globals) {
    const GlobalValue* global = findNamed(experiment.globals, name);
    values.push_back(global == nullptr ? "" : formatValue(*global));
  }
  return values;
}

}  // namespace

std::vector<RunChange> changesBetween(const RunHeader& earlierHeader, const RunResults& earlier,
                                      const RunHeader& laterHeader, const RunResults& later) {
  return ChangeFinder(earlierHeader, laterHeader).run(earlier, later);
}

Baseline::Baseline(const RunResults& run) : run_(run) {}

const Result* Baseline::counterpart(const RunResults& run, const Experiment& experiment,
                                    const Result& result) {
  // Two lone experiments are compared whatever their globals are.
  Values varied = run.planned > 1 ? run.varied : Values();
  for (const std::string& name : run_.planned > 1 ? run_.varied : Values()) {
    addUnique(varied, name);
  }
  if (varied != varied_) {
    varied_ = varied;
    experiments_.clear();
    for (const Experiment& each : run_.experiments) {
      experiments_.emplace(valuesIn(each, varied), &each);
    }
  }
  const auto [first, last] = experiments_.equal_range(valuesIn(experiment, varied));
  // A design repeats its centre.
  const auto repeat = std::find_if(
      first, last, [&](const auto& entry) { return entry.second->number == experiment.number; });
  return first == last ? nullptr : findResult(*(repeat == last ? first : repeat)->second, result);
}

Result differenceOf(const Result& result, const Result& baseline) {
  Result difference = withoutValue(result);
  difference.value = result.value - baseline.value;
  difference.low = result.low - baseline.high;
  difference.high = result.high - baseline.low;
  difference.converged = result.converged && baseline.converged;
  return difference;
}

bool isWithinError(const Result& difference) { return difference.low <= 0 && difference.high >= 0; }

}  // namespace sojourn
