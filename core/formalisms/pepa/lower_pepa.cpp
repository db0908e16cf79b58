#include "core/formalisms/pepa/lower_pepa.h"

#include <fmt/format.h>

#include "core/formalisms/pepa/actions.h"
#include "core/formalisms/pepa/check.h"
#include "core/formalisms/pepa/lexer.h"
#include "core/formalisms/pepa/parser.h"
#include "core/language/builtins.h"

namespace sojourn::pepa {
namespace {

std::vector<std::string> outerNames(Environment& environment) {
  std::vector<std::string> names = {"true", "false"};
  for (const auto& symbol : environment.symbols()) {
    names.push_back(symbol.first);
  }
  for (const BuiltinConstant& constant : builtinConstants()) {
    names.emplace_back(constant.name);
  }
  return names;
}

// Each takes some kilobytes of code.
constexpr std::size_t mostPartners = 200'000;

class Lowering {
 public:
  Lowering(const Specification& specification, const Source& source, ComponentBuilder& builder)
      : specification_(specification),
        builder_(builder),
        derivatives_(specification, source.text, source.path),
        values_(specification, source, builder.compiler()),
        system_(buildSystem(specification, derivatives_, values_)),
        parts_(declareVariables(system_, derivatives_, values_, builder)) {}

  void run() {
    std::map<std::string, OffersByPart> byType;
    for (const Storage& part : parts_) {
      for (auto& [type, offers] : offersOf(part, derivatives_, values_)) {
        byType[type][part.part] = std::move(offers);
      }
    }
    bool sound = true;
    for (auto& type : byType) {
      sound &= values_.environment().attempt([&] { addType(type.first, type.second); });
    }
    if (!sound) {
      throw AlreadyReported{};
    }
    warnOfDeadEnds();
    addEmptyPopulations();
  }

 private:
  // An action for each combination of moves reads best in a trace, but the combinations multiply.
  void addType(const std::string& type, OffersByPart& offers) {
    constexpr std::size_t mostSpeltOut = 256;
    constexpr std::size_t mostWays = 50'000;
    auto joints = jointsOf(system_, type, offers, {mostSpeltOut, partnersLeft_}, values_);
    if (!joints) {
      for (auto& [part, own] : offers) {
        own = part->isCounted() ? own : joinExclusive(own);
      }
      joints = jointsOf(system_, type, offers, {mostWays, partnersLeft_}, values_);
    }
    if (!joints) {
      values_.fail(fmt::format("the components that cooperate over '{}' can do it in more than {} "
                               "ways, or the model's ways hold more than {} partners in all",
                               type, mostWays, mostPartners),
                   offers.begin()->second[0].prefix->head);
    }
    partnersLeft_ -= partnersIn(*joints);
    addActions(type, *joints, passesValues(offers), values_, builder_);
    std::set<const Offer*> used;
    for (const Joint& joint : *joints) {
      used.insert(joint.offers.begin(), joint.offers.end());
    }
    for (const auto& [part, own] : offers) {
      for (const Offer& offer : own) {
        if (used.contains(&offer)) {
          left_[part].insert(offer.from.begin(), offer.from.end());
        }
      }
    }
  }

  void warnOfDeadEnds() {
    for (const Storage& part : parts_) {
      for (const std::size_t index : part.part->derivatives) {
        const Derivative& derivative = derivatives_[index];
        if (!derivative.moves.empty() && !left_[part.part].contains(index)) {
          values_.report(
              Severity::Warning,
              fmt::format(
                  "a component in '{}' is in deadlock: no partner offers any of its actions",
                  derivative.name),
              derivative.range);
        }
      }
    }
  }

  // A process that is never reached counts 0. A name for something else cannot be counted.
  void addEmptyPopulations() {
    for (const ProcessDefinition& process : specification_.processes) {
      if (!process.body.isStructure() && process.body.kind != Term::Kind::Constant) {
        builder_.scope().populations[identifierOf(process.name.text)];
      }
    }
  }

  const Specification& specification_;
  ComponentBuilder& builder_;
  Derivatives derivatives_;
  Values values_;
  Subsystem system_;
  std::vector<Storage> parts_;
  std::size_t partnersLeft_ = mostPartners;
  std::map<const Subsystem*, std::set<std::size_t>>
      left_;  // The derivatives that an action leaves.
};

}  // namespace

void lowerPepa(const PepaModel& model, ModelLowering& /*lowering*/, ComponentBuilder& builder) {
  Environment& environment = builder.compiler().environment();
  const Source source{model.source, builder.component().path / "source"};
  builder.component().properties.set(ExpectsProgress());
  builder.scope().broken = !environment.attempt([&] {
    const Specification specification = parse(source.text, source.path);
    Diagnostics found = check(specification, outerNames(environment), source.path);
    if (hasErrors(found)) {
      throw ModelError(std::move(found));
    }
    environment.diagnostics().insert(environment.diagnostics().end(), found.begin(), found.end());
    Lowering(specification, source, builder).run();
  });
}

}  // namespace sojourn::pepa
