#pragma once

#include "editors/solver/run_fields.h"

// The parts of a study's page. Each finds the study by the form's path.
namespace sojourn::editors {

inline const StudyDefinition* studyAt(const Project& project, const ItemPath& path) {
  return findNamed(project.studies, path[1]);
}

template <typename Body>
const Body* bodyAt(const Project& project, const ItemPath& path) {
  const StudyDefinition* study = studyAt(project, path);
  return study == nullptr ? nullptr : std::get_if<Body>(&study->body);
}

void addDesignRows(Form& form);
void addSetRows(Form& form);

}  // namespace sojourn::editors
