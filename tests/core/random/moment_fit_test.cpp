#include "core/random/moment_fit.h"

#include <cmath>

#include <gtest/gtest.h>

#include "core/random/distribution.h"

namespace sojourn {
namespace {

TEST(MomentFit, GivesWhatWasAskedOrNothing) {
  for (const DistributionSignature& signature : distributionSignatures()) {
    int fitted = 0;
    for (const double mean : {0.1, 40.0}) {
      for (const double variation : {0.0, 0.01, 0.25, 0.5, 0.9, 1.0, 2.0, 30.0}) {
        const auto parameters = fitMoments(signature.kind, mean, variation);
        if (!parameters) {
          continue;
        }
        ++fitted;
        SCOPED_TRACE(describe(signature.kind, *parameters));
        const Distribution distribution(signature.kind, *parameters);
        EXPECT_NEAR(distribution.mean() / mean, 1, 1e-9);
        const bool isRounded = signature.kind == DistributionKind::Erlang && variation == 0.9;
        if (momentsToFit(signature.kind) == 2 && !isRounded) {
          EXPECT_NEAR(std::sqrt(distribution.variance()) / mean, variation, 1e-8);
        }
      }
    }
    EXPECT_EQ(fitted > 0, momentsToFit(signature.kind) > 0) << signature.name;
  }
}

}  // namespace
}  // namespace sojourn
