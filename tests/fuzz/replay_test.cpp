#include <set>

#include <gmock/gmock.h>

#include "tests/fuzz/mutation.h"
#include "tests/fuzz/targets.h"
#include "tests/support/paths.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::fuzz {
namespace {

namespace fs = std::filesystem;

// As scripts/fuzz gathers them.
std::vector<fs::path> seedsOf(const std::string& target) {
  const bool isProject = target == "project";
  std::vector<fs::path> seeds;
  for (const std::string& folder :
       isProject ? std::vector<std::string>{"resources/examples", "tests/cases", "tests/core"}
                 : std::vector{"tests/fuzz/seeds/" + target}) {
    for (const fs::directory_entry& entry :
         fs::recursive_directory_iterator(test::sourcePath(folder))) {
      const fs::path& file = entry.path();
      if (!isProject || file.extension() == ".sojourn") {
        seeds.push_back(file);
      }
    }
  }
  return seeds;
}

TEST(Fuzzing, TheLawsHoldForEverySeed) {
  for (const Target& target : targets()) {
    const std::vector<fs::path> seeds = seedsOf(std::string(target.name));
    EXPECT_FALSE(seeds.empty()) << target.name;
    for (const fs::path& seed : seeds) {
      EXPECT_NO_THROW(target.run(test::bytesOf(seed))) << seed;
    }
  }
}

TEST(Fuzzing, SeedsGetPastTheirSyntax) {
  for (const char* name : {"language", "pepa", "mobius", "jani", "pnml", "greatspn"}) {
    for (const fs::path& seed : seedsOf(name)) {
      EXPECT_THAT("\n" + targetNamed(name)->run(test::bytesOf(seed)),
                  testing::ContainsRegex("\n= |read ([0-9]+ [a-z]|1 automaton)"))
          << seed;
    }
  }
}

TEST(Fuzzing, MutationsMoveWholePieces) {
  std::set<std::string> made;
  for (unsigned seed = 1; seed < 2000; ++seed) {
    made.insert(mutated("<a><b x='7'/><c/></a>", seed * 7919, std::identity()));
  }
  EXPECT_THAT(made, testing::IsSupersetOf({"<a><c/></a>", "<a><b x='7'/><c/><c/></a>",
                                           "<a><b x='1e308'/><c/></a>", "<a><c/><c/></a>"}));
}

}  // namespace
}  // namespace sojourn::fuzz
