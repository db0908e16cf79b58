#include "core/formalisms/san/net.h"
#include "editors/inspector/model_rows.h"
#include "editors/inspector/type_fields.h"
#include "editors/san/inspector/pages.h"

namespace sojourn::editors {
namespace {

constexpr auto block = CodeEdit::Shape::Block;

const san::Net* netAt(const Project& project, const ItemPath& path) {
  return findBody<san::Net>(project, path[1]);
}

void addInitialCases(Form& form, const Ref<std::vector<san::InitialCase>>& cases) {
  form.addHeading(Form::tr("Random start"));
  form.addHint(Form::tr("One case is drawn at the start, and its code changes the marking."));
  const std::size_t count = watchLength(form, cases);
  for (std::size_t i = 0; i < count; ++i) {
    const auto initial = cases.at(i);
    QWidget* probability = codeField(form, Form::tr("Probability of initial case %1").arg(i + 1),
                                     initial.member(&san::InitialCase::probability, "probability"),
                                     CodeEdit::Shape::Line, Form::tr("probability"));
    QWidget* remove = removeButton(Form::tr("Remove initial case %1").arg(i + 1), cases, i);
    form.addRow(Form::tr("Case %1").arg(i + 1), sideBySide({probability, remove}));
    form.addWideRow({}, codeField(form, Form::tr("Code of initial case %1").arg(i + 1),
                                  initial.member(&san::InitialCase::function, "function"), block));
  }
  const QString add = Form::tr("Add initial case");
  form.addWideRow({}, addButton(add, [cases, add] {
                    cases.edit(add, [](auto& list) { list.push_back({list.empty() ? "1" : "0"}); });
                  }));
}

}  // namespace

void buildNetPage(Form& form) {
  const auto net = form.item(netAt);
  addModelRows(form, Form::tr("Stochastic activity network"));
  form.addHeading(Form::tr("Initial code"));
  form.addWideRow({},
                  codeField(form, Form::tr("Initial code"),
                            net.member(&san::Net::initialize, "initialize"), block),
                  Form::tr("Runs once, after each place has taken its initial value."));
  addInitialCases(form, net.member(&san::Net::initialCases, "initial_cases"));
  addGroupsOfNet(form);
}

void buildPlacePage(Form& form) {
  const auto place = form.item(&san::Net::places);
  const auto isPlain = [place] { return place.get().type.empty(); };
  form.rebuildOn([isPlain] { return isPlain() ? "plain" : "extended"; });
  addNameRow(form, isPlain() ? Form::tr("Place") : Form::tr("Extended place"));
  if (isPlain()) {
    // The file gives a plain place's tokens no key of their own.
    QWidget* tokens = codeField(form, Form::tr("Tokens"), place.member(&san::Place::initial));
    form.addField(tokens, Form::tr("At the start: a number, or an expression of globals."));
    form.setMainField(tokens);
    return;
  }
  addTypeRows(form, place.member(&san::Place::type, "type"));
  QWidget* initial =
      codeField(form, Form::tr("Initial value"), place.member(&san::Place::initial, "initial"));
  form.addField(initial, Form::tr("One value fills an array; {1, 2} lists the members."));
  form.setMainField(initial);
}

void buildGatePage(Form& form) {
  const bool input = form.path()[2] == "input_gates";
  const auto gate = form.item(input ? &san::Net::inputGates : &san::Net::outputGates);
  addNameRow(form, input ? Form::tr("Input gate") : Form::tr("Output gate"));
  QWidget* function =
      codeField(form, Form::tr("Function"), gate.member(&san::Gate::function, "function"), block);
  form.setMainField(function);
  if (input) {
    QWidget* predicate = codeField(form, Form::tr("Predicate"),
                                   gate.member(&san::Gate::predicate, "predicate"), block);
    form.addWideRow(Form::tr("Predicate"), predicate,
                    Form::tr("The activity is enabled only while this holds, as in Jobs < K."));
    form.setMainField(predicate);
  }
  form.addWideRow(Form::tr("Function"), function,
                  Form::tr("Changes the marking when the activity completes, as in Jobs = 0;"));
}

}  // namespace sojourn::editors
