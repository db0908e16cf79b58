#pragma once

#include <string>

#include <gmock/gmock.h>

#include "tests/support/scratch_folder.h"

namespace sojourn::test {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// Runs the real program in a folder of its own, which holds "unit.sojourn": a unit that fails at
/// the rate `lambda` = 1 and is repaired at the rate `mu` = 3.
class Program : public testing::Test {
 protected:
  Program();

  /// Runs a line of bash in which `sojourn` is the built program.
  Outcome run(const std::string& line) const;

  /// Writes "unit.sojourn" again with one piece of its text replaced.
  void change(const std::string& piece, const std::string& replacement) const;

  void expectFailure(const std::string& line, int status,
                     const std::vector<std::string>& words) const;

  ScratchFolder folder_;
};

}  // namespace sojourn::test
