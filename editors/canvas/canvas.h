#pragma once

#include <QObject>
#include <memory>

#include "editors/canvas/notation.h"
#include "editors/canvas/provisional_layout.h"
#include "editors/canvas/scene.h"

namespace sojourn::editors {

/// One model of a document as a scene, with a selection and the edits that drawing makes. It has no
/// window. The scene is drawn afresh from the document after each change, so the two cannot differ.
class Canvas : public QObject {
  Q_OBJECT

 public:
  Canvas(Document& document, std::string model, std::unique_ptr<Notation> notation);

  Document& document() const { return document_; }
  const std::string& model() const { return model_; }
  const Notation& notation() const { return *notation_; }
  const Scene& scene() const { return scene_; }
  Scene& scene() { return scene_; }

  /// In the order selected.
  const std::vector<ItemPath>& selection() const { return selection_; }
  /// Ids that are not in the scene are ignored.
  void select(const std::vector<ItemPath>& items);
  void selectAll();

  void setDiagnostics(Diagnostics diagnostics);
  void setDetails(bool shown);
  /// Discards changes to the scene's draft.
  void redraw();

  /// As Document::edit, but also makes provisional positions permanent.
  void edit(const QString& text, const std::function<void(Project&)>& change,
            const EditOptions& options = {});
  /// Stores the geometry of the scene's draft, after an optional last change to it.
  void arrange(const QString& text, const std::function<void(Diagram&)>& change = {},
               const QString& mergeKey = {});
  void layOut();

  void add(const Tool& tool, QPointF position);
  /// These two return why the link cannot be made, if it cannot.
  QString link(const LinkRequest& request);
  QString linkToNew(LinkRequest request, QPointF position);
  void removeSelection();
  std::string copySelection() const;
  /// Centres the copy on `centre`, or puts it beside the original. False for foreign text.
  bool paste(const std::string& text, std::optional<QPointF> centre);
  /// Likewise for the nodes that `add` makes. They go below all others unless `centre` is free.
  void insert(const QString& text, const std::function<std::vector<ItemPath>(Project&)>& add,
              std::optional<QPointF> centre);

 signals:
  /// Indexes into the scene are no longer valid.
  void redrawn();
  /// Only the look of items has changed.
  void marksChanged();
  void selectionChanged();

 private:
  void follow(const Change& change);
  void show(const std::vector<ItemPath>& selected);
  void markProblems();
  ItemPath linkAndOrient(Project& project, const LinkRequest& request) const;
  void movePasted(Project& project, const std::vector<ItemPath>& pasted,
                  std::optional<QPointF> centre) const;

  Document& document_;
  std::string model_;
  std::unique_ptr<Notation> notation_;
  Scene scene_;
  ProvisionalLayout provisional_;
  std::vector<ItemPath> selection_;
  Diagnostics diagnostics_;
  bool details_ = true;
};

}  // namespace sojourn::editors
