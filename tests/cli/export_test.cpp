#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

TEST_F(Program, ExportSaysWhenTheDesktopProgramIsMissing) {
  expectFailure(
      "cp \"$(command -v sojourn)\" . && PATH=. ./sojourn export unit.sojourn --to svg -o a.svg", 1,
      {"sojourn-studio", "not installed"});
}

TEST_F(Program, ExportRefusesWrongUsage) {
  expectFailure("sojourn export unit.sojourn -o a.svg", 2, {"--to"});
  expectFailure("sojourn export unit.sojourn --to jpeg -o a.svg", 2, {"svg, pdf, png"});
  expectFailure("sojourn export unit.sojourn --to svg -o ./unit.sojourn", 2,
                {"project file itself"});
  expectFailure("sojourn export unit.sojourn --to svg --model unti -o a.svg", 2, {"'unit'"});
  change("[rewards.up]", "[models.other]\nkind = \"san\"\n[rewards.up]");
  expectFailure("sojourn export unit.sojourn --to svg -o a.svg", 2, {"--model", "unit, other"});
}

}  // namespace
}  // namespace sojourn::test
