#include <csignal>

#include <gmock/gmock.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/files/atomic_file.h"
#include "core/files/text_file.h"
#include "tests/support/scratch_folder.h"

namespace sojourn {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;

TEST(TextFile, DecodesWhatEditorsSave) {
  for (const std::string& bytes :
       {"xö\n"s, "\xEF\xBB\xBFxö\r\n"s, "xö\r"s, "\xFF\xFEx\0\xF6\0\r\0\n\0"s, "\0x\0\xF6\0\n"s}) {
    EXPECT_EQ(decodeText(bytes).text, "xö\n");
    EXPECT_EQ(decodeText(bytes).warning, "");
  }
  EXPECT_EQ(decodeText("\n\x80").text, "\n€");
  EXPECT_THAT(decodeText("\n\x80").warning, testing::HasSubstr("line 2"));
}

TEST(TextFile, RefusesWhatIsNotText) {
  const test::ScratchFolder folder;
  EXPECT_THROW(decodeText("ö then \xF6"), FileError);
  EXPECT_THROW(decodeText("\xF6 then ö"), FileError);
  EXPECT_THROW(decodeText("PK\3\4\0\0"s), FileError);
  EXPECT_THROW(readTextFile(folder.path()), FileError);
  EXPECT_THROW(readTextFile(folder.path() / "missing"), FileError);
}

TEST(AtomicFile, KeepsLinksAndPermissions) {
  const test::ScratchFolder folder;
  const fs::path file = folder.write("file", "old");
  const fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
  fs::permissions(file, permissions);
  fs::create_symlink("file", folder.path() / "link");
  writeFileAtomically(folder.path() / "link", "new");
  EXPECT_EQ(test::bytesOf(file), "new");
  EXPECT_EQ(fs::status(file).permissions(), permissions);
}

TEST(AtomicFile, LeavesTheOldFileWhenRoomRunsOut) {
  const test::ScratchFolder folder;
  const fs::path file = folder.write("file", "old");
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit tight{4, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &tight);
  EXPECT_THROW(writeFileAtomically(file, "more than fits"), FileError);
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);
  EXPECT_EQ(test::bytesOf(file), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST(AtomicFile, AKillWhileWritingLeavesTheOldFileAndNoLitterForLong) {
  const test::ScratchFolder folder;
  const fs::path file = folder.write("file", "old");
  const pid_t child = fork();
  if (child == 0) {
    std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); });
    const rlimit tight{4, 4};
    setrlimit(RLIMIT_FSIZE, &tight);
    writeFileAtomically(file, "more than fits");
    std::_Exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  ASSERT_TRUE(WIFSIGNALED(status));
  EXPECT_EQ(test::bytesOf(file), "old");

  // As is left where the file system has no nameless files.
  folder.write(".sojourn-1.tmp", "");
  const fs::path bystander = folder.write("other.tmp", "");
  for (const fs::directory_entry& entry : fs::directory_iterator(folder.path())) {
    fs::last_write_time(entry, entry.last_write_time() - std::chrono::hours(2));
  }
  const fs::path inUse = folder.write(".sojourn-2.tmp", "");
  writeFileAtomically(file, "new");
  const std::vector<fs::path> left(fs::directory_iterator(folder.path()), {});
  EXPECT_THAT(left, testing::UnorderedElementsAre(file, bystander, inUse));
}

TEST(AtomicFile, KnowsBeforehandWhatCannotBeWritten) {
  const test::ScratchFolder folder;
  checkWritable(folder.path() / "new");
  EXPECT_TRUE(fs::is_empty(folder.path()));
  EXPECT_THROW(checkWritable(folder.path()), FileError);
  EXPECT_THROW(checkWritable(folder.path() / "missing" / "new"), FileError);
  fs::create_symlink("loop", folder.path() / "loop");
  EXPECT_THROW(checkWritable(folder.path() / "loop"), FileError);
}

}  // namespace
}  // namespace sojourn
