#include "core/formalisms/pepa/system.h"

#include <algorithm>

#include <fmt/format.h>

namespace sojourn::pepa {
namespace {

using Form = Subsystem::Kind;

template <typename Sorted>
bool overlap(const Sorted& a, const Sorted& b) {
  return std::ranges::any_of(a,
                             [&](const auto& each) { return std::ranges::binary_search(b, each); });
}

bool canBeCounted(const Subsystem& part, const ActionSet& shared) {
  return part.kind == Form::Sequential && !part.hasParameters && !overlap(shared, part.alphabet);
}

void absorb(Subsystem& into, const Subsystem& other) {
  std::vector<std::size_t> both;
  std::ranges::set_union(into.derivatives, other.derivatives, std::back_inserter(both));
  into.derivatives = std::move(both);
  into.alphabet.insert(other.alphabet.begin(), other.alphabet.end());
  for (const auto& [derivative, count] : other.starts) {
    into.starts[derivative] += count;
  }
}

// Cooperation over one set is associative and commutative, apparent rates included.
void addPart(Subsystem& whole, Subsystem part) {
  whole.alphabet.insert(part.alphabet.begin(), part.alphabet.end());
  if (part.kind == Form::Cooperation && part.actions == whole.actions && !part.parts.empty()) {
    for (Subsystem& inner : part.parts) {
      addPart(whole, std::move(inner));
    }
    return;
  }
  if (canBeCounted(part, whole.actions)) {
    std::erase_if(whole.parts, [&](const Subsystem& other) {
      const bool alike =
          canBeCounted(other, whole.actions) && overlap(other.derivatives, part.derivatives);
      if (alike) {
        absorb(part, other);
      }
      return alike;
    });
  }
  whole.parts.push_back(std::move(part));
}

Subsystem cooperationOf(ActionSet actions, std::vector<Subsystem> parts) {
  Subsystem whole{Form::Cooperation, std::move(actions)};
  for (Subsystem& part : parts) {
    addPart(whole, std::move(part));
  }
  if (whole.parts.size() == 1) {
    return std::move(whole.parts[0]);
  }
  return whole;
}

class SystemBuilder {
 public:
  SystemBuilder(const Specification& specification, Derivatives& derivatives, Values& values)
      : specification_(specification), derivatives_(derivatives), values_(values) {
    forEachTerm(specification, [&](const Term& term) {
      if (term.kind == Term::Kind::Prefix && term.operands[0].kind == Term::Kind::Constant) {
        entered_.insert(term.operands[0].name.text);
      }
    });
  }

  Subsystem build(const Term& term, const Bindings& bindings) {
    switch (term.kind) {
      case Term::Kind::Cooperation:
        return cooperation(term, bindings);
      case Term::Kind::Hiding:
        return hiding(term, bindings);
      case Term::Kind::Copies:
        return copies(term, bindings);
      default:
        return standsForOthers(term) ? build(specification_.process(term.name.text)->body,
                                             derivatives_.bindingsInside(term, bindings))
                                     : sequential(term, bindings);
    }
  }

 private:
  // A name for a subsystem, or a second name for a process that no action leads back to.
  bool standsForOthers(const Term& term) const {
    const ProcessDefinition* process =
        term.kind == Term::Kind::Constant ? specification_.process(term.name.text) : nullptr;
    return process != nullptr && !entered_.contains(term.name.text) &&
           (process->body.isStructure() || process->body.kind == Term::Kind::Constant);
  }

  Subsystem sequential(const Term& term, const Bindings& bindings) {
    constexpr std::size_t mostListed = 10'000;
    if (++listed_ > mostListed) {
      values_.fail(
          fmt::format("the model has more than {} components that cannot be counted, as they "
                      "have parameters or cooperate with each other",
                      mostListed),
          term.range);
    }
    const Destination start = derivatives_.start(term, bindings);
    Subsystem made{.derivatives = derivatives_.reachableFrom(start.derivative),
                   .starts = {{start.derivative, 1}}};
    for (const Expression& argument : start.arguments) {
      made.arguments.push_back(values_.wholeConstant(argument));
    }
    for (const std::size_t index : made.derivatives) {
      made.hasParameters |= !derivatives_[index].parameters.empty();
      for (const Move& move : derivatives_[index].moves) {
        made.alphabet.insert(move.prefix->name.text);
      }
    }
    return made;
  }

  // The listed actions that `part` offers.
  ActionSet offered(const Term& term, const Subsystem& part, std::string_view complaint) const {
    int suggestions = 20;  // Each searches the whole alphabet.
    ActionSet found;
    for (const Name& action : term.actions) {
      if (part.alphabet.contains(action.text)) {
        found.insert(action.text);
      } else {
        const std::string hint =
            suggestions-- > 0
                ? didYouMean(action.text, {part.alphabet.begin(), part.alphabet.end()})
                : "";
        values_.report(Severity::Warning, fmt::format(fmt::runtime(complaint), action.text) + hint,
                       action.range);
      }
    }
    return found;
  }

  Subsystem cooperation(const Term& term, const Bindings& bindings) {
    std::vector<Subsystem> sides;
    sides.push_back(build(term.operands[0], bindings));
    sides.push_back(build(term.operands[1], bindings));
    ActionSet shared =
        offered(term, sides[0], "the left side never offers '{}', so this cooperation blocks it");
    shared.merge(
        offered(term, sides[1], "the right side never offers '{}', so this cooperation blocks it"));
    if (term.wildcard) {
      std::ranges::set_intersection(sides[0].alphabet, sides[1].alphabet,
                                    std::inserter(shared, shared.end()));
      shared.erase(std::string(silentAction));
    }
    return cooperationOf(std::move(shared), std::move(sides));
  }

  Subsystem hiding(const Term& term, const Bindings& bindings) {
    Subsystem inner = build(term.operands[0], bindings);
    Subsystem made{Form::Hiding, offered(term, inner, "there is no action '{}' to hide here")};
    std::ranges::set_difference(inner.alphabet, made.actions,
                                std::inserter(made.alphabet, made.alphabet.end()));
    made.parts.push_back(std::move(inner));
    return made;
  }

  Subsystem copies(const Term& term, const Bindings& bindings) {
    constexpr std::int64_t tooMany = INT32_MAX + 1LL;  // Refused when the variables are declared.
    const std::int64_t count = values_.wholeConstant(derivatives_.substitute(term.value, bindings));
    if (count < 0) {
      values_.fail(fmt::format("there would be {} copies", count), term.value.range);
    }
    Subsystem one = build(term.operands[0], bindings);
    const ActionSet shared = offered(term, one, "the copies never offer '{}'");
    if (canBeCounted(one, shared)) {
      for (auto& start : one.starts) {
        start.second =
            std::min<std::int64_t>(std::min<std::int64_t>(start.second, tooMany) * count, tooMany);
      }
      return one;
    }
    std::vector<Subsystem> all;
    for (std::int64_t i = 0; i < count; ++i) {
      all.push_back(i == 0 ? one : build(term.operands[0], bindings));
    }
    Subsystem made = cooperationOf(shared, std::move(all));
    made.alphabet = one.alphabet;
    return made;
  }

  const Specification& specification_;
  Derivatives& derivatives_;
  Values& values_;
  std::set<std::string> entered_;  // The processes that follow a prefix.
  std::size_t listed_ = 0;
};

}  // namespace

Subsystem buildSystem(const Specification& specification, Derivatives& derivatives,
                      Values& values) {
  return SystemBuilder(specification, derivatives, values).build(specification.system, {});
}

}  // namespace sojourn::pepa
