#pragma once

#include <map>
#include <memory>

#include "editors/results/chart.h"

// From a plot's definition, as a project keeps it, to the chart. The window, reports and
// `sojourn plot` all draw through this.
namespace sojourn::editors {

/// Other runs to compare with the one shown, by their numbers.
using Overlays = std::map<std::size_t, std::shared_ptr<const Run>>;

/// Its name, or "run 3".
QString runName(const Run& run, std::size_t number);

struct Figure {
  struct Entry {
    QString id;
    QString name;
  };

  Chart chart;
  // What the definition's empty texts stand for, by the axes on screen.
  QString usualTitle;
  QString usualX;
  QString usualY;
  std::vector<Entry> entries;  ///< What its `labels` can rename.
  QStringList unmet;           ///< The keys of the selectors whose chosen option the run lacks.
  QStringList lacking;         ///< Those options, and the rewards that could not be drawn.
  bool hasComplement = false;
};

enum class Strictness {
  Lenient,  ///< What the run lacks is replaced by what it has.
  Strict,   ///< Likewise, but the chart says so and drops the labels, which may be untrue of it.
};

/// Whether the definition is of the run's study and connected models.
bool isPlotOfRun(const Project& project, const PlotDefinition& definition, const Run& run);

/// The one of a run's plots that the definition starts from, or null.
const Plot* findPlot(const std::vector<Plot>& plots, const PlotDefinition& definition);

/// Points the definition at the plot. Of its rewards, those stay that the plot can show.
void aimAt(PlotDefinition& definition, const std::vector<Plot>& plots, const Plot& plot);

/// The rewards that can share the plot's axes, among them its own.
std::vector<std::string> rewardsFor(const std::vector<Plot>& plots, const Plot& plot);

Choices choicesIn(const PlotDefinition& definition);
void takeChoices(PlotDefinition& definition, const Choices& choices);

/// `plot` is one of the run's `plots`.
Figure figureOf(const Run& run, const std::vector<Plot>& plots, const Plot& plot,
                const PlotDefinition& definition, Strictness strictness = Strictness::Lenient,
                const Overlays& overlays = {});

}  // namespace sojourn::editors
