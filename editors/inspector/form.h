#pragma once

#include <QScrollArea>
#include <functional>
#include <string>
#include <type_traits>
#include <vector>

#include "editors/inspector/ref.h"

class QGridLayout;
class QLabel;

namespace sojourn::editors {

class ProblemMonitor;

/// Labelled fields that edit one item in place. A builder function adds them; the form keeps them
/// in step with the document and its problems, and follows the item when it is renamed.
class Form : public QScrollArea {
  Q_OBJECT

 public:
  using Builder = std::function<void(Form&)>;

  /// A field's part in showing problems at or within `path`.
  struct ProblemTarget {
    std::function<KeyPath()> path;
    std::function<void(const Diagnostics&)> mark;
    std::function<void(const Diagnostic&)> reveal;
  };

  Form(Document& document, const ProblemMonitor& problems, ItemPath path, Builder builder);

  Document& document() const { return document_; }
  const Project& project() const { return document_.project(); }
  const ItemPath& path() const { return path_; }

  /// Puts the cursor where the problem is.
  void reveal(const Diagnostic& diagnostic);

  /// Focuses the field marked by `setMainField`.
  void focusMainField();

  /// Puts the cursor in the field of that accessible name.
  void focusField(const QString& name, Qt::FocusReason reason = Qt::TabFocusReason);

  /// The form's item, which `locate` finds by the form's current path.
  template <typename T>
  Ref<T> item(const T* (*locate)(const Project&, const ItemPath&)) {
    return {document_, [this, locate](const Project& project) { return locate(project, path_); },
            [this] { return path_; }};
  }
  /// The form's item in a list of the project, or in a list of its model's body.
  template <typename T, typename Owner>
  Ref<T> item(std::vector<T> Owner::*list) {
    const auto find = [this, list](const Project& project) -> const T* {
      if constexpr (std::is_same_v<Owner, Project>) {
        return findNamed(project.*list, path_[1]);
      } else {
        const Owner* body = findBody<Owner>(project, path_[1]);
        return body == nullptr ? nullptr : findNamed(body->*list, path_[3]);
      }
    };
    return {document_, find, [this] { return path_; }};
  }
  Ref<Project> wholeProject();

  void addTitle(const QString& text);
  void addHeading(const QString& text);
  QLabel* addHint(const QString& text);
  /// Label on the left, field on the right, and the hint under the field.
  QLabel* addRow(const QString& label, QWidget* field, const QString& hint = {});
  /// A row whose label is the field's accessible name. Returns the field.
  QWidget* addField(QWidget* field, const QString& hint = {});
  /// The label, if any, above a field of the full width.
  void addWideRow(const QString& label, QWidget* field, const QString& hint = {});
  /// One field that takes the whole form.
  void fillWith(QWidget* field);
  void setMainField(QWidget* field) { mainField_ = field; }
  /// Keeps lines readable where the form fills a tab.
  void limitWidth(int characters);
  /// For a wide form: each later row has its hint on its right.
  void putHintsBeside();

  /// Calls `refresh` now and after each change of the document.
  void onRefresh(std::function<void()> refresh);
  /// Builds the form anew whenever `shape` gives another value.
  void rebuildOn(const std::function<std::string()>& shape);
  void addProblemTarget(ProblemTarget target);

 signals:
  /// A name was accepted with the Enter key.
  void nameEntered();

 private:
  void build();
  void follow(const Change& change);
  void markProblems();

  Document& document_;
  const ProblemMonitor& problems_;
  ItemPath path_;
  Builder builder_;
  QGridLayout* grid_ = nullptr;
  QWidget* mainField_ = nullptr;
  bool hintsBeside_ = false;
  std::vector<std::function<void()>> refreshers_;
  std::vector<std::function<bool()>> shapeChecks_;
  std::vector<ProblemTarget> targets_;
};

/// Widgets side by side. Those that can expand share the width; otherwise they keep to the left.
QWidget* sideBySide(const std::vector<QWidget*>& widgets);

}  // namespace sojourn::editors
