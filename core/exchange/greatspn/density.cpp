#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/greatspn/steps.h"
#include "core/lowering/lower.h"

namespace sojourn::greatspn {
namespace {

using namespace petri;

constexpr const char* unsupported = "no distribution here has this density";

bool isCall(const Term& term, std::string_view function, std::size_t arity) {
  return term.kind == Term::Kind::Call && term.text == function && term.operands.size() == arity;
}

bool isBinary(const Term& term, std::string_view symbol) {
  return term.kind == Term::Kind::Operator && term.text == symbol && term.operands.size() == 2;
}

bool isDensity(const Term& term) {
  const std::vector<std::string_view> shapes = {"I",      "R",      "Uniform",     "Triangular",
                                                "Erlang", "Pareto", "TruncatedExp"};
  return (term.kind == Term::Kind::Name && term.text == "x") ||
         (term.kind == Term::Kind::Call && isIn(term.text, shapes)) ||
         std::ranges::any_of(term.operands, isDensity);
}

class DensityReader {
 public:
  DensityReader(const Page& page, const Project& parameters)
      : page_(page), parameters_(parameters) {}

  Code read(const Term& density) {
    addParts(density, "1");
    if (parts_.size() == 1 && parts_[0].factor == "1" && !isCall(*parts_[0].shape, "R", 2)) {
      return named(*parts_[0].shape);
    }
    if (parts_.size() == 1 && isCall(*parts_[0].shape, "R", 2)) {
      const Code low = real(parts_[0].shape->operands[0]);
      const Code high = real(parts_[0].shape->operands[1]);
      requireUnitArea(fmt::format("({}) * (({}) - ({}))", parts_[0].factor, high, low));
      return fmt::format("uniform({}, {})", low, high);
    }
    std::vector<Code> values;
    std::vector<Code> weights;
    for (const Part& part : parts_) {
      if (!isCall(*part.shape, "I", 1)) {
        throw FormulaError(unsupported);
      }
      values.push_back(real(part.shape->operands[0]));
      weights.push_back(part.factor);
    }
    requireUnitArea(fmt::format("({})", fmt::join(weights, ") + (")));
    return fmt::format("empirical({{{}}}, {{{}}})", fmt::join(values, ", "),
                       fmt::join(weights, ", "));
  }

 private:
  struct Part {
    Code factor;
    const Term* shape;
  };

  Code real(const Term& term) const { return page_.translate(term, ValueType::Real).code; }

  void addParts(const Term& term, const Code& factor) {
    const auto times = [&](const Code& more) {
      return factor == "1" ? more : grouped(factor) + " * " + grouped(more);
    };
    const std::vector<Term>& sides = term.operands;
    if (isBinary(term, "+")) {
      addParts(sides[0], factor);
      addParts(sides[1], factor);
    } else if (isBinary(term, "*") && isDensity(sides[0]) != isDensity(sides[1])) {
      const std::size_t shape = isDensity(sides[0]) ? 0 : 1;
      addParts(sides[shape], times(real(sides[1 - shape])));
    } else if (isBinary(term, "/") && !isDensity(sides[1])) {
      addParts(sides[0], times("1.0 / " + grouped(real(sides[1]))));
    } else {
      parts_.push_back({factor, &term});
    }
  }

  Code named(const Term& shape) const {
    if (isCall(shape, "I", 1)) {
      return fmt::format("deterministic({})", real(shape.operands[0]));
    }
    const auto written = [&](std::string_view pattern) {
      return fmt::format(fmt::runtime(pattern), grouped(real(shape.operands[0])),
                         grouped(real(shape.operands[1])));
    };
    if (isCall(shape, "Uniform", 2)) {
      return written("uniform({0}, {1})");
    }
    if (isCall(shape, "Triangular", 2)) {
      return written("triangular({0}, ({0} + {1}) / 2.0, {1})");
    }
    // GreatSPN names the rate before the stages, and the scale before the shape.
    if (isCall(shape, "Erlang", 2)) {
      return written(page_.simulated ? "erlang({1}, {1} * {0})" : "erlang({1}, {0})");
    }
    if (isCall(shape, "Pareto", 2)) {
      return written("pareto({1}, {0})");
    }
    throw FormulaError(unsupported);
  }

  void requireUnitArea(const Code& area) const {
    try {
      if (const double value = evaluateConstant(parameters_, area); !(std::abs(value - 1) < 1e-6)) {
        throw FormulaError(fmt::format("the density's area is {:g}, not 1", value));
      }
    } catch (const ModelError&) {
      throw FormulaError("the density's area is not a known constant");
    }
  }

  const Page& page_;
  const Project& parameters_;
  std::vector<Part> parts_;
};

}  // namespace

Code readDensity(const std::string& text, const Page& page, const Project& parameters,
                 const Origin& origin, Findings& findings) {
  if (text.starts_with("FN:")) {
    return findings.refuse(origin, "a call of the author's own code is not supported", text);
  }
  try {
    const Term density = parseFormula(text);
    if (isDensity(density)) {
      if (page.simulated && isCall(density, "Erlang", 2)) {
        findings.warn(origin,
                      "as in GreatSPN's simulator, Erlang's rate is that of the whole delay; its "
                      "numerical solver takes it for that of one stage");
      }
      return DensityReader(page, parameters).read(density);
    }
    const Code delay = page.translate(density, ValueType::Real).code;
    findings.warn(origin, "a number in place of a density was taken to be a fixed delay");
    return fmt::format("deterministic({})", delay);
  } catch (const FormulaError& error) {
    return findings.refuse(origin, error.what(), text);
  }
}

}  // namespace sojourn::greatspn
