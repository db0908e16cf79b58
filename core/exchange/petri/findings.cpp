#include "core/exchange/petri/findings.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/printer.h"
#include "core/lowering/lower.h"

namespace sojourn::petri {
namespace {

constexpr const char* placeholder = "not_imported";

std::string abridged(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::size_t end = std::min(text.size(), longest);
  while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0) == 0x80) {
    ++end;
  }
  std::string shown(text.substr(0, end));
  std::ranges::replace(shown, '\n', ' ');
  return end < text.size() ? shown + "…" : shown;
}

std::string likewise(const std::vector<std::string>& others) {
  constexpr std::size_t mostNamed = 8;
  std::vector<std::string> named;
  std::size_t rest = 0;
  for (const std::string& name : others) {
    if (isIn(name, named)) {
      continue;
    }
    if (!name.empty() && named.size() < mostNamed) {
      named.push_back(name);
    } else {
      ++rest;
    }
  }
  if (named.empty()) {
    return fmt::format(" (and {} more)", rest);
  }
  return fmt::format(" (likewise {}{})", fmt::join(named, ", "),
                     rest > 0 ? fmt::format(" and {} more", rest) : "");
}

}  // namespace

Code Findings::refuse(const Origin& origin, const std::string& reason, std::string_view original) {
  ++refusals_;
  report(Severity::Error, origin, reason,
         original.empty() ? reason : fmt::format("{}: '{}'", reason, abridged(original)));
  return fmt::format("{} {}", placeholder,
                     printComment(std::string(original.empty() ? reason : original)));
}

void Findings::warn(const Origin& origin, const std::string& message) {
  report(Severity::Warning, origin, message, message);
}

void Findings::noteRenamed(const UniqueNames& names, KeyPath item) {
  if (std::optional<Diagnostic> note = names.note(std::move(item))) {
    add(std::move(*note));
  }
}

Code Findings::reportUnread(pugi::xml_node node,
                            const std::function<Verdict(const Unread&)>& judge) {
  Code refusal;
  marks_.forEachUnread(node, [&](const Unread& unread) {
    const Verdict verdict = judge(unread);
    if (verdict == Verdict::Refuse) {
      refusal = refuse({unread.node},
                       unread.inWords() + " is not understood, and may change what the net does",
                       unread.value());
    } else if (verdict == Verdict::Warn) {
      warn({unread.node}, unread.inWords() + " was left out");
    }
    return verdict == Verdict::LookInside;
  });
  marks_.markWhole(node);
  return refusal;
}

void Findings::report(Severity severity, const Origin& origin, const std::string& topic,
                      std::string message) {
  constexpr std::size_t itemDepth = 4;
  const std::size_t mostShown = severity == Severity::Error ? 5 : 1;
  const KeyPath& item = origin.item;
  const bool inModel = item.size() >= itemDepth;
  Repeats& repeats = repeats_[(inModel ? item[1] : "") + ':' + topic];
  if (repeats.shown < mostShown) {
    ++repeats.shown;
    repeats.shownAt = all_.size();
    all_.push_back(file_.diagnose(severity, origin.node, std::move(message), item));
  } else {
    repeats.others.push_back(item.empty() ? "" : item[std::min(item.size(), itemDepth) - 1]);
  }
}

Imported Findings::finish(Project project, const std::vector<NamedCode>& openGlobals) {
  for (const auto& entry : repeats_) {
    if (!entry.second.others.empty()) {
      all_[entry.second.shownAt].message += likewise(entry.second.others);
    }
  }
  if (refusals_ == 0) {
    for (Diagnostic& found : checkProject(project, openGlobals)) {
      if (found.severity == Severity::Error) {
        all_.push_back(std::move(found));
      }
    }
  }
  std::ranges::stable_sort(all_, std::greater(), &Diagnostic::severity);
  return {std::move(project), std::move(all_)};
}

void limitNets(const XmlFile& xml, std::size_t nets) {
  constexpr std::size_t mostNets = 1000;
  if (nets > mostNets) {
    xml.fail(xml.root(),
             fmt::format("the file holds {} nets, and at most {} are read", nets, mostNets));
  }
}

UniqueNames namesForCode() {
  UniqueNames names;
  names.reserve(placeholder);
  names.reserve("INT_MAX");
  return names;
}

}  // namespace sojourn::petri
