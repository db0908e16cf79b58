#pragma once

#include <QCoreApplication>

#include "editors/canvas/notation.h"

namespace sojourn::editors {

/// Draws a graph freely, and a Rep or a Join as the tree of everything in it, which arranges
/// itself. Ids are those of composition/structure.h; in a tree, ID/line leads to the node ID.
class CompositionNotation : public Notation {
  Q_DECLARE_TR_FUNCTIONS(CompositionNotation)

 public:
  // In composition_drawing.cpp.
  Diagram draw(const Project& project, const std::string& model) const override;
  void store(Project& project, const Diagram& diagram) const override;

  // In composition_links.cpp.
  QString nextTool(const Project& project, const ItemPath& from) const override;
  QString linkProblem(const Project& project, const LinkRequest& request) const override;
  ItemPath link(Project& project, const LinkRequest& request) const override;

  // In composition_notation.cpp.
  std::vector<Tool> tools() const override;
  QString emptyHint() const override;
  ItemPath add(Project& project, const std::string& model, const QString& tool,
               QPointF position) const override;
  void remove(Project& project, const std::vector<ItemPath>& items) const override;
  std::string copy(const Project& project, const std::string& model,
                   const std::vector<ItemPath>& items) const override;
  std::vector<ItemPath> paste(Project& project, const std::string& model,
                              const std::string& text) const override;
  QString setText(Document& document, const ItemPath& item, const QString& text) const override;
};

}  // namespace sojourn::editors
