#pragma once

#include <QFont>
#include <QHash>
#include <QSizeF>
#include <array>

namespace sojourn::editors {

/// The fonts of a diagram, and how much room text takes in them at any zoom.
class DiagramFonts {
 public:
  enum class Style { Label, Caption, Content };

  DiagramFonts();

  const QFont& font(Style style) const { return fonts_.at(static_cast<std::size_t>(style)); }

  /// Of one line.
  QSizeF size(const QString& text, Style style) const;
  double wrappedHeight(const QString& text, double width) const;

  static constexpr int wrapFlags = Qt::TextWordWrap | Qt::TextExpandTabs;

 private:
  std::array<QFont, 3> fonts_;
  mutable std::array<QHash<QString, double>, 3> widths_;
};

/// `text` on one line, cut short with an ellipsis after `length` characters.
QString elided(const QString& text, int length);

}  // namespace sojourn::editors
