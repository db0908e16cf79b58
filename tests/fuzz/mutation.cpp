#include "tests/fuzz/mutation.h"

#include <array>
#include <cctype>
#include <random>
#include <string_view>
#include <vector>

namespace sojourn::fuzz {
namespace {

struct Piece {
  std::size_t begin = 0;
  std::size_t size = 0;
};

using Pieces = std::vector<Piece>;

template <typename Belongs>
Pieces runsOf(std::string_view text, Belongs belongs) {
  Pieces runs;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!belongs(static_cast<unsigned char>(text[at]))) {
      continue;
    }
    if (runs.empty() || runs.back().begin + runs.back().size != at) {
      runs.push_back({at, 0});
    }
    ++runs.back().size;
  }
  return runs;
}

Pieces words(std::string_view text) {
  return runsOf(text, [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; });
}

Pieces numbers(std::string_view text) {
  Pieces found = runsOf(text, [](unsigned char c) { return std::isalnum(c) != 0 || c == '.'; });
  std::erase_if(found,
                [&](Piece each) { return text[each.begin] < '0' || text[each.begin] > '9'; });
  return found;
}

Pieces lines(std::string_view text) {
  Pieces found = runsOf(text, [](unsigned char c) { return c != '\n'; });
  for (Piece& line : found) {
    line.size += line.begin + line.size < text.size() ? 1 : 0;
  }
  return found;
}

// What stands between quotes, or between tags.
Pieces values(std::string_view text) {
  Pieces found;
  for (std::size_t at = 0; (at = text.find_first_of("\"'>", at)) != std::string_view::npos; ++at) {
    const char closer = text[at] == '>' ? '<' : text[at];
    const std::size_t end = text.find_first_of(std::string{closer, '\n'}, at + 1);
    if (end != std::string_view::npos && text[end] == closer) {
      found.push_back({at + 1, end - at - 1});
      at = end;
    }
  }
  return found;
}

// What stands in brackets, or is an XML element, with its brackets or tags.
Pieces groups(std::string_view text) {
  const bool xml = text.find("</") != std::string_view::npos;
  Pieces found;
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view next = text.substr(at, 2);
    const bool closes = xml ? next == "</" || next == "/>" : next.find_first_of(")]}") == 0;
    if (closes && !open.empty()) {
      const std::size_t last = xml ? std::min(text.find('>', at), text.size() - 1) : at;
      found.push_back({open.back(), last + 1 - open.back()});
      open.pop_back();
    } else if (!closes && next.find_first_of(xml ? "<" : "([{") == 0) {
      open.push_back(at);
    }
  }
  return found;
}

constexpr auto extremes = std::to_array<std::string_view>({"0",
                                                           "1",
                                                           "2",
                                                           "-1",
                                                           "0.5",
                                                           "-0.0",
                                                           "255",
                                                           "65536",
                                                           "2147483647",
                                                           "2147483648",
                                                           "-2147483648",
                                                           "4294967296",
                                                           "9007199254740993",
                                                           "9223372036854775807",
                                                           "18446744073709551615",
                                                           "1e308",
                                                           "-1e308",
                                                           "1e-320",
                                                           "1e999",
                                                           "nan",
                                                           "inf"});

}  // namespace

std::string mutated(std::string text, unsigned seed, const ByteMutation& mutateBytes) {
  constexpr std::array kinds = {words, numbers, lines, values, values, groups};
  std::minstd_rand random(seed);
  const auto any = [&](const auto& choices) { return choices[random() % choices.size()]; };
  const auto kind = any(kinds);
  const Pieces pieces = kind(text);
  if (pieces.empty() || random() % 5 == 0) {
    return mutateBytes(std::move(text));
  }
  const Piece piece = any(pieces);
  const Piece other = any(pieces);
  const std::string own = text.substr(piece.begin, piece.size);
  const std::string borrowed = text.substr(other.begin, other.size);
  std::string replacement;
  switch (kind == numbers ? 0 : random() % 8) {
    case 0:
      replacement = any(extremes);
      break;
    case 1:
    case 2:
      replacement = borrowed;
      break;
    case 3:
      replacement = own + (kind == groups && own.back() != '>' ? "," : "") + borrowed;
      break;
    case 4:
      replacement = own + own;
      break;
    case 5:
      break;
    default:
      replacement = mutateBytes(own);
  }
  return text.replace(piece.begin, piece.size, replacement);
}

}  // namespace sojourn::fuzz
