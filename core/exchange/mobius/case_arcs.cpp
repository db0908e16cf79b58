#include "core/exchange/mobius/case_arcs.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/language/lexer.h"

namespace sojourn::mobius {
namespace {

std::string condensed(std::string_view code) {
  std::string text;
  for (const Token& token : tokenize(code)) {
    text += token.kind == TokenKind::Comment ? "" : token.text;
  }
  return text;
}

}  // namespace

std::size_t caseDrawnAt(double height, std::size_t cases) {
  constexpr double pitch = 12;
  const auto count = static_cast<double>(cases);
  return static_cast<std::size_t>(
      std::clamp(std::floor(height / pitch + count / 2), 0.0, count - 1));
}

// Each case is a function "netSAN::serveActivity_case2::Fire(){ … return this; }".
GeneratedCases::GeneratedCases(std::string_view code) {
  constexpr std::string_view header = "::Fire()";
  constexpr std::string_view infix = "Activity";
  for (std::size_t at = 0; (at = code.find(header, at)) != std::string_view::npos;) {
    const std::size_t begin = code.substr(0, at).rfind(':') + 1;
    const std::size_t end = std::min(code.find("return this;", at), code.size());
    std::string name(code.substr(begin, at - begin));
    if (const std::size_t mark = name.rfind("Activity_case"); mark != std::string::npos) {
      effects_[name.erase(mark, infix.size())] = condensed(code.substr(at, end - at));
    }
    at = end;
  }
}

std::vector<std::size_t> GeneratedCases::marking(const std::string& activity, std::size_t cases,
                                                 const std::string& place) const {
  return running(activity, cases, fmt::format("(*({}_Mobius_Mark))++;", place));
}

std::vector<std::size_t> GeneratedCases::running(const std::string& activity, std::size_t cases,
                                                 std::string_view statements) const {
  const std::string wanted = condensed(statements);
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < cases; ++i) {
    const auto effect = effects_.find(fmt::format("{}_case{}", activity, i + 1));
    if (effect != effects_.end() && effect->second.find(wanted) != std::string::npos) {
      found.push_back(i);
    }
  }
  return found;
}

}  // namespace sojourn::mobius
