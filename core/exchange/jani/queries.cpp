#include "core/exchange/jani/queries.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn::jani {
namespace {

struct Number {
  std::string text;
  Expr value;
};

struct Pair {
  Number low;
  Number high;

  std::string text() const { return low.text + "_to_" + high.text; }
};

class QueryWriter {
 public:
  QueryWriter(const Reward& reward, const RewardDefinition& written, Expr earned, Expr vanishing,
              ModelFormulas& formulas)
      : reward_(reward),
        written_(written),
        earned_(std::move(earned)),
        vanishing_(std::move(vanishing)),
        formulas_(formulas),
        points_(numbers(written.cdf, reward.cdf)),
        ranges_(pairs(written.between)) {}

  std::vector<Query> run(Diagnostics& summary) {
    if (reward_.steadyState) {
      addWithDistribution("", earning(Query::Kind::LongRun));
    }
    if (reward_.firstTime) {
      addFirstTime(reward_.steadyState ? "_first" : "");
    }
    for (const Number& time : numbers(written_.instant, reward_.instants)) {
      Query query = earning(Query::Kind::Instant);
      query.to = time.value;
      addWithDistribution("_at_" + time.text, query);
    }
    addAccumulated(written_.interval, false);
    addAccumulated(written_.average, true);
    if (reward_.variance) {
      omitted_.insert("the variance");
    }
    if (!omitted_.empty()) {
      summary.push_back(
          {Severity::Warning,
           fmt::format("JANI has no property for {}", fmt::join(omitted_, ", or for ")),
           reward_.path});
    }
    if (queries_.size() == 1) {
      queries_[0].name = reward_.name;
    }
    return std::move(queries_);
  }

 private:
  Number number(const Code& code) { return {code, formulas_.numberOf(code, reward_.path)}; }

  std::vector<Number> numbers(const NumberList& list, const std::vector<double>& values) {
    std::vector<Number> made;
    if (std::ranges::all_of(list, [](const auto& entry) { return entry.index() == 0; })) {
      for (const auto& entry : list) {
        made.push_back(number(std::get<Code>(entry)));
      }
      return made;
    }
    for (const double value : values) {
      made.push_back({fmt::format("{}", value), real(value)});
    }
    return made;
  }

  std::vector<Pair> pairs(const std::vector<NumberPair>& list) {
    return transformed(list, [&](const NumberPair& pair) {
      return Pair{number(pair.low), number(pair.high)};
    });
  }

  Query earning(Query::Kind kind) const {
    return {.kind = kind,
            .value = earned_,
            .overTime = reward_.rate.has_value(),
            .overSteps = reward_.hasImpulses};
  }

  void add(const std::string& suffix, Query query) {
    query.name = reward_.name + (suffix.empty() ? "" : legalName("x" + suffix).substr(1));
    query.comment = written_.description;
    queries_.push_back(std::move(query));
  }

  // A probability of the rate at one moment is the mean of an indicator.
  void addWithDistribution(const std::string& suffix, Query query) {
    add(suffix, query);
    const auto atMost = [](const Expr& a, const Expr& b) {
      return make(Operator::LessOrEqual, {a, b});
    };
    for (const Number& point : points_) {
      query.value = asNumber(atMost(earned_, point.value));
      add(suffix + "_cdf_" + point.text, query);
    }
    for (const Pair& range : ranges_) {
      query.value =
          asNumber(both(atMost(range.low.value, earned_), atMost(earned_, range.high.value)));
      add(suffix + "_between_" + range.text(), query);
    }
  }

  void addAccumulated(const std::vector<NumberPair>& list, bool averages) {
    for (const Pair& span : pairs(list)) {
      Query query = earning(Query::Kind::Accumulated);
      query.from = span.low.value->value == 0 ? nullptr : span.low.value;
      query.to = span.high.value;
      if (averages) {
        query.value = make(Operator::Divide, {earned_, minus(query.to, span.low.value)});
      }
      add((averages ? "_average_" : "_from_") + span.text(), query);
      if (!points_.empty() || !ranges_.empty()) {
        omitted_.insert("the distribution over an interval");
      }
    }
  }

  // A first time is decided in stable markings only.
  void addFirstTime(const std::string& suffix) {
    const Expr goal = both(formulas_.truthOf(*reward_.firstTime, {}, reward_.path / "first_time"),
                           negated(vanishing_));
    Query query = earned_ ? earning(Query::Kind::UntilGoal)
                          : Query{.kind = Query::Kind::UntilGoal, .value = integer(1)};
    query.goal = goal;
    query.holds = truth(true);
    if (reward_.whileHolds) {
      query.holds =
          make(Operator::Or,
               {formulas_.truthOf(*reward_.whileHolds, {}, reward_.path / "while"), vanishing_});
      omitted_.insert("the mean of a first time with 'while'");
    } else {
      add(suffix, query);
    }
    query.kind = Query::Kind::Reaches;
    query.value = nullptr;
    add(suffix + "_ever", query);
    if (reward_.hasImpulses && !points_.empty()) {
      omitted_.insert("the distribution of impulses");
    }
    query.value = earned_;
    for (const Number& point : reward_.hasImpulses ? std::vector<Number>() : points_) {
      query.to = point.value;
      add(suffix + "_cdf_" + point.text, query);
    }
    query.holds = both(query.holds, negated(goal));
    for (const Pair& range : ranges_) {
      if (earned_ || vanishing_->value != 0) {
        omitted_.insert("'between' of this first time");
        continue;
      }
      query.from = range.low.value;
      query.to = range.high.value;
      add(suffix + "_between_" + range.text(), query);
    }
  }

  const Reward& reward_;
  const RewardDefinition& written_;
  Expr earned_;
  Expr vanishing_;
  ModelFormulas& formulas_;
  std::vector<Number> points_;
  std::vector<Pair> ranges_;
  std::vector<Query> queries_;
  std::set<std::string> omitted_;
};

}  // namespace

std::vector<Query> queriesOf(const Reward& reward, const RewardDefinition& written,
                             const Expr& earned, const Expr& vanishing, ModelFormulas& formulas,
                             Diagnostics& summary) {
  return QueryWriter(reward, written, earned, vanishing, formulas).run(summary);
}

}  // namespace sojourn::jani
