#include "core/project/toml/comments.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace sojourn::toml_text {
namespace {

class CommentScanner {
 public:
  explicit CommentScanner(std::string_view text) : text_(text) {}

  CommentsByOffset scan() {
    while (at_ < text_.size()) {
      const char c = text_[at_];
      if (c == '#') {
        takeComment();
      } else if (c == '\n') {
        lineHasContent_ = false;
        levels_.back().expectsItem |= levels_.size() == 1;
        ++at_;
      } else if (c == ' ' || c == '\t') {
        ++at_;
      } else {
        takeToken(c);
      }
    }
    giveWaitingTo(text_.size());
    return std::move(found_);
  }

 private:
  // The file itself, or an open bracket or brace.
  struct Level {
    std::optional<std::size_t> latestItem;
    bool expectsItem = true;
  };

  void takeComment() {
    const std::size_t end = std::min(text_.find('\n', at_), text_.size());
    std::string comment(text_.substr(at_, end - at_));
    if (const auto item = levels_.back().latestItem; item && lineHasContent_) {
      merge(found_[*item], {.beside = std::move(comment)});
    } else {
      waiting_.push_back(std::move(comment));
    }
    at_ = end;
  }

  void takeToken(char c) {
    lineHasContent_ = true;
    if (c == ',') {
      levels_.back().expectsItem = true;
    } else if ((c == ']' || c == '}') && levels_.size() > 1) {
      levels_.pop_back();
      giveWaitingTo(levels_.back().latestItem.value_or(at_));
    } else if (levels_.back().expectsItem) {
      levels_.back() = {at_, false};
      giveWaitingTo(at_);
      dots_ = 0;
      countItem(c);
    }
    if (c == '[' || c == '{') {
      levels_.emplace_back();
    } else if (constexpr int mostDots = 32; c == '.' && ++dots_ > mostDots) {
      throw ModelError(Diagnostics{{.message = "invalid TOML: too many dots outside a string",
                                    .filePosition = positionOf(text_, at_)}});
    }
    at_ = c == '"' || c == '\'' ? endOfString(c) : at_ + 1;
  }

  // Each takes about a kilobyte by the time that the project is checked.
  void countItem(char first) {
    constexpr std::size_t mostItems = 5'000'000;
    const bool opensHeader = first == '[' && levels_.size() == 1;
    if (!opensHeader && ++items_ > mostItems) {
      throw ModelError(
          Diagnostics{{.message = "the file has more than " + std::to_string(mostItems) +
                                  " keys and entries of lists",
                       .filePosition = positionOf(text_, at_)}});
    }
  }

  std::size_t endOfString(char quote) const {
    const std::string triple(3, quote);
    const std::string fence = text_.substr(at_, 3) == triple ? triple : std::string(1, quote);
    std::size_t i = at_ + fence.size();
    while (i < text_.size() && text_.substr(i, fence.size()) != fence) {
      i += quote == '"' && text_[i] == '\\' ? 2 : 1;
    }
    return fence == triple ? text_.find_first_not_of(quote, i) : i + 1;
  }

  void giveWaitingTo(std::size_t item) {
    if (!waiting_.empty()) {
      merge(found_[item], {.above = std::exchange(waiting_, {})});
    }
  }

  std::string_view text_;
  std::size_t at_ = 0;
  int dots_ = 0;
  std::size_t items_ = 0;
  bool lineHasContent_ = false;
  std::vector<Level> levels_ = std::vector<Level>(1);
  std::vector<std::string> waiting_;
  CommentsByOffset found_;
};

// Tables that a header or a dotted key only implies give way to the deepest one written there.
void findAnchors(const Node& parent, const KeyPath& path, std::string_view text,
                 std::map<std::size_t, KeyPath>& anchors) {
  for (const Node& child : parent.children) {
    if (!child.section) {
      anchors[child.keyAt] = path / child.key;
    } else if (text.substr(child.valueAt).starts_with('[')) {
      anchors[child.valueAt] = path / child.key;
    }
    findAnchors(child, path / child.key, text, anchors);
  }
}

// For each path that can carry a comment, the line that shows it. Gives the section's first line.
KeyPath findLines(const Node& section, const KeyPath& path, std::map<KeyPath, KeyPath>& lines) {
  std::optional<KeyPath> first;
  if (hasHeader(section)) {
    first = path;
  }
  for (const Node& child : section.children) {
    const KeyPath childPath = path / child.key;
    if (child.section) {
      const KeyPath line = findLines(child, childPath, lines);
      first = first.value_or(line);
      continue;
    }
    lines[childPath] = childPath;
    for (std::size_t i = 0; child.kind == Kind::List && i < child.children.size(); ++i) {
      const KeyPath element = childPath / child.children[i].key;
      lines[element] = element;
    }
  }
  return lines[path] = first.value_or(path);
}

}  // namespace

CommentsByOffset scanComments(std::string_view text) { return CommentScanner(text).scan(); }

Comments attachComments(const CommentsByOffset& found, const Node& root, std::string_view text) {
  std::map<std::size_t, KeyPath> anchors;
  if (!found.empty()) {
    findAnchors(root, {}, text, anchors);
  }
  Comments comments;
  for (const auto& [offset, comment] : found) {
    const auto anchor = anchors.lower_bound(offset);
    merge(comments[anchor == anchors.end() ? KeyPath() : anchor->second], comment);
  }
  return comments;
}

Comments settleComments(const Comments& comments, const Node& root) {
  std::map<KeyPath, KeyPath> lines;
  if (!comments.empty()) {
    findLines(root, {}, lines);
  }
  Comments settled;
  for (const auto& [path, comment] : comments) {
    KeyPath nearest = path;
    while (!lines.contains(nearest)) {
      nearest.pop_back();
    }
    Comment& target = settled[lines[nearest]];
    merge(target, comment);
    if (nearest.empty() && !target.beside.empty()) {
      target.above.push_back(std::exchange(target.beside, {}));
    }
  }
  return settled;
}

bool hasHeader(const Node& section) {
  return section.children.empty() || !std::ranges::all_of(section.children, &Node::section);
}

void merge(Comment& into, const Comment& more) {
  appendAll(into.above, more.above);
  if (into.beside.empty()) {
    into.beside = more.beside;
  } else if (!more.beside.empty()) {
    into.above.push_back(more.beside);
  }
}

}  // namespace sojourn::toml_text
