#include "core/language/decimal_range.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <stdexcept>
#include <string>

#include <fmt/format.h>

#include "core/language/parse_number.h"

namespace sojourn {
namespace {

using Wide = __int128_t;

struct Decimal {
  Wide digits = 0;
  int exponent = 0;
};

Decimal shortestDecimal(double value) {
  std::string text(32, '\0');
  std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific);
  std::erase(text, '.');
  const int decimals = static_cast<int>(text.find('e')) - (std::signbit(value) ? 2 : 1);
  return {std::stoll(text), std::stoi(text.substr(text.find('e') + 1)) - decimals};
}

Wide inUnitsOf(int exponent, Decimal number) {
  constexpr Wide largest = Wide{1} << 120;
  for (; number.exponent > exponent; --number.exponent) {
    number.digits *= 10;
    if (number.digits > largest || number.digits < -largest) {
      throw std::invalid_argument("the ends and the step of the range differ too much in size");
    }
  }
  return number.digits;
}

double nearestDouble(Wide digits, int exponent) {
  return parseNumber<double>(fmt::format("{}e{}", digits, exponent)).value_or(0);
}

}  // namespace

std::vector<double> decimalRange(double from, double to, double step) {
  constexpr int mostPoints = 1'000'000;
  constexpr double slack = 1e-9;
  const std::string range = fmt::format("the range from {} to {} in steps of {}", from, to, step);
  if (!std::isfinite(from) || !std::isfinite(to) || !std::isfinite(step)) {
    throw std::invalid_argument(range + " needs finite numbers");
  }
  if (step == 0) {
    throw std::invalid_argument("the step of a range cannot be 0");
  }
  if (step > 0 ? to < from : to > from) {
    throw std::invalid_argument(range + " is empty");
  }
  const int exponent = std::min({shortestDecimal(from).exponent, shortestDecimal(to).exponent,
                                 shortestDecimal(step).exponent});
  const Wide first = inUnitsOf(exponent, shortestDecimal(from));
  const Wide stride = inUnitsOf(exponent, shortestDecimal(step));
  const Wide span = inUnitsOf(exponent, shortestDecimal(to)) - first;
  const double steps = static_cast<double>(span) / static_cast<double>(stride);
  if (steps + slack >= mostPoints) {
    throw std::invalid_argument(range + " has more than a million points");
  }
  const int last = static_cast<int>(steps + slack);
  std::vector<double> points;
  for (int i = 0; i <= last; ++i) {
    points.push_back(nearestDouble(first + i * stride, exponent));
  }
  if (last > 0 && steps - last < slack) {
    points.back() = to;
  }
  return points;
}

}  // namespace sojourn
