#include "editors/document/document.h"

#include <QUndoStack>

#include "core/project/patch.h"

namespace sojourn::editors {

class Document::Command : public QUndoCommand {
 public:
  Command(Document& document, const QString& text, Patch patch, EditOptions options)
      : QUndoCommand(text),
        document_(document),
        patch_(std::move(patch)),
        options_(std::move(options)) {}

  void redo() override { run(Patch::Direction::Forwards, options_.renames); }

  void undo() override {
    std::vector<Rename> reversed;
    for (const Rename& rename : options_.renames) {
      reversed.insert(reversed.begin(), {rename.to, rename.from});
    }
    run(Patch::Direction::Backwards, reversed);
  }

  int id() const override { return options_.mergeKey.isEmpty() ? -1 : 0; }

  bool mergeWith(const QUndoCommand* command) override {
    const auto& next = static_cast<const Command&>(*command);
    if (next.options_.mergeKey != options_.mergeKey) {
      return false;
    }
    Project before = document_.project_;
    next.patch_.apply(before, Patch::Direction::Backwards);
    patch_.apply(before, Patch::Direction::Backwards);
    patch_ = Patch(before, document_.project_);
    options_.layoutOnly = options_.layoutOnly && next.options_.layoutOnly;
    options_.renames.insert(options_.renames.end(), next.options_.renames.begin(),
                            next.options_.renames.end());
    setObsolete(patch_.empty());
    return true;
  }

 private:
  void run(Patch::Direction direction, const std::vector<Rename>& renames) {
    patch_.apply(document_.project_, direction);
    emit document_.changed({patch_.items(), renames, options_.layoutOnly, false});
  }

  Document& document_;
  Patch patch_;
  EditOptions options_;
};

Document::Document(Project project, QObject* parent)
    : QObject(parent), project_(std::move(project)), undoStack_(std::make_unique<QUndoStack>()) {}

// The stack announces that it is being cleared, to listeners that may be half destroyed.
Document::~Document() { undoStack_->disconnect(); }

const Project& Document::project() const { return project_; }

QUndoStack* Document::undoStack() const { return undoStack_.get(); }

void Document::edit(const QString& text, const std::function<void(Project&)>& change,
                    const EditOptions& options) {
  Project edited = project_;
  change(edited);
  Patch patch(project_, edited);
  if (!patch.empty()) {
    undoStack_->push(new Command(*this, text, std::move(patch), options));
  }
}

void Document::reset(Project project) {
  project_ = std::move(project);
  undoStack_->clear();
  emit changed({.reset = true});
}

bool isWithin(const ItemPath& path, const ItemPath& item) {
  return path.size() >= item.size() && std::equal(item.begin(), item.end(), path.begin());
}

ItemPath followRenames(ItemPath path, const std::vector<Rename>& renames) {
  for (const Rename& rename : renames) {
    if (isWithin(path, rename.from) && rename.from.size() == rename.to.size()) {
      std::copy(rename.to.begin(), rename.to.end(), path.begin());
    }
  }
  return path;
}

}  // namespace sojourn::editors

#include "moc_document.cpp"
