#include <QImage>

#include "tests/editors/results/plotting.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;
using testing::Not;

class Legibility : public Plotting {
 protected:
  std::string headings() const {
    QStringList texts;
    for (const QObject* part : widget("Plot")->findChildren<QObject*>()) {
      if (part->inherits("QCPTextElement")) {
        texts.append(part->property("text").toString().simplified());
      }
    }
    return texts.join('\n').toStdString();
  }
};

TEST_F(Legibility, AnAvailabilityAndAMeanTimeHaveAxesOfTheirOwn) {
  openWith("markov/finite_queue",
           "[rewards.open]\nrate = 'Jobs < K'\nsteady_state = true\n"
           "[rewards.filled]\nfirst_time = 'Jobs == K'\n");
  solve();
  choose("Plot to show", "Single values: Mean times");
  EXPECT_EQ(chart().categories, QStringList{"filled, first time"});
  clickRow("Table of results", "open");
  EXPECT_TRUE(chart().categories.contains("open, steady state"));
  EXPECT_FALSE(chart().categories.contains("filled, first time"));
  window_->workspace().document.edit("Add", [](Project& edited) {
    edited.rewards.push_back({.name = "busy", .rate = "Jobs > 0", .steadyState = true});
  });
  solve();
  EXPECT_TRUE(chart().categories.contains("busy, steady state"));
}

TEST_F(Legibility, ALogarithmicAxisCountsWhatItLeavesOut) {
  openWith("markov/finite_queue", "[rewards.cost]\nrate = '-Jobs'\nsteady_state = true\n");
  solve();
  EXPECT_THAT(headings(), Not(HasSubstr("Not drawn")));
  click("Log x");
  EXPECT_THAT(headings(), HasSubstr("Not drawn, as a logarithmic axis has only values above 0: 1"));
}

TEST_F(Legibility, SolverSettingsGiveTheReasonWithoutTheMarking) {
  openCase("nonmarkov/concurrent");
  click("Settings");
  waitForText("About Regenerative solution", "enabled together");
  EXPECT_THAT(said("About Regenerative solution"), Not(HasSubstr("A = 1")));
}

TEST(Legends, ShowUnderscoresAtEverySize) {
  // The greatest change of any pixel when two names of one width trade places.
  const auto contrast = [](int pixels, bool bars) {
    std::vector<QImage> images;
    for (const auto& [first, second] : {std::pair("a_", "a "), {"a ", "a_"}}) {
      Chart chart{.series = {{first, {{0, {1, 1, 1}}}}, {second, {{1, {1, 1, 1}}}}}};
      if (bars) {
        chart = {.series = {{{}, {{0, {1, 1, 1}}}}}, .categories = {first, second}};
      }
      QFont font("DejaVu Sans Mono");
      font.setPixelSize(pixels);
      ChartView view;
      view.setFont(font);
      view.resize(400, 300);
      view.setChart(chart);
      images.push_back(view.grab().toImage());
    }
    int most = 0;
    for (int y = 0; y < images[0].height(); ++y) {
      for (int x = 0; x < images[0].width(); ++x) {
        most =
            std::max(most, std::abs(qGray(images[0].pixel(x, y)) - qGray(images[1].pixel(x, y))));
      }
    }
    return most;
  };
  for (int pixels = 11; pixels <= 17; ++pixels) {
    EXPECT_GT(contrast(pixels, false), 80) << pixels;
    EXPECT_GT(contrast(pixels, true), 80) << pixels;
  }
}

}  // namespace
}  // namespace sojourn::editors
