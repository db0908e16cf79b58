#include "core/project/name_finder.h"

#include <random>

#include <gtest/gtest.h>

namespace sojourn {
namespace {

TEST(NameFinder, AgreesWithAPlainSearchWhileTheListChanges) {
  std::mt19937 random(1);
  std::vector<NamedCode> items(200);
  for (std::size_t i = 0; i < items.size(); ++i) {
    items[i].name = "P" + std::to_string(i);
  }
  NameFinder finder;
  while (!items.empty()) {
    for (int search = 0; search < 10; ++search) {
      const std::string name = "P" + std::to_string(random() % 200);
      ASSERT_EQ(finder.find(items, name), findNamed(items, name)) << name;
    }
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(random() % items.size()));
  }
}

}  // namespace
}  // namespace sojourn
