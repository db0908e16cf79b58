#include "core/engine/starts.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/engine/actions.h"
#include "core/language/phrases.h"
#include "core/model/not_solvable.h"

namespace sojourn {
namespace {

// Walks the whole instance and the folded one side by side. It copies each instance's slots from
// the marking, may run its initial cases, and bags each replica when that is done, which merges the
// alternatives that differ only in which replica took which case.
class Folder {
 public:
  Folder(FoldedState& state, std::span<const Slot> marking, bool withCases, std::stop_token stop)
      : state_(state),
        engine_(state.engine()),
        whole_(state.whole()),
        folded_(state.instance()),
        marking_(marking),
        withCases_(withCases),
        stop_(std::move(stop)),
        alternatives_{{folded_.initial, 1}} {}

  std::vector<InitialState> run() {
    walk(0, 0);
    transform([&] { state_.canonicalize(0); });
    return std::move(alternatives_);
  }

 private:
  void walk(std::uint32_t inWhole, std::uint32_t inFolded) {
    copyOwnSlots(inWhole, inFolded);
    if (withCases_ && !folded_.componentOf(inFolded).initialCases.empty()) {
      branch(inFolded);
    }
    std::uint32_t twin = inFolded + 1;
    for (std::uint32_t child = inWhole + 1; child < whole_.components[inWhole].end;
         child = whole_.components[child].end) {
      const ComponentInstance& placed = folded_.components[twin];
      if (placed.bagSlot && whole_.components[child].replica == 0) {
        transform([&] { engine_.state()[*placed.bagSlot] = state_.emptyBag(); });
      }
      walk(child, twin);
      if (!placed.bagSlot) {
        twin = placed.end;
        continue;
      }
      const auto region = std::ranges::find(state_.regions(), twin, &Region::root);
      transform([&] {
        state_.bagReplica(static_cast<std::uint32_t>(region - state_.regions().begin()));
      });
    }
  }

  void copyOwnSlots(std::uint32_t inWhole, std::uint32_t inFolded) {
    const ComponentInstance& from = whole_.components[inWhole];
    for (InitialState& alternative : alternatives_) {
      std::copy(marking_.begin() + from.firstSlot, marking_.begin() + from.endOfOwnSlots,
                alternative.slots.begin() + folded_.components[inFolded].firstSlot);
    }
  }

  void branch(std::uint32_t index) {
    constexpr std::size_t mostSlots = 100'000'000;
    const Component& component = folded_.componentOf(index);
    const Host host = folded_.hostOf(index);
    const KeyPath path = component.path / "initial_cases";
    std::vector<double> probabilities;
    for (const InitialState& alternative : takeAlternatives()) {
      std::ranges::copy(alternative.slots, engine_.state().begin());
      caseProbabilities(engine_, component.initialCases, path, host, probabilities);
      for (std::size_t i = 0; i < probabilities.size(); ++i) {
        if (probabilities[i] > 0) {
          engine_.run(component.initialCases[i].effect, host);
          keep(alternative.probability * probabilities[i]);
          engine_.rollBack();
        }
      }
      if (alternatives_.size() * (alternative.slots.size() + 8) > mostSlots) {
        throw NotSolvable("there are too many initial markings to list, with more than " +
                              counted(mostSlots, "number") + " in all",
                          path);
      }
    }
  }

  void transform(const std::function<void()>& change) {
    for (const InitialState& alternative : takeAlternatives()) {
      std::ranges::copy(alternative.slots, engine_.state().begin());
      change();
      engine_.commit();
      keep(alternative.probability);
    }
  }

  std::vector<InitialState> takeAlternatives() {
    seen_.clear();
    std::vector<InitialState> taken = std::exchange(alternatives_, {});
    return stop_.stop_requested() ? std::vector<InitialState>() : std::move(taken);
  }

  void keep(double probability) {
    const std::span<const Slot> slots = engine_.state();
    const std::uint32_t id = seen_.intern(slots);
    if (id == alternatives_.size()) {
      alternatives_.push_back({{slots.begin(), slots.end()}, 0});
    }
    alternatives_[id].probability += probability;
  }

  FoldedState& state_;
  Engine& engine_;
  const Instance& whole_;
  const Instance& folded_;
  std::span<const Slot> marking_;
  bool withCases_;
  std::stop_token stop_;
  std::vector<InitialState> alternatives_;
  SequenceTable seen_;
};

}  // namespace

std::vector<InitialState> initialStates(FoldedState& state, const std::stop_token& stop) {
  Engine whole(state.whole());
  runInitialCode(whole);
  return Folder(state, whole.state(), true, stop).run();
}

std::vector<Slot> foldMarking(FoldedState& state, std::span<const Slot> marking) {
  return Folder(state, marking, false, {}).run()[0].slots;
}

}  // namespace sojourn
