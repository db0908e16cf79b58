#include "tests/support/generated_net.h"

#include "core/formalisms/san/net.h"

namespace sojourn::test {

Project generatedNet(int items, bool placed) {
  constexpr int perRow = 50;
  const int pairs = items / 2;
  const auto placement = [placed](int index) {
    const int row = index / perRow;
    const int column = row % 2 == 0 ? index % perRow : perRow - 1 - index % perRow;
    return placed ? Placement{Point{100.0 * column, 100.0 * row}} : Placement();
  };
  const auto place = [pairs](int index) { return "P" + std::to_string(index % pairs); };
  san::Net net;
  for (int i = 0; i < pairs; ++i) {
    net.places.push_back({place(i), "", std::to_string(i % 3), placement(2 * i)});
    net.activities.push_back({.name = "t" + std::to_string(i),
                              .delay = "exponential(1)",
                              .inputs = {{place(i)}},
                              .cases = {{.outputs = {{place(i + 1)}}}},
                              .placement = placement(2 * i + 1)});
    const int below = (i / (perRow / 2) + 1) * perRow - 1 - i;
    if (i % 4 == 0 && below < pairs) {
      net.activities.back().inhibitors = {{place(below), "3"}};
    }
  }
  return {.models = {{.name = "net", .body = std::move(net)}}};
}

}  // namespace sojourn::test
