#pragma once

#include "core/project/format/tables.h"
#include "core/project/project.h"

// The parts of a project file. Each is read and written side by side in one source file.
namespace sojourn::file_format {

Project readProject(const Field& root, const std::vector<std::string>& optionKeys);
Node writeProject(const Project& project);

RewardDefinition readReward(const Field& field);
Node writeReward(const RewardDefinition& reward);
StudyDefinition readStudy(const Field& field);
Node writeStudy(const StudyDefinition& study);
ConnectionDefinition readConnection(const Field& field);
Node writeConnection(const ConnectionDefinition& connection);
SolverDefinition readSolver(const Field& field, const std::vector<std::string>& optionKeys);
Node writeSolver(const SolverDefinition& solver);
PlotDefinition readPlot(const Field& field);
Node writePlot(const PlotDefinition& plot);

Node writeAccepted(const std::vector<AcceptedSlip>& accepted);

}  // namespace sojourn::file_format
