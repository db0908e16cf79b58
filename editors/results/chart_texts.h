#pragma once

#include <QCoreApplication>

// Contexts for translating what free functions put in plots.
namespace sojourn::editors {

struct Charts {
  Q_DECLARE_TR_FUNCTIONS(Charts)
};

struct Plots {
  Q_DECLARE_TR_FUNCTIONS(Plots)
};

}  // namespace sojourn::editors
