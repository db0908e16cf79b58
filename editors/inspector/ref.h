#pragma once

#include <functional>
#include <string>
#include <utility>

#include "editors/document/document.h"

namespace sojourn::editors {

/// A value somewhere in the document, looked up anew at each use, so that it never dangles.
template <typename T>
class Ref {
 public:
  using Finder = std::function<const T*(const Project&)>;

  Ref(Document& document, Finder find, std::function<KeyPath()> path)
      : document_(&document), find_(std::move(find)), path_(std::move(path)) {}

  /// The value, or a default one while it does not exist.
  const T& get() const {
    static const T absent{};
    const T* found = find_(document_->project());
    return found == nullptr ? absent : *found;
  }

  /// The keys by which diagnostics name the value.
  KeyPath path() const { return path_(); }

  /// Changes the value, if it exists, as one undo command.
  void edit(const QString& text, const std::function<void(T&)>& change,
            const EditOptions& options = {}) const {
    // The edit may destroy the widget that holds this.
    const Finder find = find_;
    const auto changeProject = [&](Project& project) {
      if (const T* found = find(project)) {
        change(*const_cast<T*>(found));
      }
    };
    document_->edit(text, changeProject, options);
  }

  /// `key` is the member's name in the file; it is empty where the member adds no key.
  template <typename Member, typename Owner>
  Ref<Member> member(Member Owner::*pointer, const std::string& key = {}) const {
    return part<Member>([pointer](const T& owner) { return &(owner.*pointer); },
                        [key] { return key; });
  }

  /// An element of a list, which diagnostics name by its index.
  auto at(std::size_t index) const {
    return element(index, [index] { return std::to_string(index); });
  }

  /// An element of a list, which diagnostics name by its name.
  auto entry(std::size_t index) const {
    return element(index, [item = at(index)] { return item.get().name; });
  }

  /// The element of a list that has this name.
  auto named(const std::string& name) const {
    return part<typename T::value_type>([name](const T& list) { return findNamed(list, name); },
                                        [name] { return name; });
  }

  /// An element of a list, with a key of the caller's choice.
  auto element(std::size_t index, const std::function<std::string()>& key) const {
    return part<typename T::value_type>(
        [index](const T& list) { return index < list.size() ? &list[index] : nullptr; }, key);
  }

 private:
  template <typename Part>
  Ref<Part> part(const std::function<const Part*(const T&)>& step,
                 const std::function<std::string()>& key) const {
    return {*document_,
            [find = find_, step](const Project& project) {
              const T* found = find(project);
              return found == nullptr ? nullptr : step(*found);
            },
            [path = path_, key] { return key().empty() ? path() : path() / key(); }};
  }

  Document* document_;
  Finder find_;
  std::function<KeyPath()> path_;
};

}  // namespace sojourn::editors
