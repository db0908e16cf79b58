#pragma once

#include <QObject>
#include <QString>
#include <functional>
#include <memory>
#include <vector>

#include "core/project/project.h"

class QUndoStack;

namespace sojourn::editors {

/// An item is identified by its key path: {"models", "queue"}, {"rewards", "length"} or
/// {"models", "queue", "places", "Jobs"}. The history is linear, so a path recorded in a command
/// always means the same item when that command is undone or redone.
using ItemPath = KeyPath;

struct Rename {
  ItemPath from;
  ItemPath to;
};

/// What an edit, an undo or a redo did.
struct Change {
  std::vector<ItemPath> items;  ///< Added, removed or modified. An empty path is the project's own.
  std::vector<Rename> renames;  ///< So that tabs and selections can follow an item.
  bool layoutOnly = false;      ///< Nothing that a solver sees has changed.
  bool reset = false;           ///< The whole project was replaced.
};

struct EditOptions {
  QString mergeKey;  ///< Consecutive edits with the same non-empty key undo as one, as typing does.
  std::vector<Rename> renames;
  bool layoutOnly = false;
};

/// The open project. Every edit is an undo command, and views only react to `changed`.
class Document : public QObject {
  Q_OBJECT

 public:
  explicit Document(Project project = {}, QObject* parent = nullptr);
  ~Document() override;

  const Project& project() const;
  QUndoStack* undoStack() const;

  /// Runs `change` on a copy and records the items that differ as one command, named `text` in the
  /// Edit menu. An edit that changes nothing records nothing.
  void edit(const QString& text, const std::function<void(Project&)>& change,
            const EditOptions& options = {});

  /// Replaces the project and forgets the history, as after opening a file.
  void reset(Project project);

 signals:
  void changed(const sojourn::editors::Change& change);

 private:
  class Command;
  Project project_;
  std::unique_ptr<QUndoStack> undoStack_;
};

/// Whether `path` is `item` or something inside it.
bool isWithin(const ItemPath& path, const ItemPath& item);

/// Where `path` is after the renames.
ItemPath followRenames(ItemPath path, const std::vector<Rename>& renames);

}  // namespace sojourn::editors
