#include "solvers/statespace/state_table.h"

#include <map>
#include <random>

#include <gtest/gtest.h>

namespace sojourn {
namespace {

TEST(StateTable, AgreesWithAMapWhileItsSlotsWiden) {
  const std::vector<Scalar> types = {Scalar::Count, Scalar::Bool, Scalar::Int,   Scalar::Double,
                                     Scalar::Long,  Scalar::Int,  Scalar::Short, Scalar::Count};
  std::vector<Slot> state = {{5}, {1}, {-3}, Slot::ofReal(0.5), {0}, {0}, {0}, {0}};
  StateTable table(types, state);
  std::map<std::vector<std::int64_t>, StateId> known;
  std::mt19937_64 random(1);
  for (int i = 0; i < 20'000; ++i) {
    const std::size_t slot = random() % types.size();
    const auto size = static_cast<std::int64_t>(random() % (std::uint64_t{2} << i / 700));
    const IntegerRange range = rangeOf(types[slot]);
    state[slot] = isReal(types[slot])
                      ? Slot::ofReal(static_cast<double>(size) / 3)
                      : Slot{std::clamp(i % 2 == 0 ? size : -size, range.lowest, range.highest)};
    std::vector<std::int64_t> key(state.size());
    std::ranges::transform(state, key.begin(), &Slot::integer);
    table.tidy();
    ASSERT_EQ(table.find(state), known.contains(key) ? known[key] : StateTable::absent);
    ASSERT_EQ(table.add(state), known.try_emplace(key, known.size()).first->second);
  }
  for (const auto& [key, id] : known) {
    table.read(id, state);
    ASSERT_TRUE(std::ranges::equal(state, key, {}, &Slot::integer));
  }
}

TEST(SparseMatrix, KeepsItsValuesPastTheLastLabelAndWhenTransposed) {
  constexpr StateId size = 70'000;
  SparseMatrix::Builder builder;
  for (StateId row = 0; row < size; ++row) {
    builder.add((row + 1) % size, row + 0.5);
    builder.endRow();
  }
  const SparseMatrix transposed = builder.finish().transposed();
  for (const StateId row : {1U, 65'536U, size - 1}) {
    transposed.forEachInRow(row, [&](StateId column, double value) {
      EXPECT_EQ(column, row - 1);
      EXPECT_EQ(value, row - 0.5);
    });
  }
  EXPECT_EQ(transposed.entries(), size);
}

}  // namespace
}  // namespace sojourn
