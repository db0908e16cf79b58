#pragma once

#include <QCoreApplication>

#include "core/formalisms/san/net.h"
#include "editors/canvas/notation.h"

namespace sojourn::editors {

/// How a stochastic activity network is drawn and edited. Ids are the paths of document/items.h.
class SanNotation : public Notation {
  Q_DECLARE_TR_FUNCTIONS(SanNotation)

 public:
  // In san_notation.cpp.
  std::vector<Tool> tools() const override;
  QString emptyHint() const override;
  ItemPath add(Project& project, const std::string& model, const QString& tool,
               QPointF position) const override;
  void remove(Project& project, const std::vector<ItemPath>& items) const override;
  QString setText(Document& document, const ItemPath& item, const QString& text) const override;

  // In san_drawing.cpp.
  Diagram draw(const Project& project, const std::string& model) const override;
  void store(Project& project, const Diagram& diagram) const override;

  // In san_links.cpp.
  QString nextTool(const Project& project, const ItemPath& from) const override;
  QString linkProblem(const Project& project, const LinkRequest& request) const override;
  ItemPath link(Project& project, const LinkRequest& request) const override;

  // In san_clipboard.cpp.
  std::string copy(const Project& project, const std::string& model,
                   const std::vector<ItemPath>& items) const override;
  std::vector<ItemPath> paste(Project& project, const std::string& model,
                              const std::string& text) const override;
};

/// Adds the items of the fragment's only net to the net `model`, and returns them. Those whose
/// names are taken are renamed first, in all of the fragment.
std::vector<ItemPath> addFragment(Project& project, const std::string& model, Project& fragment);

/// The characters of a value that fit inside a place.
constexpr int mostInsidePlace = 6;

bool holdsNumber(const san::Place& place);

/// Adds `step` to code that is a whole number. False where it is not, or would fall below `least`.
bool stepCount(Code& code, int step, int least);

}  // namespace sojourn::editors
