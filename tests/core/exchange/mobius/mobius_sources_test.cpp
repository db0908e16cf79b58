#include <random>

#include <archive.h>
#include <archive_entry.h>
#include <gmock/gmock.h>
#include <sys/stat.h>

#include "core/exchange/mobius/archive.h"
#include "core/files/text_file.h"
#include "core/formalisms/san/net.h"
#include "core/project_file/project_file.h"
#include "tests/core/exchange/mobius/mobius_files.h"

namespace sojourn::test::mobius {
namespace {

namespace fs = std::filesystem;
using testing::ContainsRegex;
using testing::HasSubstr;

const std::string unitFile = "Atomic/unit/unit.san";

// The kind follows from the name. An entry whose text starts with "->" is a link.
fs::path packed(const Files& files, const fs::path& file, const std::string& prefix = "") {
  archive* writer = archive_write_new();
  archive_write_set_format_filter_by_ext(writer, file.c_str());
  archive_write_open_filename(writer, file.c_str());
  for (const auto& [path, bytes] : files) {
    const bool isLink = bytes.starts_with("->");
    archive_entry* entry = archive_entry_new();
    archive_entry_set_pathname(entry, (prefix + path).c_str());
    archive_entry_set_filetype(entry, isLink ? AE_IFLNK : AE_IFREG);
    archive_entry_set_symlink(entry, isLink ? bytes.c_str() + 2 : nullptr);
    archive_entry_set_size(entry, isLink ? 0 : std::ssize(bytes));
    archive_write_header(writer, entry);
    archive_write_data(writer, bytes.data(), isLink ? 0 : bytes.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
  return file;
}

std::string refusalOf(const std::function<void()>& read) {
  try {
    read();
  } catch (const ModelError& error) {
    return error.what();
  }
  return "no error";
}

std::string refusalOf(const fs::path& source) {
  return refusalOf([&] { importProject(source); });
}

std::string replaced(std::string text, const std::string& old, const std::string& replacement) {
  for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos;
       at += replacement.size()) {
    text.replace(at, old.size(), replacement);
  }
  return text;
}

TEST(MobiusSources, EveryFormGivesTheSameProject) {
  const ScratchFolder scratch;
  const fs::path folder = scratch.path() / "outer" / "shop";
  writeFiles(repairProject(), folder);
  const std::string expected = formatProject(importProject(folder).project);
  for (const fs::path& source : {folder.parent_path(), folder / "", folder / "Repair.prj",
                                 packed(repairProject(), scratch.path() / "a.zip", "a/b/"),
                                 packed(repairProject(), scratch.path() / "a.tar", "./"),
                                 packed(repairProject(), scratch.path() / "a.tar.gz", "shop/"),
                                 packed(repairProject(), scratch.path() / "a.tar.xz")}) {
    EXPECT_EQ(formatProject(importProject(source).project), expected) << source;
  }
}

TEST(MobiusSources, OneNetTakesValuesFromItsProject) {
  const ScratchFolder scratch;
  writeFiles(repairProject(), scratch.path());
  const Imported inside = importProject(scratch.path() / unitFile);
  EXPECT_EQ(inside.summary.size(), 1U) << summaryOf(inside);
  EXPECT_EQ(inside.project.globals.size(), 1U);
  EXPECT_TRUE(inside.project.studies.empty());
  const Imported alone = importProject(scratch.write("unit.san", repairProject()[unitFile]));
  EXPECT_EQ(alone.project.models, inside.project.models);
  EXPECT_THAT(summaryOf(alone), HasSubstr("until you set them: lambda"));
}

TEST(MobiusSources, TheOlderProjectFileHoldsTheTypes) {
  const Imported made = imported(
      {{"old.prj",
        object("ProjectInfo", text("TheProjectName", "old") + texts("AtomicNames", {"m", "lost"}) +
                                  texts("AtomicFormalismTypes", {"SAN Model", "PEPA"}) +
                                  text("UserDefinedHeader", "mine.h") +
                                  object("SanTypeManager", arrayType("Row", "int", "3")))},
       {"Atomic/m/m.san", net(extendedPlace("R", "Row", {"1"}))}});
  EXPECT_EQ(made.project.declarations, "typedef int Row[3];\n");
  EXPECT_THAT(summaryOf(made), HasSubstr("'lost' (PEPA), but its file is not there"));
  EXPECT_THAT(summaryOf(made), HasSubstr("own C++ (mine.h) was not read"));
}

TEST(MobiusSources, WindowsLineEndsAndLatin1AreRead) {
  const Code code =
      "// Gr\xF6\xDF"
      "e " +
      std::string(70, 'x');
  const Imported made =
      imported({{"Atomic/m/m.san", replaced(net(outputGate("g", code)), "\n", "\r\n")}});
  EXPECT_EQ(made.project.models.at(0).body.get<san::Net>().outputGates[0].function,
            "// Größe " + std::string(70, 'x'));
}

TEST(MobiusSources, OtherFormalismsAreNamedAndTheRestOpens) {
  Files files = repairProject();
  files["Atomic/attack/attack.adv"] = "<advise/>";
  files["Atomic/tree/tree.ft"] = object("FaultTreeInterface", "");
  files["Reward/risk/risk.pvm"] = rewardModel("attack", {{"loss", {"attack"}, "return 7;"}});
  const Imported made = imported(files);
  EXPECT_THAT(summaryOf(made), HasSubstr("error: Atomic/attack/attack.adv: ADVISE models are not"));
  EXPECT_THAT(summaryOf(made), HasSubstr("error: Atomic/tree/tree.ft: this kind of file"));
  EXPECT_EQ(findNamed(made.project.rewards, "loss")->rate, "return 7;");
  EXPECT_NEAR(meanOf(solved(made.project, "ever"), "always"), 2.0 / 3, 1e-9);
}

TEST(MobiusSources, DamageIsPlacedOnItsLineAfterLongStrings) {
  const std::string file = net(outputGate("g", "// " + std::string(200, 'x')) + arc("g", "Lost"));
  const auto line = 1 + std::count(file.begin(), file.begin() + file.find("Lost"), '\n');
  EXPECT_THAT(summaryOf(imported({{"Atomic/m/m.san", file}})),
              HasSubstr(fmt::format("error: Atomic/m/m.san:{}:2: an arc ends at 'Lost'", line)));
}

TEST(MobiusSources, EveryCutOffFileIsNamedWithAPosition) {
  const Files whole = repairProject();
  for (const auto& [path, bytes] : whole) {
    for (const std::size_t length : {bytes.size() / 3, bytes.size() - 4}) {
      Files files = whole;
      files[path].resize(length);
      EXPECT_THAT(summaryOf(imported(files)), ContainsRegex("error: " + path + ":[0-9]+:[0-9]+: "));
    }
  }
}

TEST(MobiusSources, FilesWithLinesLostOrChangedStillOpen) {
  std::mt19937 random(5);
  const Files whole = repairProject();
  const Texts values = {"", "-1", "1e999", "99999999999", "x y", "unit", "\\"};
  const ScratchFolder scratch;
  for (int round = 0; round < 150; ++round) {
    Files files = whole;
    std::string& bytes = std::next(files.begin(), random() % files.size())->second;
    const std::size_t begin = bytes.find('>', random() % (bytes.size() - 2)) + 1;
    const std::size_t end = bytes.find(round % 2 == 0 ? "<" : "\n", begin + round % 2);
    bytes.replace(begin, end - begin, round % 2 == 0 ? values[random() % values.size()] : "");
    const fs::path file = packed(files, scratch.path() / fmt::format("{}.tar", round));
    EXPECT_NO_THROW(parseProject(formatProject(importProject(file).project))) << bytes;
  }
}

TEST(MobiusSources, ThingsThatContainThemselvesAreRefused) {
  const Imported made = imported(
      {{"Atomic/m/m.san", net(extendedPlace("P", "T", {"0"}), {{}, arrayType("T", "T", "2")})},
       {"Composed/c/c.cmp", composed(join("j", {}) + submodel("a", "c") + arc("j", "a"))},
       {"Composed/d/d.cmp", composed(join("j", {}) + arc("j", "j"))},
       {"Reward/r/r.pvm", rewardModel("c", {{"v", {"a"}, "1"}})}});
  EXPECT_THAT(summaryOf(made), HasSubstr("the type 'T' contains itself"));
  EXPECT_THAT(summaryOf(made), HasSubstr("the model 'c' contains itself"));
  EXPECT_THAT(summaryOf(made), HasSubstr("has no top node"));
}

TEST(MobiusSources, EntitiesAreNeitherFetchedNorExpanded) {
  const ScratchFolder scratch;
  const std::string declaration = "?>\n<!DOCTYPE class [<!ENTITY e SYSTEM \"file://" +
                                  scratch.write("other.txt", "fetched").string() + "\">]>";
  const std::string file = replaced(net(outputGate("g", "// ENTITY")), "ENTITY", "&e;");
  const Imported made = imported({{"Atomic/m/m.san", replaced(file, "?>", declaration)}});
  EXPECT_EQ(made.project.models.at(0).body.get<san::Net>().outputGates[0].function, "// &e;");
  EXPECT_THAT(summaryOf(made), HasSubstr("neither fetched nor expanded"));
}

TEST(MobiusSources, NoProjectOrSeveralAreRefused) {
  const ScratchFolder scratch;
  EXPECT_THAT(refusalOf(scratch.path()), HasSubstr("no Möbius project here"));
  EXPECT_THAT(refusalOf(scratch.path() / "none.prj"), HasSubstr("No such file"));
  EXPECT_THAT(refusalOf(scratch.write("x.zip", "text")), HasSubstr("as a zip or tar archive"));
  EXPECT_THAT(refusalOf(scratch.write("x.san", "<class>\n<int")), HasSubstr("x.san:2:"));
  writeFiles(repairProject(), scratch.path() / "one");
  writeFiles(repairProject(), scratch.path() / "two");
  EXPECT_THAT(refusalOf(scratch.path()), HasSubstr("import the folder of one: one, two"));
}

TEST(MobiusSources, AnArchiveWritesNothingAndFollowsNoLink) {
  const ScratchFolder scratch;
  Files files = repairProject();
  files["../Atomic/up/up.san"] = net("");
  files[(scratch.path() / "Atomic/far/far.san").string()] = net("");
  files["Atomic/link/link.san"] = "->" + scratch.write("other.san", net("")).string();
  const Imported made = importProject(packed(files, scratch.path() / "a.tar"));
  EXPECT_EQ(made.project.models.size(), 1U);
  EXPECT_THAT(summaryOf(made), HasSubstr("'../Atomic/up/up.san' lies outside the archive"));
  EXPECT_THAT(summaryOf(made), HasSubstr("far.san' lies outside the archive"));
  EXPECT_THAT(summaryOf(made), HasSubstr("link.san' is a link"));
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch.path()), {}), 2);
}

TEST(MobiusSources, AnArchiveUnpacksOnlySoFar) {
  const ScratchFolder scratch;
  const Files files = {{"a", std::string(3 << 20, ' ')}, {"b", "x"}, {"c", "x"}};
  for (const std::string name : {"a.zip", "a.tar.gz"}) {
    const fs::path file = packed(files, scratch.path() / name);
    const auto refusal = [&](bool wanted, const sojourn::mobius::ArchiveLimits& limits) {
      Diagnostics warnings;
      return refusalOf([&] {
        sojourn::mobius::readArchive(
            file, [&](const std::string&) { return wanted; }, warnings, limits);
      });
    };
    EXPECT_THAT(refusal(true, {.keptBytes = 1 << 20}), HasSubstr("more than 1 MB"));
    EXPECT_THAT(refusal(false, {.unpackedBytes = 2 << 20}), HasSubstr("more than 2 MB"));
    EXPECT_THAT(refusal(false, {.entries = 2}), HasSubstr("more than 2 entries"));
    EXPECT_EQ(refusal(true, {}), "no error");
  }
}

TEST(MobiusSources, AGzipArchiveMustMatchItsChecksum) {
  const ScratchFolder scratch;
  std::string bytes = readFileBytes(packed(repairProject(), scratch.path() / "a.tar.gz"));
  // Padding may follow the trailer: a checksum, and a size of less than 16 MB.
  bytes[bytes.find_last_not_of('\0') - 4] ^= 1;
  EXPECT_THAT(refusalOf(scratch.write("b.tar.gz", bytes)), HasSubstr("match its checksum"));
}

TEST(MobiusSources, ACutOffArchiveIsRefused) {
  const ScratchFolder scratch;
  for (const std::string name : {"a.zip", "a.tar", "a.tar.gz"}) {
    const fs::path file = packed(repairProject(), scratch.path() / name);
    fs::resize_file(file, name == "a.tar" ? 1000 : 700);
    EXPECT_THAT(refusalOf(file), ContainsRegex("cut off near byte [0-9]+|truncated")) << name;
  }
}

TEST(MobiusSources, NeitherAPipeNorALinkOutOfTheFolderIsRead) {
  const ScratchFolder scratch;
  const fs::path folder = scratch.path() / "project";
  writeFiles(repairProject(), folder);
  fs::rename(folder / unitFile, folder / "kept");
  fs::create_symlink("../../kept", folder / unitFile);
  EXPECT_FALSE(hasErrors(importProject(folder).summary));

  fs::remove(folder / unitFile);
  fs::create_symlink(scratch.write("other", "<class id='secret'/>"), folder / unitFile);
  EXPECT_THAT(summaryOf(importProject(folder)),
              testing::AllOf(HasSubstr("unit.san: it is a link that leads out"),
                             testing::Not(HasSubstr("secret"))));

  fs::remove(folder / unitFile);
  ASSERT_EQ(mkfifo((folder / unitFile).c_str(), 0600), 0);
  EXPECT_THAT(summaryOf(importProject(folder)), HasSubstr("it is a pipe"));
}

TEST(MobiusSources, AFieldThatIsNotReadIsNamed) {
  const auto said = [](const std::string& more) {
    std::string activity = instantaneous("go");
    activity.insert(activity.rfind("</class>"), more);
    return summaryOf(imported({{unitFile, net(activity)}}));
  };
  EXPECT_THAT(said(field("int", "Rank", "2")), ContainsRegex("error: .*unit.san:.*'Rank'"));
  EXPECT_THAT(said(text("Owner", "me")), ContainsRegex("warning: .*'Owner'"));
  EXPECT_THAT(said(texts("MetaParameters", {"3"})), ContainsRegex("warning: .*'MetaParameters'"));
}

}  // namespace
}  // namespace sojourn::test::mobius
