#include "editors/shell/name_groups.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <map>
#include <utility>

namespace sojourn::editors {
namespace {

constexpr qsizetype longestPlainList = 8;
constexpr std::ptrdiff_t shownOfLongList = 5;
constexpr qsizetype smallestGroup = 3;

using Affix = std::pair<QString, QString>;

// Before a word: after an underscore, or at a capital or a digit that follows a small letter.
bool beginsWord(const QString& name, qsizetype at) {
  return name[at] != '_' &&
         (name[at - 1] == '_' || (name[at - 1].isLower() && !name[at].isLower()));
}

std::vector<Affix> affixesOf(const QString& name) {
  std::vector<Affix> affixes;
  for (qsizetype at = 1; at < name.size(); ++at) {
    if (beginsWord(name, at)) {
      affixes.emplace_back(name.left(at), QString());
      if (at > 1 && name[at - 1] == '_') {
        affixes.emplace_back(QString(), name.mid(at - 1));
      }
    }
  }
  return affixes;
}

}  // namespace

std::vector<NameEntry> groupNames(const QStringList& names) {
  std::map<Affix, std::vector<qsizetype>> holders;
  for (qsizetype i = 0; names.size() > longestPlainList && i < names.size(); ++i) {
    for (const Affix& affix : affixesOf(names[i])) {
      holders[affix].push_back(i);
    }
  }
  // The affix that saves the most letters goes first.
  std::vector<std::pair<Affix, std::vector<qsizetype>>> candidates(holders.begin(), holders.end());
  std::ranges::stable_sort(candidates, std::greater(), [](const auto& candidate) {
    return (candidate.first.first.size() + candidate.first.second.size()) *
           (std::ssize(candidate.second) - 1);
  });
  std::map<qsizetype, NameEntry> byFirst;
  std::vector<bool> grouped(names.size());
  for (auto& [affix, members] : candidates) {
    std::erase_if(members, [&](qsizetype i) { return grouped[i]; });
    if (std::ssize(members) >= smallestGroup) {
      NameEntry& group = byFirst[members.front()] = {{}, affix.first, affix.second};
      for (const qsizetype i : members) {
        grouped[i] = true;
        group.members.push_back({names[i]});
      }
    }
  }
  std::vector<NameEntry> entries;
  for (qsizetype i = 0; i < names.size(); ++i) {
    if (!grouped[i]) {
      entries.push_back({names[i]});
    } else if (byFirst.contains(i)) {
      entries.push_back(std::move(byFirst[i]));
    }
  }
  if (std::ssize(entries) > longestPlainList) {
    NameEntry rest;
    std::move(entries.begin() + shownOfLongList, entries.end(), std::back_inserter(rest.members));
    entries.resize(shownOfLongList);
    entries.push_back(std::move(rest));
  }
  return entries;
}

}  // namespace sojourn::editors
