#include "editors/inspector/delay_field.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QToolButton>
#include <algorithm>
#include <map>

#include "core/random/distribution_kind.h"
#include "editors/code/code_origin.h"
#include "editors/code/code_text.h"
#include "editors/code/names_in_scope.h"
#include "editors/inspector/combo_box.h"
#include "editors/inspector/delay_preview.h"
#include "editors/inspector/fields.h"
#include "editors/inspector/former_values.h"
#include "editors/inspector/pasted_table.h"
#include "editors/theme/widgets.h"
#include "editors/translation/library_text.h"

namespace sojourn::editors {
namespace {

using Kind = DistributionKind;

struct Offer {
  QString text;
  std::vector<std::string> defaults;
  QString hint;
};

std::map<Kind, Offer> offers() {
  return {
      {Kind::Exponential,
       {Form::tr("Exponential"), {"1"}, Form::tr("The mean delay is 1 / rate.")}},
      {Kind::Deterministic, {Form::tr("Deterministic"), {"1"}, Form::tr("Always the same delay.")}},
      {Kind::Uniform,
       {Form::tr("Uniform"), {"0", "2"}, Form::tr("Equally likely between the two.")}},
      {Kind::Erlang, {Form::tr("Erlang"), {"2", "2"}, Form::tr("The rate is that of one stage.")}},
      {Kind::Gamma, {Form::tr("Gamma"), {"2", "0.5"}, Form::tr("The mean is shape × scale.")}},
      {Kind::Weibull, {Form::tr("Weibull"), {"2", "1"}, Form::tr("A shape above 1 means wear.")}},
      {Kind::Normal,
       {Form::tr("Normal"), {"1", "0.01"}, Form::tr("Conditioned on being 0 or more.")}},
      {Kind::Lognormal,
       {Form::tr("Lognormal"), {"0", "1"}, Form::tr("The mean and variance of the logarithm.")}},
      {Kind::Triangular,
       {Form::tr("Triangular"), {"0", "1", "2"}, Form::tr("The mode is the likeliest delay.")}},
      {Kind::Beta, {Form::tr("Beta"), {"2", "2"}, Form::tr("A delay between 0 and 1.")}},
      {Kind::Hyperexponential,
       {Form::tr("Hyperexponential"), {"1", "2", "0.5"}, Form::tr("p picks the first rate.")}},
      {Kind::Hypoexponential,
       {Form::tr("Hypoexponential"),
        {"1", "2"},
        Form::tr("Exponential stages, one after another.")}},
      {Kind::Pareto, {Form::tr("Pareto"), {"2", "1"}, Form::tr("A delay with a heavy tail.")}},
      {Kind::ConditionalWeibull,
       {Form::tr("Conditional Weibull"),
        {"2", "1", "0"},
        Form::tr("The life left at a given age.")}},
      {Kind::Geometric,
       {Form::tr("Geometric"), {"0.5"}, Form::tr("The failures before a success.")}},
      {Kind::Binomial,
       {Form::tr("Binomial"), {"10", "0.5"}, Form::tr("The successes in the trials.")}},
      {Kind::NegativeBinomial,
       {Form::tr("Negative binomial"),
        {"2", "0.5"},
        Form::tr("The failures before the last success.")}},
      {Kind::Empirical,
       {Form::tr("Empirical table"),
        {"{1, 2}", "{0.5, 0.5}"},
        Form::tr("Two lists of one length. Or copy a column of delays, with or without a column of "
                 "weights, and paste it.")}},
  };
}

struct FormerDelays {
  struct OfKind {
    PlainDelay delay;
    std::optional<Product> mean;
  };

  Code shown;   ///< When the rows were last on screen.
  Code own;     ///< The last delay that the user wrote, as opposed to chose.
  Code chosen;  ///< What the last choice of a kind made.
  /// Of `own`. It outlasts the choice of a kind that cannot have it.
  std::optional<Product> mean;
  std::map<Kind, OfKind> byKind;
};

class DelayRows : public QObject {
 public:
  DelayRows(Form& form, const Ref<Code>& delay)
      : form_(form), delay_(delay), combo_(new ComboBox(Form::tr("Delay"))) {
    setParent(combo_);
    std::size_t mostParameters = 1;
    for (const DistributionSignature& signature : distributionSignatures()) {
      combo_->addItem(offers_[signature.kind].text);
      mostParameters = std::max(mostParameters, signature.parameters.size());
    }
    combo_->addItem(Form::tr("Any expression"));
    combo_->setMaxVisibleItems(combo_->count());
    form.addRow(Form::tr("Delay"), combo_);
    while (rows_.size() < mostParameters) {
      addRow(form);
    }
    hint_ = hintLabel();
    form.addRow({}, hint_)->hide();
    paste_ =
        sideBySide({textButton("canvas/paste", Form::tr("Paste table"), [this] { pasteTable(); })});
    form.addRow({}, paste_)->hide();
    refusal_ = errorLabel();
    refusal_->setAccessibleName(Form::tr("Note on the delay"));
    form.addWideRow({}, refusal_);
    back_ = textButton("undo", Form::tr("Back to the former delay"), [this] { goBack(); });
    back_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    form.addWideRow({}, back_);
    addDelayPreview(form, delay, [this](const PlainDelay& entered) {
      compose(signatureOf(entered.kind), entered.arguments, {});
    });
    form.setMainField(rows_.front().editor);
    connect(combo_, &QComboBox::activated, this, &DelayRows::choose);
    form.onRefresh([this] { load(); });
    form.addProblemTarget({[delay] { return delay.path(); },
                           [this](const Diagnostics& found) { mark(found); },
                           [this](const Diagnostic& diagnostic) {
                             const auto [row, moved] = locate(diagnostic);
                             rows_[row].editor->reveal(moved.range);
                           }});
  }

 private:
  struct Row {
    QLabel* label;
    CodeEdit* editor;
  };

  void addRow(Form& form) {
    auto* editor = new CodeEdit(CodeEdit::Shape::Line);
    editor->setCompletions([&form, this](CompletionContext context) {
      return namesInScope(form.project(), delay_.path(), context);
    });
    connect(editor, &CodeEdit::edited, this, [this, editor] { store(editor->visitKey()); });
    setCodeOrigin(*editor, [this] { return delay_.path(); });
    rows_.push_back({form.addRow({}, editor), editor});
  }

  /// Text that these rows wrote is not taken apart again: half typed, it may not split the same
  /// way.
  void load() {
    if (delay_.get() == shown_) {
      return;
    }
    const Code text = delay_.get();
    const std::optional<CallText> call = splitCall(text);
    const DistributionSignature* signature = call ? findDistribution(call->name) : nullptr;
    if (signature != nullptr && signature->parameters.size() == call->arguments.size()) {
      show(signature, text, call->arguments);
    } else {
      showExpression(text);
    }
  }

  void showExpression(const Code& text) {
    show(nullptr, text, {{0, static_cast<std::uint32_t>(text.size())}});
  }

  void show(const DistributionSignature* signature, const Code& text,
            const std::vector<SourceRange>& ranges) {
    signature_ = signature;
    shown_ = text;
    ranges_ = ranges;
    paste_->setVisible(signature != nullptr && signature->kind == Kind::Empirical);
    refusal_->hide();
    offerFormer(text);
    combo_->setCurrentIndex(signature == nullptr ? combo_->count() - 1
                                                 : static_cast<int>(signature->kind));
    hint_->setText(signature == nullptr
                       ? Form::tr("Such as Jobs > 2 ? exponential(3) : uniform(1, 2)")
                       : offers_[signature->kind].hint);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      rows_[i].label->setVisible(i < ranges.size());
      rows_[i].editor->setVisible(i < ranges.size());
      if (i < ranges.size()) {
        const QString name =
            signature == nullptr ? Form::tr("Expression") : libraryText(signature->parameters[i]);
        rows_[i].label->setText(name);
        rows_[i].editor->setAccessibleName(name);
        rows_[i].editor->setCode(textAt(text, ranges[i]));
      }
    }
  }

  void compose(const DistributionSignature& signature, const std::vector<std::string>& arguments,
               const QString& mergeKey) {
    Code text = std::string(signature.name) + "(";
    std::vector<SourceRange> ranges;
    for (const std::string& argument : arguments) {
      // "1,5" must not become two parameters where a distribution takes any number of them.
      const bool hasComma = splitAt(argument, ",").size() > 1;
      text += ranges.empty() ? "" : ", ";
      text += hasComma ? "(" : "";
      const auto begin = static_cast<std::uint32_t>(text.size());
      text += argument;
      ranges.push_back({begin, static_cast<std::uint32_t>(text.size())});
      text += hasComma ? ")" : "";
    }
    show(&signature, text + ")", ranges);
    write(mergeKey);
  }

  void write(const QString& mergeKey) {
    delay_.edit(changeText(Form::tr("Delay")), [this](Code& code) { code = shown_.value_or(""); },
                {.mergeKey = mergeKey});
  }

  void store(const QString& mergeKey) {
    if (signature_ == nullptr) {
      showExpression(rows_.front().editor->code());
      write(mergeKey);
      return;
    }
    std::vector<std::string> arguments;
    for (std::size_t i = 0; i < ranges_.size(); ++i) {
      arguments.push_back(rows_[i].editor->code());
    }
    compose(*signature_, arguments, mergeKey);
  }

  void pasteTable() {
    const PastedTable table = readPastedTable(QApplication::clipboard()->text());
    if (table.problem.isEmpty()) {
      compose(signatureOf(Kind::Empirical), table.arguments, {});
    }
    setTextOrHide(*refusal_, table.problem);
  }

  FormerDelays& former() const {
    return formerValues<FormerDelays>(form_.document(), delay_.path());
  }

  void offerFormer(const Code& text) {
    FormerDelays& memory = former();
    memory.shown = text.empty() ? memory.shown : text;
    const auto now = PlainDelay::of(text);
    const auto before = PlainDelay::of(memory.own);
    const bool alike = now ? before && now->kind == before->kind : text == memory.own;
    const QString words =
        Form::tr("Back to %1").arg(QString::fromStdString(memory.own).simplified());
    back_->setText(withoutMnemonic(words));
    back_->setToolTip(plainToolTip(words));
    back_->setVisible(!memory.own.empty() && !alike);
  }

  void goBack() {
    const Code own = former().own;
    if (own.empty()) {
      back_->hide();
      return;
    }
    delay_.edit(changeText(Form::tr("Delay")), [&](Code& code) { code = own; });
  }

  void remember(FormerDelays& memory) const {
    const auto plain = PlainDelay::of(delay_.get());
    memory.own = delay_.get();
    memory.mean = plain ? meanOf(*plain, form_.project()) : std::nullopt;
    if (plain) {
      memory.byKind[plain->kind] = {*plain, memory.mean};
    }
  }

  void choose(int index) {
    if (index == combo_->count() - 1) {
      showExpression(delay_.get());
      return;
    }
    const DistributionSignature& chosen = distributionSignatures()[index];
    if (&chosen == signature_) {
      return;
    }
    FormerDelays& memory = former();
    if (delay_.get() != memory.chosen) {
      remember(memory);
    }
    const std::optional<Product> mean = memory.mean;
    const auto known = memory.byKind.find(chosen.kind);
    const bool isKnown = known != memory.byKind.end();
    const PlainDelay start =
        isKnown ? known->second.delay : PlainDelay{chosen.kind, offers_[chosen.kind].defaults};
    std::optional<PlainDelay> made;
    if (isKnown && (!mean || (known->second.mean && known->second.mean->code() == mean->code()))) {
      made = start;
    } else if (mean) {
      made = withMean(start, *mean, form_.project());
    }
    memory.chosen = made.value_or(start).code();
    compose(chosen, made.value_or(start).arguments, {});
    if (!made) {
      setTextOrHide(*refusal_, Form::tr("The mean could not be kept. Check the parameters."));
    }
  }

  /// The row that a diagnostic is about, and the diagnostic with its range counted in that row.
  std::pair<std::size_t, Diagnostic> locate(Diagnostic diagnostic) const {
    const std::optional<SourceRange> range = std::exchange(diagnostic.range, std::nullopt);
    std::size_t row = 0;
    while (range && row + 1 < ranges_.size() && range->begin > ranges_[row].end) {
      ++row;
    }
    if (range && range->begin >= ranges_[row].begin) {
      diagnostic.range = {range->begin - ranges_[row].begin, range->end - ranges_[row].begin};
    }
    return {row, diagnostic};
  }

  void mark(const Diagnostics& diagnostics) {
    std::vector<Diagnostics> byRow(rows_.size());
    for (const Diagnostic& diagnostic : diagnostics) {
      const auto [row, moved] = locate(diagnostic);
      byRow[row].push_back(moved);
    }
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      rows_[i].editor->setDiagnostics(byRow[i]);
    }
  }

  Form& form_;
  Ref<Code> delay_;
  std::map<Kind, Offer> offers_ = offers();
  ComboBox* combo_;
  QLabel* hint_ = nullptr;
  QWidget* paste_ = nullptr;
  QLabel* refusal_ = nullptr;
  QToolButton* back_ = nullptr;
  std::vector<Row> rows_;
  const DistributionSignature* signature_ = nullptr;  ///< Null for any expression.
  std::optional<Code> shown_;
  std::vector<SourceRange> ranges_;  ///< Of each row's text within `shown_`.
};

}  // namespace

void addDelayRows(Form& form, const Ref<Code>& delay) { new DelayRows(form, delay); }

Code formerDelay(Document& document, const KeyPath& delay) {
  return formerValues<FormerDelays>(document, delay).shown;
}

void addTimingRow(Form& form, const std::function<bool()>& isTimed,
                  const std::function<void(const QString& undoText, bool timed)>& change) {
  const auto timing = [isTimed] { return isTimed() ? "timed" : "instantaneous"; };
  const auto setTiming = [isTimed, change](const std::string& choice, const EditOptions&) {
    if (const bool timed = choice == "timed"; timed != isTimed()) {
      change(changeText(Form::tr("Timing")), timed);
    }
  };
  form.rebuildOn(timing);
  form.addField(choiceField(form, Form::tr("Timing"), {timing, setTiming}, [] {
    return std::vector<Choice>{{"timed", Form::tr("Timed")},
                               {"instantaneous", Form::tr("Instantaneous")}};
  }));
}

}  // namespace sojourn::editors
