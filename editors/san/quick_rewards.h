#pragma once

#include "editors/document/document.h"

namespace sojourn::editors {

enum class QuickReward { MeanMarking, ProbabilityMarked, Throughput };

/// Adds a steady-state reward on a place or an activity, and returns its path. In a model that is
/// part of another, it measures the first top model that holds it, over all instances.
ItemPath addQuickReward(Project& project, const ItemPath& item, QuickReward kind);

}  // namespace sojourn::editors
