#include "editors/manual/manual_window.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QResizeEvent>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QSplitter>
#include <QTextBrowser>
#include <QToolButton>
#include <QTreeWidget>
#include <algorithm>
#include <memory>
#include <vector>

#include "editors/manual/manual.h"
#include "editors/theme/icon.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

constexpr int addressRole = Qt::UserRole;
constexpr int textRole = Qt::UserRole + 1;

constexpr int margin = 24;

QString styleFor(const QPalette& palette) {
  const QColor shade = blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.07F);
  return QString(
             "a { color: %1; } h1 { margin-bottom: 12px; } h2, h3 { margin-top: 22px; }"
             "p { margin-top: 10px; margin-bottom: 10px; } li { margin-bottom: 5px; }"
             "code, pre { font-family: 'DejaVu Sans Mono', monospace; }"
             "code { background-color: %2; } pre { white-space: pre-wrap; margin: 0; }"
             "table { margin-top: 8px; margin-bottom: 8px; } table.code { background-color: %2; }"
             "table.grid { border-collapse: collapse; }"
             "table.grid td, table.grid th { border: 1px solid %3; }"
             "th { background-color: %2; text-align: left; }")
      .arg(palette.color(QPalette::Link).name(), shade.name(), palette.color(QPalette::Mid).name());
}

/// Shows a page in the palette's colours, with its pictures fitted to the width. It reads nothing
/// but the program's own resources, and leaves it to its owner to follow links.
class ManualView : public QTextBrowser {
 public:
  explicit ManualView(const std::vector<ManualPage>& pages) : pages_(pages) {
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    // Pictures follow the width, so a bar that came and went could do so for ever.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setFont(scaledFont(font(), 1.1));
    document()->setDocumentMargin(margin);
    document()->setDefaultStyleSheet(styleFor(palette()));
  }

  /// Marks these words wherever the page has them.
  void mark(const QStringList& words) {
    marked_ = words;
    QTextCharFormat format;
    format.setBackground(QColor(0xffe066));
    format.setForeground(Qt::black);
    QList<ExtraSelection> marks;
    for (const QString& word : words) {
      for (QTextCursor found = document()->find(word); !found.isNull();
           found = document()->find(word, found)) {
        marks.append({found, format});
      }
    }
    std::sort(marks.begin(), marks.end(),
              [](const ExtraSelection& a, const ExtraSelection& b) { return a.cursor < b.cursor; });
    setExtraSelections(marks);
  }

  /// Scrolls to the first mark from the top of the view on, if it is out of sight.
  void revealMark() {
    for (const ExtraSelection& each : extraSelections()) {
      if (const QRect place = cursorRect(each.cursor); place.top() >= 0) {
        if (place.bottom() > viewport()->height()) {
          QScrollBar& bar = *verticalScrollBar();
          bar.setValue(bar.value() + place.top() - viewport()->height() / 3);
        }
        return;
      }
    }
  }

  QVariant loadResource(int type, const QUrl& address) override {
    if (type == QTextDocument::ImageResource) {
      return fittedPicture(address);
    }
    const ManualPage* page = pageAt(pages_, address);
    return page == nullptr ? QString() : page->html;
  }

 protected:
  void changeEvent(QEvent* event) override {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
      const int scrolled = verticalScrollBar()->value();
      document()->setDefaultStyleSheet(styleFor(palette()));
      reload();
      mark(marked_);
      verticalScrollBar()->setValue(scrolled);
    }
  }

  void resizeEvent(QResizeEvent* event) override {
    const ManualPage* page = pageAt(pages_, source());
    if (page != nullptr && event->size().width() != event->oldSize().width()) {
      for (const QUrl& picture : page->pictures) {
        document()->addResource(QTextDocument::ImageResource, picture, fittedPicture(picture));
      }
    }
    QTextBrowser::resizeEvent(event);
  }

 private:
  QImage fittedPicture(const QUrl& address) const {
    QImage picture(':' + manualAddress(sourcePathOf(address)).path());
    if (!picture.isNull()) {
      const int width =
          std::min(picture.width(), std::max(viewport()->width() - 2 * margin - 2, 1));
      picture = picture.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation);
      picture.setDevicePixelRatio(devicePixelRatio());
    }
    return picture;
  }

  const std::vector<ManualPage>& pages_;
  QStringList marked_;
};

QUrl addressOf(const QTreeWidgetItem& item) { return item.data(0, addressRole).toUrl(); }

bool hasAll(const QTreeWidgetItem& item, const QStringList& words) {
  const QString text = item.data(0, textRole).toString();
  return std::ranges::all_of(
      words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

class ManualWindow : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(ManualWindow)

 public:
  ManualWindow() {
    setWindowTitle(tr("Manual"));
    setWindowIcon(icon("sojourn"));
    setAttribute(Qt::WA_QuitOnClose, false);
    view_->setAccessibleName(tr("Page of the manual"));
    remark_->setAccessibleName(tr("Remark"));
    remark_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    remark_->setContentsMargins(8, 6, 8, 6);
    remark_->hide();
    auto* splitter = new QSplitter;
    splitter->addWidget(createSide());
    splitter->addWidget(view_);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({290, 810});
    verticalLayout(this, {splitter, remark_}, splitter);
    resize(QSize(1100, 820).boundedTo(screen()->availableSize() - QSize(0, 30)));

    listPages();
    connect(view_, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    connect(view_, &QTextBrowser::sourceChanged, this, &ManualWindow::showPlace);
    new QShortcut(QKeySequence::Close, this, this, [this] { close(); });
    new QShortcut(QKeySequence::FindNext, this, this, [this] { openNextMatch(); });
    new QShortcut(QKeySequence::Find, this, this, [this] {
      search_->setFocus();
      search_->selectAll();
    });
  }

  // The view refers to the pages.
  ~ManualWindow() override { delete view_; }

  /// Without a path, it shows what it showed last, or the contents.
  void open(const QString& path) {
    bringToFront();
    if (!path.isEmpty() || view_->source().isEmpty()) {
      search_->clear();
      follow(path.isEmpty() ? pages_.front().address : manualAddress(path));
    }
    view_->setFocus();
  }

 private:
  void bringToFront() {
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
  }

  QWidget* createSide() {
    QToolButton* back = iconButton("back", tr("Back"), [this] { view_->backward(); });
    QToolButton* forward = iconButton("forward", tr("Forward"), [this] { view_->forward(); });
    back->setShortcut(QKeySequence::Back);
    forward->setShortcut(QKeySequence::Forward);
    connect(view_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(view_, &QTextBrowser::forwardAvailable, forward, &QWidget::setEnabled);
    search_->setPlaceholderText(tr("Search the manual"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    connect(search_, &QLineEdit::textChanged, this, &ManualWindow::filter);
    connect(search_, &QLineEdit::returnPressed, this, &ManualWindow::openNextMatch);
    list_->setAccessibleName(tr("Pages"));
    list_->setHeaderHidden(true);
    list_->setFrameShape(QFrame::NoFrame);
    const auto openItem = [this](const QTreeWidgetItem* item) { openListed(*item); };
    connect(list_, &QTreeWidget::itemClicked, this, openItem);
    connect(list_, &QTreeWidget::itemActivated, this, openItem);

    auto* side = new QWidget;
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(6, 6, 6, 6);
    bar->setSpacing(2);
    bar->addWidget(back);
    bar->addWidget(forward);
    bar->addWidget(search_, 1);
    QVBoxLayout* layout = verticalLayout(side);
    layout->addLayout(bar);
    layout->addWidget(list_, 1);
    return side;
  }

  void listPages() {
    for (const ManualPage& page : pages_) {
      QTreeWidgetItem* top = nullptr;
      for (const ManualSection& section : page.sections) {
        QUrl address = page.address;
        if (top == nullptr) {
          top = new QTreeWidgetItem(list_);
          items_.push_back(top);
        } else {
          address.setFragment(section.anchor);
          items_.push_back(new QTreeWidgetItem(top));
        }
        items_.back()->setText(0, section.title);
        items_.back()->setToolTip(0, plainToolTip(section.title));
        items_.back()->setData(0, addressRole, address);
        items_.back()->setData(0, textRole, section.text);
      }
    }
  }

  QStringList words() const { return search_->text().split(' ', Qt::SkipEmptyParts); }

  void showMessage(const QString& remark) { setTextOrHide(*remark_, remark); }

  void follow(const QUrl& link) {
    if (pageAt(pages_, link) != nullptr) {
      view_->setSource(link, QTextDocument::HtmlResource);
    } else if (const QString path = sourcePathOf(link); path.isEmpty()) {
      showMessage(tr("The manual opens nothing on the web. Copy the address to a browser: %1")
                      .arg(link.toString()));
    } else {
      showMessage(tr("This file is in Sojourn's source code: %1").arg(path));
    }
  }

  void openListed(const QTreeWidgetItem& item) {
    follow(addressOf(item));
    view_->revealMark();
  }

  void showPlace(const QUrl& place) {
    for (QTreeWidgetItem* item : items_) {
      if (addressOf(*item) == place || addressOf(*item) == place.adjusted(QUrl::RemoveFragment)) {
        list_->setCurrentItem(item);
      }
    }
    view_->mark(words());
    showMessage({});
  }

  /// Leaves in the list the sections that hold every word.
  void filter() {
    const QStringList wanted = words();
    bool found = false;
    list_->collapseAll();
    for (QTreeWidgetItem* item : items_) {
      const bool matches = hasAll(*item, wanted);
      item->setHidden(!matches);
      found = found || matches;
      if (matches && item->parent() != nullptr && !wanted.isEmpty()) {
        item->parent()->setHidden(false);
        item->parent()->setExpanded(true);
      }
    }
    view_->mark(wanted);
    showMessage(found ? QString()
                      : tr("No section has all these words. The manual is in English."));
  }

  void openNextMatch() {
    const QStringList wanted = words();
    const auto current =
        static_cast<std::size_t>(std::ranges::find(items_, list_->currentItem()) - items_.begin());
    for (std::size_t step = 1; step <= items_.size() && !wanted.isEmpty(); ++step) {
      const QTreeWidgetItem& item = *items_[(current + step) % items_.size()];
      if (hasAll(item, wanted)) {
        openListed(item);
        return;
      }
    }
  }

  std::vector<ManualPage> pages_ = manualPages();
  std::vector<QTreeWidgetItem*> items_;  // Pages and sections, in the order of the list.
  ManualView* view_ = new ManualView(pages_);
  QLineEdit* search_ = new QLineEdit;
  QTreeWidget* list_ = new QTreeWidget;
  QLabel* remark_ = plainLabel();
};

}  // namespace

void addManualCommands(QMenu& help) {
  // Without a parent, so that it can go behind the main window. It is made when first asked for.
  const auto window = std::make_shared<std::unique_ptr<ManualWindow>>();
  const auto add = [&](const QString& text, const QString& path) {
    return help.addAction(text, &help, [window, path] {
      if (*window == nullptr) {
        *window = std::make_unique<ManualWindow>();
      }
      (*window)->open(path);
    });
  };
  add(ManualWindow::tr("&Manual"), {})->setShortcut(Qt::Key_F1);
  add(ManualWindow::tr("&Tutorial"), "docs/tutorial.md");
  add(ManualWindow::tr("&Coming from Möbius"), "docs/coming-from-mobius.md");
}

}  // namespace sojourn::editors
