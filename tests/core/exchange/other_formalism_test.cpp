#include <gmock/gmock.h>

#include "core/exchange/exporters.h"
#include "core/lowering/component_builder.h"
#include "core/project/formalism.h"
#include "core/project/toml/node.h"
#include "tests/support/models.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

// A kind of model that no export knows: one variable, which starts with `tokens`.
struct Urn {
  Code tokens;

  bool operator==(const Urn&) const = default;
  static const Formalism& formalism();
};

void writeUrn(const Urn& urn, toml_text::Node& model) {
  model.add("kind", toml_text::string("urn"));
  model.add("tokens", toml_text::string(urn.tokens));
}

void lowerUrn(const Urn& urn, ModelLowering& /*lowering*/, ComponentBuilder& builder) {
  const KeyPath path = builder.component().path / "tokens";
  const TypePtr type = scalarType(Scalar::Count);
  builder.addVariable("Balls", type, builder.compiler().evaluate({urn.tokens, path}, type).value(),
                      path);
}

const Formalism& Urn::formalism() {
  static const Formalism entry{.kinds = {"urn"}, .write = writeUrn, .lower = lowerUrn};
  return entry;
}

Exported exportedUrn(const char* kind) {
  Project project = projectOf("globals.n = 3\n[rewards.r]\nrate = 'Balls'\ninstant = [1]");
  project.models.push_back({.name = "m", .body = Urn{"n"}});
  return exporterFor(kind)->write(project, "m", {});
}

TEST(OtherFormalism, IsRefusedAsANet) {
  EXPECT_THAT([] { exportedUrn("pnml"); },
              testing::ThrowsMessage<ModelError>(HasSubstr("a model of this kind is not a net")));
}

TEST(OtherFormalism, LeavesNoConstantInJaniThatItHasEvaluated) {
  EXPECT_THAT(exportedUrn("jani").summary.back().message, HasSubstr("built into the model: n."));
}

}  // namespace
}  // namespace sojourn::test
