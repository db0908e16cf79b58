#include <functional>
#include <regex>

#include <fmt/format.h>

#include "tests/cli/program.h"
#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

using Count = std::int64_t;

// `pattern` for each number below `count`, with {0} for that number and {1} for the next.
std::string times(Count count, std::string_view pattern) {
  std::string text;
  for (Count i = 0; i < count; ++i) {
    fmt::format_to(std::back_inserter(text), fmt::runtime(pattern), i, i + 1);
  }
  return text;
}

std::string pairs(Count count) {
  std::string text(2 * count, ',');
  for (std::size_t i = 0; i < text.size(); i += 2) {
    text[i] = '1';
  }
  return text;
}

// The net "m0", with more keys of its own and then more tables.
std::string net(const std::string& more, const std::string& declarations = "") {
  return fmt::format(R"toml(format = 1
declarations = "{}"
globals = {{ a = 1, b = 1 }}
[models.m0]
kind = "san"
places.Up = 1
activities.t.delay = "exponential(1)"
{}
)toml",
                     declarations, more);
}

std::string start(const std::string& code) { return net("initialize = '" + code + "'"); }

std::string array(Count length) {
  return fmt::format("places.A{0} = {{ type = 'int[{0}]' }}\n", length);
}

std::string rep(int level, Count count) {
  return fmt::format("[models.m{}]\nkind = 'rep'\nmodel = 'm{}'\ncount = {}\n", level, level - 1,
                     count);
}

std::string upTo(Count last) { return fmt::format("{{ from = 1, to = {}, step = 1 }}", last); }

std::string reward(const std::string& measures) {
  return "[rewards.r]\nrate = 'Up'\n" + measures + "\n";
}

std::string study(const std::string& values) {
  return "[studies.s]\nkind = 'range'\nvalues = { " + values + " }\n";
}

std::string pepa(const std::string& source) {
  return "format = 1\n[models.p]\nkind = 'pepa'\nsource = '" + source + "'\n";
}

// Each level joins two of the level below.
std::string diamond(int levels, const std::string& more) {
  return times(levels,
               "[models.m{1}]\nkind = 'join'\nparts = {{ x = 'm{0}', y = 'm{0}' }}\n" + more);
}

struct Limit {
  std::string row;                           ///< Of the table in docs/limits.md.
  std::function<std::string(Count)> asking;  ///< A file that asks for at least so much.
  std::string place;
  bool isExact = false;  ///< It asks for just so much, and is quick to check at the limit.
  std::string file = "large.sojourn";
};

std::vector<Limit> ofFiles() {
  return {
      {"Keys and list entries in a project file",
       [](Count n) { return "format = 1\nlist = [" + pairs(n - 2) + "]\n"; }, ":2:"},
      {"Bytes in one piece of code or text",
       [](Count n) { return net("description = '" + std::string(n, 'x') + "'"); }, ":8:"},
      {"Levels of XML",
       [](Count n) { return "<pnml>" + times(n, "<a>") + times(n, "</a>") + "</pnml>"; },
       ":1:", false, "large.pnml"},
      {"Nets in a GreatSPN or PNML file",
       [](Count n) { return "<pnml>" + times(n, "<net id='n{0}'/>") + "</pnml>"; }, ":1:", false,
       "large.pnml"},
      {"Nets in a GreatSPN or PNML file",
       [](Count n) { return "<project>" + times(n, "<gspn name='n{0}'/>") + "</project>"; },
       ":1:", false, "large.PNPRO"},
      {"Levels of JSON", [](Count n) { return times(n, "[") + times(n, "]"); }, ":1:", false,
       "large.jani"},
  };
}

std::vector<Limit> ofModels() {
  return {
      {"Replicas of a Rep", [](Count n) { return net(rep(1, n)); }, "model 'm1', count", true},
      {"Levels of Reps and joins",
       [](Count n) {
         return net(times(n - 1, "[models.m{1}]\nkind = 'rep'\nmodel = 'm{0}'\ncount = 1\n"));
       },
       "model 'm1'", true},
      {"Size of a model with all its replicas",
       [](Count n) { return net(rep(1, 10'000) + rep(2, n / 40'000)); }, "model 'm2'"},
      {"Size of a model with all its replicas",
       [](Count n) { return net(array(10'000) + rep(1, n / 10'000)); }, "model 'm1'"},
      {"Size of a model with all its replicas", [](Count) { return net(diamond(100, "")); },
       "model 'm25'"},
      {"Numbers in one variable", [](Count n) { return net(array(n)); }, "place 'A", true},
      {"Numbers in all variables and constant tables",
       [](Count n) {
         return net(array(n / 4) + array(n / 4 + 1) + array(n / 4 + 2) + array(n / 4 + 3));
       },
       "place 'A"},
      {"Operations in a model",
       [](Count) { return net(diamond(100, "synchronized.t = {{ members = ['x.t', 'y.t'] }}\n")); },
       "synchronised action 't'"},
      {"Cases of a synchronised action",
       [](Count n) {
         const Count cases = n / 100 + 1;
         return net("activities.t.cases = [" + times(cases, "{{ probability = 'relative(1)' }},") +
                    "]\n" + diamond(1, "synchronized.t = {{ members = ['x.t', 'y.t'] }}\n"));
       },
       "synchronised action 't'"},
      {"PEPA components that are listed",
       [](Count n) { return pepa(fmt::format("P[k] = (a, 1).P[k]; Q = P[0]; Q[{}]", n)); },
       "model 'p', source"},
      {"Errors in one check",
       [](Count n) {
         return net(times(50 * n, "input_gates.g{0}.predicate = 'Q{0}'\nplaces.P{0} = 0\n"));
       },
       "input gate 'g0'"},
  };
}

std::vector<Limit> ofCode() {
  return {
      {"Levels of brackets and statements",
       [](Count n) { return start(times(n, "{{") + times(n, "}}")); }, "initialize", true},
      {"Terms in a row", [](Count n) { return net("places.P = '1" + times(n - 1, "+1") + "'"); },
       "place 'P'", true},
      {"Dimensions of an array", [](Count n) { return start("int x" + times(n, "[1]") + ";"); },
       "initialize", true},
      {"Levels of types in types",
       [](Count n) { return net("", "typedef int T0;" + times(n - 1, "typedef T{0} T{1}[1];")); },
       "declarations", true},
      {"Numbers in the locals of one piece of code",
       [](Count n) { return start(fmt::format("int x[{}];", n)); }, "initialize"},
      {"Steps for all constants",
       [](Count) {
         return net(times(100, "places.P{0} = 'f()'\n"), "int f() { while (1) {} return 0; }");
       },
       "declarations"},
      {"Steps for all constants",
       [](Count) {
         return net("places.P = 'f()'", "int f() { while (1) { int x[100000]; } return 0; }");
       },
       "declarations"},
  };
}

std::vector<Limit> ofStudies() {
  return {
      {"Points in a range", [](Count n) { return net(reward("instant = " + upTo(n))); },
       "reward 'r'"},
      {"Results of a model in one experiment",
       [](Count n) {
         return net(reward("instant = " + upTo(1000) + "\ncdf = " + upTo((n - 1) / 1000)));
       },
       "reward 'r'"},
      {"Experiments in a study",
       [](Count n) { return net(study("a = " + upTo(1000) + ", b = " + upTo((n + 999) / 1000))); },
       "study 's'"},
      {"Values in a study's table",
       [](Count n) {
         return "format = 1\n[globals]\na = 1\n" + times(1000, "g{0} = 1\n") +
                study(times(1000, "g{0} = [1], ") + "a = " + upTo(n / 1000));
       },
       "study 's'"},
      {"Results in a run",
       [](Count n) {
         return net(reward("instant = " + upTo(10'000)) + study("a = " + upTo(n / 10'000 + 1)));
       },
       "study 's'"},
      {"Factors of a design",
       [](Count n) {
         return "format = 1\n[globals]\n" + times(n, "g{0} = 1.0\n") +
                "[studies.s]\nkind = 'design'\ndesign = 'plackett_burman'\n" +
                times(n, "factors.g{0} = [1, 2]\n");
       },
       "study 's'"},
  };
}

class LimitsInCappedAddressSpace : public Program {
 protected:
  static Count stated(const std::string& row) {
    const std::string page = bytesOf(sourcePath("docs/limits.md"));
    const std::string opening = "\n| " + row + " | ";
    const std::size_t at = page.find(opening);
    if (at == std::string::npos) {
      throw std::runtime_error("docs/limits.md has no row: " + row);
    }
    std::string rest = page.substr(at + opening.size(), 20);
    std::erase(rest, ',');
    return std::stoll(rest);
  }

  // In digits or in millions, and not as a part of another number.
  static bool names(const std::string& message, Count limit) {
    std::string spellings = std::to_string(limit);
    if (const Count millions = limit / 1'000'000; limit % 1'000'000 == 0) {
      spellings += fmt::format("|{} million", millions == 1 ? "a" : std::to_string(millions));
    }
    return std::regex_search(
        message, std::regex("(most|than|limit is|limit of|to|after) (" + spellings + ")\\b"));
  }

  Outcome runCapped(const std::string& line) const {
    return run("ulimit -v 1500000 -t 20; " + line);
  }

  void expectKept(const std::vector<Limit>& limits) const {
    for (const Limit& limit : limits) {
      SCOPED_TRACE(limit.row);
      const Count most = stated(limit.row);
      folder_.write(limit.file, limit.asking(most + 1));
      const Outcome past = runCapped("sojourn check " + limit.file);
      EXPECT_EQ(past.status, 1);
      EXPECT_TRUE(names(past.err, most)) << past.err;
      EXPECT_THAT(past.err, testing::StartsWith(limit.file + ":"));
      EXPECT_THAT(past.err, testing::HasSubstr(limit.place));
      if (limit.isExact) {
        folder_.write(limit.file, limit.asking(most));
        const Outcome within = runCapped("sojourn check " + limit.file);
        EXPECT_EQ(within.status, 0) << within.err;
      }
    }
  }
};

TEST_F(LimitsInCappedAddressSpace, OfFiles) { expectKept(ofFiles()); }
TEST_F(LimitsInCappedAddressSpace, OfModels) { expectKept(ofModels()); }
TEST_F(LimitsInCappedAddressSpace, OfCode) { expectKept(ofCode()); }
TEST_F(LimitsInCappedAddressSpace, OfStudies) { expectKept(ofStudies()); }

TEST_F(LimitsInCappedAddressSpace, OfAFilesSize) {
  const Count megabytes = stated("Size of a file");
  const Outcome past = runCapped(fmt::format(
      "truncate -s {} large.sojourn && sojourn check large.sojourn", (megabytes << 20) + 1));
  EXPECT_EQ(past.status, 1);
  EXPECT_TRUE(names(past.err, megabytes)) << past.err;
}

TEST_F(LimitsInCappedAddressSpace, OfThreads) {
  const Count most = stated("Threads");
  const Outcome past = runCapped(fmt::format("sojourn solve unit.sojourn --threads {}", most + 1));
  EXPECT_EQ(past.status, 2);
  EXPECT_TRUE(names(past.err, most)) << past.err;
}

// Each has two fifths of the limit on numbers, and they are never held together.
TEST_F(LimitsInCappedAddressSpace, CountForEachTopModelByItself) {
  const Count fifth = stated("Numbers in all variables and constant tables") / 5;
  folder_.write("large.sojourn",
                "format = 1\n" + times(3,
                                       "[models.m{0}]\nkind = 'san'\n"
                                       "places.A.type = 'int[" +
                                           std::to_string(fifth) + "]'\nplaces.B.type = 'int[" +
                                           std::to_string(fifth) + "]'\n"));
  const Outcome outcome = runCapped("sojourn check large.sojourn");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

}  // namespace
}  // namespace sojourn::test
