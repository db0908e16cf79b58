#include "tests/cli/program.h"

#include <cstdlib>

#include <sys/wait.h>

#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

constexpr std::string_view unit = R"toml(format = 1

[globals]
lambda = 1.0
mu = 3.0

[models.unit]
kind = "san"
places = { Up = 1, Down = 0, Log = { type = "int[2]" } }

[models.unit.output_gates.note]
function = '''
Log[0] = 1;
Log[1] = 1;
'''

[models.unit.activities.fail]
delay = "exponential(lambda)"
inputs = { Up = 1 }
outputs = { Down = 1 }
output_gates = ["note"]

[models.unit.activities.repair]
delay = "exponential(mu)"
inputs = { Down = 1 }
cases = [{ probability = 1, outputs = { Up = 1 } }]

[rewards.up]
rate = "Up"
steady_state = true

[rewards.down]
rate = "Down"
instant = [1]

[studies.sweep]
kind = "range"
values = { lambda = { from = 0.1, to = 0.3, step = 0.1 }, mu = [1, 2] }
)toml";

std::string shellQuoted(const std::string& text) {
  std::string quoted = "'";
  for (const char c : text) {
    quoted += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
  }
  return quoted + "'";
}

}  // namespace

Program::Program() { folder_.write("unit.sojourn", unit); }

Outcome Program::run(const std::string& line) const {
  const std::string command = "cd " + shellQuoted(folder_.path()) +
                              " && PATH=" + shellQuoted(programPath("")) +
                              ":$PATH bash -o pipefail -c " + shellQuoted(line) + " >.out 2>.err";
  const int status = std::system(command.c_str());
  return {WEXITSTATUS(status), bytesOf(folder_.path() / ".out"), bytesOf(folder_.path() / ".err")};
}

void Program::change(const std::string& piece, const std::string& replacement) const {
  std::string text(unit);
  folder_.write("unit.sojourn", text.replace(text.find(piece), piece.size(), replacement));
}

void Program::expectFailure(const std::string& line, int status,
                            const std::vector<std::string>& words) const {
  const Outcome outcome = run(line);
  EXPECT_EQ(outcome.status, status) << line << "\n" << outcome.err;
  for (const std::string& word : words) {
    EXPECT_THAT(outcome.err, testing::HasSubstr(word)) << line;
  }
}

}  // namespace sojourn::test
