#include "tests/support/mpi_environment.h"

namespace sojourn::test {

std::vector<std::pair<std::string, std::string>> mpiEnvironment() {
  return {{"OMPI_ALLOW_RUN_AS_ROOT", "1"},
          {"OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1"},
          {"OMPI_MCA_rmaps_base_oversubscribe", "1"},
          {"PRTE_MCA_rmaps_default_mapping_policy", ":oversubscribe"},  // From Open MPI 5 on.
          {"OMPI_MCA_plm", "isolated"},
          {"OMPI_MCA_pml", "ob1"},
          {"OMPI_MCA_btl", "self,vader"},
          {"OMPI_MCA_btl_vader_single_copy_mechanism", "none"},
          {"OMPI_MCA_oob_tcp_if_include", "lo"},
          // It would wait a second or two after each status but 0.
          {"OMPI_MCA_odls_base_sigkill_timeout", "0"},
          // MPI frees little of what it allocates.
          {"LSAN_OPTIONS", "detect_leaks=0"}};
}

}  // namespace sojourn::test
