// An error inside MPI ends all ranks with MPI's own message, so no call's status is looked at.
#include <chrono>
#include <climits>
#include <cstdio>
#include <list>
#include <thread>

#include <mpi.h>

#include "solvers/ranks/channel.h"

namespace sojourn {
namespace {

class MpiChannel : public Channel {
 public:
  MpiChannel() {
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
  }

  ~MpiChannel() override {
    for (dropCompletedSends(); !pending_.empty(); dropCompletedSends()) {
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    MPI_Finalize();
  }

  unsigned rank() const override { return rank_; }
  unsigned size() const override { return size_; }

  void send(unsigned to, std::string bytes) override {
    if (bytes.size() > INT_MAX) {
      std::fputs("sojourn: error: the model is too large to be sent to another rank\n", stderr);
      MPI_Abort(MPI_COMM_WORLD, 1);
    }
    PendingSend& message = pending_.emplace_back(PendingSend{std::move(bytes)});
    MPI_Isend(message.bytes.data(), static_cast<int>(message.bytes.size()), MPI_BYTE,
              static_cast<int>(to), 0, MPI_COMM_WORLD, &message.request);
  }

  std::optional<Parcel> receive() override {
    dropCompletedSends();
    int found = 0;
    MPI_Status status;
    // Open MPI looks at its list first and at the network afterwards.
    for (int look = 0; look < 2 && found == 0; ++look) {
      MPI_Iprobe(MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, &found, &status);
    }
    if (found == 0) {
      return std::nullopt;
    }
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    Parcel parcel{static_cast<unsigned>(status.MPI_SOURCE), std::string(size, '\0')};
    MPI_Recv(parcel.bytes.data(), size, MPI_BYTE, status.MPI_SOURCE, 0, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return parcel;
  }

 private:
  struct PendingSend {
    std::string bytes;
    MPI_Request request = MPI_REQUEST_NULL;
  };

  void dropCompletedSends() {
    pending_.remove_if([](PendingSend& message) {
      int left = 0;
      MPI_Test(&message.request, &left, MPI_STATUS_IGNORE);
      return left != 0;
    });
  }

  int rank_ = 0;
  int size_ = 0;
  std::list<PendingSend> pending_;
};

}  // namespace

extern "C" Channel* sojournOpenChannel1() {
  int provided = 0;
  const bool started =
      MPI_Init_thread(nullptr, nullptr, MPI_THREAD_SERIALIZED, &provided) == MPI_SUCCESS;
  return started && provided >= MPI_THREAD_SERIALIZED ? new MpiChannel : nullptr;
}

}  // namespace sojourn
