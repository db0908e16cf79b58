#pragma once

#include <QString>
#include <string>
#include <vector>

#include "editors/canvas/diagram.h"
#include "editors/document/document.h"

namespace sojourn::editors {

struct Tool {
  enum class Kind { Select, Node, Link };

  QString id;  ///< Also names its icon in resources/icons/canvas.
  Kind kind = Kind::Select;
  QString text;
  QString key;
  QString hint;  ///< What to do with it, in a line.
  Shape shape = Shape::Circle;
  Tone tone = Tone::Blue;
  Head head = Head::Arrow;
};

struct LinkRequest {
  ItemPath from;  ///< A node or a port.
  ItemPath to;
  QString tool;  ///< The tool in use, which need not be a link tool.
  std::vector<QPointF> bends;
};

/// Everything a canvas needs to know about one kind of model. Item ids are paths in the project.
/// Where the model is missing, it draws nothing and changes nothing.
class Notation {
 public:
  virtual ~Notation() = default;

  virtual std::vector<Tool> tools() const = 0;
  /// Shown on an empty canvas: a heading, then a step on each line.
  virtual QString emptyHint() const = 0;

  virtual Diagram draw(const Project& project, const std::string& model) const = 0;
  /// Writes back the geometry of a diagram that draw() made, except of nodes that are not `placed`.
  virtual void store(Project& project, const Diagram& diagram) const = 0;

  virtual ItemPath add(Project& project, const std::string& model, const QString& tool,
                       QPointF position) const = 0;
  /// The tool whose node would naturally come next, for a link that ends on empty canvas.
  virtual QString nextTool(const Project& project, const ItemPath& from) const = 0;
  /// Why the link cannot be made; empty if it can.
  virtual QString linkProblem(const Project& project, const LinkRequest& request) const = 0;
  /// Makes a link that has no problem, and returns its edge.
  virtual ItemPath link(Project& project, const LinkRequest& request) const = 0;
  virtual void remove(Project& project, const std::vector<ItemPath>& items) const = 0;

  /// The nodes among `items` and the edges between them, as text for the clipboard.
  virtual std::string copy(const Project& project, const std::string& model,
                           const std::vector<ItemPath>& items) const = 0;
  /// Returns the new nodes, which are none for foreign text.
  virtual std::vector<ItemPath> paste(Project& project, const std::string& model,
                                      const std::string& text) const = 0;

  /// Replaces an item's `editable` text, or returns why not.
  virtual QString setText(Document& document, const ItemPath& item, const QString& text) const = 0;
};

}  // namespace sojourn::editors
