#pragma once

#include <memory>
#include <vector>

#include "core/engine/engine.h"
#include "core/model/sequence_table.h"
#include "core/model/symmetry/lumping.h"

namespace sojourn {

/// A marking up to the model's symmetries, which gives the lumped chain of a Rep/Join model
/// (Sanders and Meyer, 1991). Interchangeable replicas are a *bag*, or multiset: their distinct
/// local states, each with a count. The bag's number fills one slot, and one stand-in replica takes
/// each local state in turn, so the cost of a state does not grow with the number of replicas.
class FoldedState {
 public:
  /// What the numbers in a folded state stand for.
  struct Tables {
    SequenceTable locals;
    SequenceTable bags;  ///< Pairs of a local state and its count, by rising local state.
  };

  /// Without `lump` it is the plain marking of `whole`, which must outlive it.
  FoldedState(const Instance& whole, bool lump);

  const Instance& whole() const { return whole_; }
  const Instance& instance() const { return engine_.instance(); }
  Engine& engine() { return engine_; }
  const std::vector<Region>& regions() const { return regions_; }

  Tables& tables() { return tables_; }

  /// Whether different markings can be one state.
  bool lumps() const { return lumps_; }
  std::size_t bytes() const { return tables_.locals.bytes() + tables_.bags.bytes(); }

  /// Calls `visit(region, copies)` for the top region and for each distinct replica, while its
  /// stand-in holds that replica's state.
  template <typename Visit>
  void forEachRegion(const Visit& visit, std::uint32_t index = 0, double copies = 1) {
    visit(regions_[index], copies);
    for (const std::uint32_t inner : regions_[index].inner) {
      const auto bag = static_cast<std::size_t>(engine_.state()[regions_[inner].bagSlot].integer);
      for (std::size_t at = 0; at < tables_.bags[bag].size(); at += 2) {
        const auto count = static_cast<double>(tables_.bags[bag][at + 1].integer);
        enter(inner, tables_.bags[bag][at]);
        forEachRegion(visit, inner, copies * count);
        leave();
      }
    }
  }

  /// After an action of the region being visited has changed the marking, stores what makes the top
  /// region's slots the canonical state again.
  void fold();

  /// Whether a slot belongs to a stand-in. These mean nothing between visits.
  bool isScratch(std::uint32_t slot) const { return scratch_[slot]; }

  /// Puts a region's slots into canonical order, whatever has changed.
  void canonicalize(std::uint32_t region, bool onlyIfChanged = false);

  /// Adds the replica that a stand-in holds to its bag, and blanks the stand-in.
  void bagReplica(std::uint32_t region);
  Slot emptyBag() { return {tables_.bags.intern({})}; }

 private:
  struct Visited {
    std::uint32_t region = 0;
    Slot local{};
  };

  void enter(std::uint32_t region, Slot local);
  void leave();
  void blank(const Region& region);
  Slot localStateOf(const Region& region);
  Slot changedBag(Slot bag, std::optional<Slot> removed, Slot added);

  const Instance& whole_;
  std::unique_ptr<const Instance> folded_;
  Engine engine_;
  std::vector<Region> regions_;
  std::vector<bool> scratch_;
  bool lumps_ = false;
  Tables tables_;
  std::vector<Visited> path_;
  std::vector<Slot> values_;
};

}  // namespace sojourn
