#pragma once

#include <QString>
#include <QUrl>
#include <vector>

// The manual that is built into the program: docs/ and the README.
namespace sojourn::editors {

/// From one heading to the next.
struct ManualSection {
  QString title;
  QString anchor;  ///< As links in Markdown spell it: "saved-solvers".
  QString text;    ///< Without markup.
};

struct ManualPage {
  QUrl address;
  QString html;  ///< Its links and pictures have absolute addresses.
  /// Never empty. The first bears the page's title.
  std::vector<ManualSection> sections;
  QList<QUrl> links;
  QList<QUrl> pictures;
};

/// The address of a file of the source tree, such as "docs/tutorial.md".
QUrl manualAddress(const QString& path);

/// The reverse; empty for an address on the web.
QString sourcePathOf(const QUrl& address);

/// The table of contents, the pages in its order, and then any that it omits.
std::vector<ManualPage> manualPages();

/// The page that a link leads to, or null.
const ManualPage* pageAt(const std::vector<ManualPage>& pages, const QUrl& link);

}  // namespace sojourn::editors
