#include "editors/manual/manual.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <algorithm>
#include <functional>

#include <md4c-html.h>

#include "core/support/ranges.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

constexpr QLatin1String root("/manual/");

using Match = QRegularExpressionMatch;

QString markdownAt(const QUrl& address) {
  QFile file(':' + address.path());
  return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString htmlOf(const QString& markdown) {
  const QByteArray source = markdown.toUtf8();
  QByteArray html;
  const auto append = [](const MD_CHAR* text, MD_SIZE size, void* target) {
    static_cast<QByteArray*>(target)->append(text, size);
  };
  md_html(source.data(), static_cast<MD_SIZE>(source.size()), append, &html, MD_FLAG_TABLES, 0);
  return QString::fromUtf8(html);
}

QString plainText(QString html) {
  html.remove(QRegularExpression("<[^>]*>"));
  return html.replace("&lt;", "<")
      .replace("&gt;", ">")
      .replace("&quot;", "\"")
      .replace("&amp;", "&")
      .simplified();
}

QString replaced(const QString& text, const QString& pattern,
                 const std::function<QString(const Match&)>& replacement) {
  QString result;
  qsizetype done = 0;
  const QRegularExpression expression(pattern, QRegularExpression::DotMatchesEverythingOption);
  for (const Match& match : expression.globalMatch(text)) {
    result += text.mid(done, match.capturedStart() - done) + replacement(match);
    done = match.capturedEnd();
  }
  return result + text.mid(done);
}

QString anchorFor(const QString& title, const std::vector<ManualSection>& earlier) {
  const QString stem =
      title.toLower().remove(QRegularExpression(R"([^\p{L}\d_ -])")).replace(' ', '-');
  QString anchor = stem;
  for (int repeat = 1; std::ranges::count(earlier, anchor, &ManualSection::anchor) > 0; ++repeat) {
    anchor = stem + '-' + QString::number(repeat);
  }
  return anchor;
}

/// Qt pads only the cells of tables, so a block of code is put into one.
QString framed(QString html) {
  return html.replace("<table>", "<table class='grid' cellspacing='0' cellpadding='6'>")
      .replace(QRegularExpression("<pre><code[^>]*>"),
               "<table class='code' width='100%' cellspacing='0' cellpadding='10'><tr><td><pre>")
      .replace("\n</code></pre>", "</pre></td></tr></table>");
}

ManualPage pageOf(const QUrl& address, const QString& markdown) {
  ManualPage page{address};
  const auto resolve = [&](const Match& match) -> QString {
    const QUrl target = address.resolved(plainText(match.captured(2)));
    (match.captured(1) == "a href" ? page.links : page.pictures).append(target);
    return '<' + match.captured(1) + "=\"" + target.toString().toHtmlEscaped() + '"';
  };
  const auto addSection = [&](const Match& match) -> QString {
    const QString title = plainText(match.captured(2));
    const QString anchor = anchorFor(title, page.sections);
    page.sections.push_back({title, anchor, plainText(match.captured())});
    return QString("<h%1><a name='%2'></a>%3</h%1>%4")
        .arg(match.captured(1), anchor, match.captured(2), match.captured(3));
  };
  const QString linked = replaced(htmlOf(markdown), R"re(<(a href|img src)="([^"]*)")re", resolve);
  page.html = framed(replaced(linked, R"(<h(\d)>(.*?)</h\d>(.*?)(?=<h\d>|\z))", addSection));
  if (page.sections.empty()) {
    page.sections.push_back({address.fileName(), {}, plainText(linked)});
  }
  return page;
}

}  // namespace

QUrl manualAddress(const QString& path) { return QUrl(QString("qrc:") + root + path); }

QString sourcePathOf(const QUrl& address) {
  return address.scheme() == "qrc" ? address.path().mid(root.size()) : QString();
}

std::vector<ManualPage> manualPages() {
  const QUrl contents = manualAddress("docs/index.md");
  std::vector<ManualPage> pages{pageOf(contents, markdownAt(contents))};
  QStringList paths =
      textsOf(pages.front().links, [&](const QUrl& link) { return sourcePathOf(link); });
  for (const QString& file : QDir(':' + manualAddress("docs").path()).entryList({"*.md"})) {
    paths.append("docs/" + file);
  }
  for (const QString& path : paths) {
    const QUrl address = manualAddress(path);
    if (const QString markdown = markdownAt(address);
        !markdown.isEmpty() && path.endsWith(".md") && pageAt(pages, address) == nullptr) {
      pages.push_back(pageOf(address, markdown));
    }
  }
  return pages;
}

const ManualPage* pageAt(const std::vector<ManualPage>& pages, const QUrl& link) {
  return findBy(pages, link.adjusted(QUrl::RemoveFragment), &ManualPage::address);
}

}  // namespace sojourn::editors
