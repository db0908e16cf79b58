#pragma once

#include <QString>
#include <string>
#include <vector>

#include "core/formalisms/composition/composition.h"
#include "core/project/project.h"

// The sharing of one Rep or Join as variables against parts, and the edits to it. A member is a
// "part.variable" in a Join, and a variable of the replicas in a Rep.
namespace sojourn::editors {

struct SharingGrid {
  struct Cell {
    std::vector<std::string> members;  ///< What is shared here.
    std::string candidate;             ///< Otherwise, the part's free variable of the row's name.
    QString text;
    bool faulty = false;
  };

  struct Row {
    std::string name;
    bool shared = false;
    std::vector<Cell> cells;
    QString problem;
  };

  std::vector<composition::Part> parts;  ///< A Rep has one, without a name.
  std::vector<Row> rows;
  bool cut = false;  ///< Further rows are left out.
};

/// A Join's rows end with the one that reaches `mostCells`.
SharingGrid sharingOf(const Project& project, const std::string& model,
                      std::size_t mostCells = SIZE_MAX);

/// Whether the member, or a whole that it is a piece of, or a piece of it, is shared or computed.
bool isBound(const composition::Join& join, const std::string& member);

/// Makes the member part of the variable `name`, and of no other. Gives the variable's name, which
/// for a new one is numbered if need be.
std::string share(Project& project, const std::string& model, const std::string& name,
                  const std::string& member);

/// A variable goes with its last member.
void unshare(Project& project, const std::string& model, const std::string& member);

/// In a Join, shares each free variable with those of its name in other parts. In a Rep, shares
/// every variable but the index.
void shareSameNames(Project& project, const std::string& model);

}  // namespace sojourn::editors
