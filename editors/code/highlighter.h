#pragma once

#include <QSyntaxHighlighter>

class QWidget;

namespace sojourn::editors {

/// Colours the model language, to suit the palette of `view`.
class Highlighter : public QSyntaxHighlighter {
 public:
  Highlighter(QTextDocument* document, const QWidget& view);

 protected:
  void highlightBlock(const QString& text) override;

 private:
  const QWidget& view_;
};

}  // namespace sojourn::editors
