#include "editors/shell/notice_bar.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

#include "editors/theme/icon.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

class NoticeRow : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(NoticeRow)

 public:
  NoticeRow(NoticeBar& bar, const Notice& notice) : isError_(notice.iconName == "error") {
    setObjectName(notice.topic);
    auto* symbol = new QLabel;
    symbol->setPixmap(icon(notice.iconName).pixmap(20));
    QLabel* text = plainLabel(notice.text);
    text->setAccessibleName(tr("Notice"));
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 8, 7);
    layout->addWidget(symbol);
    layout->addWidget(text, 1);
    for (const Notice::Choice& choice : notice.choices) {
      QPushButton* button = pushButton(choice.text);
      connect(button, &QPushButton::clicked, &bar, [&bar, topic = notice.topic, act = choice.act] {
        // The choice may open a dialog, during which this row is deleted.
        QMetaObject::invokeMethod(&bar, act, Qt::QueuedConnection);
        bar.dismiss(topic);
      });
      layout->addWidget(button);
    }
    layout->addWidget(
        iconButton("close", tr("Dismiss"), [&bar, topic = notice.topic] { bar.dismiss(topic); }));
  }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    const QColor accent = isError_ ? 0xe5484d : 0xf0b429;
    const QColor paper = palette().color(QPalette::Base);
    QPainter painter(this);
    painter.fillRect(rect(), blend(paper, accent, 0.16F));
    painter.fillRect(0, height() - 1, width(), 1, blend(paper, accent, 0.5F));
  }

 private:
  bool isError_;
};

}  // namespace

NoticeBar::NoticeBar() { verticalLayout(this); }

void NoticeBar::post(const Notice& notice) {
  dismiss(notice.topic);
  layout()->addWidget(new NoticeRow(*this, notice));
}

void NoticeBar::postError(const QString& text) { post({"error", "error", text}); }

void NoticeBar::dismiss(const QString& topic) {
  for (QWidget* row : findChildren<QWidget*>(topic, Qt::FindDirectChildrenOnly)) {
    row->hide();
    row->deleteLater();
  }
}

}  // namespace sojourn::editors
