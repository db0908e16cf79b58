#pragma once

#include "editors/results/chart.h"

namespace sojourn::editors {

/// One quantity of a study, with each of its values placed along everything that varies.
struct SweepTable {
  struct Axis {
    enum class Kind { Argument, Time, Global, Experiment };

    QString name;
    Kind kind = Kind::Global;
    std::vector<double> places;  ///< One for each row.
    std::size_t levels = 0;      ///< How many different places it has, or will have.
    bool logical = false;
  };

  struct Row {
    const Experiment* experiment = nullptr;
    const Result* result = nullptr;
  };

  std::vector<Row> rows;
  std::vector<Axis> axes;  ///< Never empty. The best for x comes first.
};

/// Of the results that are the same quantity as `like`. It refers to the run.
SweepTable sweepTableOf(const Run& run, const Result& like);

/// In rising order, each once.
std::vector<double> distinctValues(std::vector<double> values);

}  // namespace sojourn::editors
