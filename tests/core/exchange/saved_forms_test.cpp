#include "tests/support/saved_forms.h"

#include <clocale>
#include <cstdlib>
#include <functional>

#include <archive.h>
#include <archive_entry.h>
#include <gmock/gmock.h>

#include "core/exchange/common/names.h"
#include "core/exchange/exporters.h"
#include "core/project_file/project_file.h"
#include "solvers/output/csv.h"
#include "solvers/runner/runner.h"
#include "tests/core/exchange/mobius/mobius_files.h"

namespace sojourn::test {
namespace {

namespace fs = std::filesystem;
using mobius::Files;
using testing::HasSubstr;

constexpr auto project = R"toml(format = 1
title = "Größe – café"
globals = { lambda = 0.5 }
[models.unit]
kind = "san"
places = { Up = 1, Down = 0 }
activities.fail = { delay = "exponential(lambda)", inputs = { Up = 1 }, outputs = { Down = 1 } }
activities.mend = { delay = "exponential(1.5)", inputs = { Down = 1 }, outputs = { Up = 1 } }
[rewards.up]
rate = '''
// in €
return Up;
'''
steady_state = true
[studies.s]
kind = "set"
file = "table.csv"
)toml";

constexpr auto table = "LABEL;lambda\nGröße;0,25\ncafé;2,5\n";

constexpr auto pepa = "// Größe\nr = 0.5;\nUp = (fail, r).Down;\nDown = (mend, 1.5).Up;\nUp\n";

constexpr auto jani = R"({"jani-version": 1, "name": "Größe", "type": "ctmc",
"variables": [{"name": "up", "type": "bool", "initial-value": true}],
"properties": [{"name": "Verfügbar", "expression": {"op": "filter", "fun": "values",
  "states": {"op": "initial"}, "values": {"op": "Smin", "exp": "up"}}}],
"automata": [{"name": "unit", "locations": [{"name": "l"}], "initial-locations": ["l"],
  "edges": [{"location": "l", "rate": {"exp": {"op": "ite", "if": "up", "then": 0.5, "else": 1.5}},
    "destinations": [{"location": "l",
      "assignments": [{"ref": "up", "value": {"op": "ite", "if": "up", "then": false, "else": true}}]}]}]}],
"system": {"elements": [{"automaton": "unit"}]}}
)";

constexpr auto pnml = R"(<?xml version="1.0" encoding="iso-8859-1"?>
<pnml><net id="n" type="P/T net">
<place id="p"><name><value>Aufträge</value></name><capacity><value>1</value></capacity></place>
<transition id="a"><rate><value>0.5</value></rate><timed><value>true</value></timed></transition>
<transition id="b"><rate><value>1.5</value></rate><timed><value>true</value></timed></transition>
<arc id="x" source="a" target="p"/><arc id="y" source="p" target="b"/>
</net></pnml>
)";

constexpr auto greatSpn = R"(<?xml version="1.0" encoding="UTF-8"?>
<project name="Größe" version="121"><gspn name="unit"><nodes>
<place name="Up" marking="1" x="3.5" y="8.0"/><place name="Down" x="15.0" y="8.0"/>
<transition name="fail" type="EXP" delay="0.5" nservers="Infinite" x="9.15" y="4.0"/>
<transition name="mend" type="EXP" delay="1.5" x="9.15" y="12.0"/>
</nodes><edges>
<arc kind="INPUT" tail="Up" head="fail"/><arc kind="OUTPUT" tail="fail" head="Down"/>
<arc kind="INPUT" tail="Down" head="mend"/><arc kind="OUTPUT" tail="mend" head="Up"/>
</edges></gspn></project>
)";

Files mobiusProject() {
  Files files = mobius::repairProject();
  files["Atomic/note/note.san"] =
      mobius::net(mobius::place("P", "1") + mobius::textBox("Größe", {}));
  return files;
}

void pack(const Files& files, const fs::path& file, const std::string& folder) {
  archive* writer = archive_write_new();
  file.extension() == ".ZIP" ? archive_write_set_format_zip(writer)
                             : archive_write_set_format_gnutar(writer);
  archive_write_open_filename(writer, file.c_str());
  for (const auto& [path, bytes] : files) {
    archive_entry* entry = archive_entry_new();
    archive_entry_set_pathname(entry, (fs::path(folder) / path).c_str());
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, std::ssize(bytes));
    archive_write_header(writer, entry);
    archive_write_data(writer, bytes.data(), bytes.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
}

struct Source {
  std::string extension;  ///< Empty for a folder.
  Files files;            ///< The one without a name is the source itself.
  RunRequest request;

  fs::path save(const fs::path& folder, const std::string& name, const SavedForm& form) const {
    fs::path source = folder / name / (name + extension);
    Files saved;
    for (const auto& [path, text] : files) {
      saved[path.empty() ? name + extension : path] = form.bytesOf(text);
    }
    fs::create_directories(source.parent_path());
    if (extension == ".ZIP" || extension == ".tar") {
      pack(saved, source, name);
    } else {
      mobius::writeFiles(saved, extension.empty() ? source : source.parent_path());
    }
    return source;
  }

  // The project, and its results to the last digit.
  std::string outcome(const fs::path& source) const {
    Project read = loadOrImport(source);
    const RunResults results = solveRun(planRun(read, request, source.parent_path()));
    read.title = extension == ".pepa" || extension == ".pnml" ? "" : read.title;
    return formatProject(read) + formatWideCsv(results.experiments);
  }
};

std::vector<Source> sources() {
  const RunRequest measured{
      .rewards = {{mobius::imported(mobiusProject()).project.rewards.at(0).name}}};
  return {{".sojourn", {{"", project}, {"table.csv", table}}, {.study = "s"}},
          {".pepa", {{"", pepa}}},
          {".JANI", {{"", jani}}},
          {".pnml", {{"", pnml}}},
          {".PNPRO", {{"", greatSpn}}},
          {"", mobiusProject(), measured},
          {".ZIP", mobiusProject(), measured},
          {".tar", mobiusProject(), measured}};
}

const SavedForm clean{"clean", "UTF-8"};

TEST(SavedForms, EveryReaderGivesTheSameForEveryEncodingAndName) {
  for (const Source& source : sources()) {
    const ScratchFolder scratch;
    const std::string expected = source.outcome(source.save(scratch.path(), "clean", clean));
    EXPECT_THAT(expected, testing::AnyOf(HasSubstr("Größe"), HasSubstr("Auftraege")));
    for (const SavedForm& form : savedForms()) {
      EXPECT_EQ(source.outcome(source.save(scratch.path(), form.name, form)), expected)
          << source.extension << " as " << form.name;
    }
    for (const std::string& name : oddFileNames()) {
      EXPECT_EQ(source.outcome(source.save(scratch.path(), name, clean)), expected)
          << source.extension << " called " << name;
    }
  }
}

TEST(SavedForms, ATitleThatComesFromANameIsText) {
  const ScratchFolder scratch;
  EXPECT_EQ(importProject(scratch.write("caf\xE9.pepa", pepa)).project.title, "café");
  EXPECT_EQ(importProject(scratch.write("a\x81.pepa", pepa)).project.title, "a_");
  const Files net{{"Atomic/m/m.san", mobius::net(mobius::place("P", "1"))}};
  pack(net, scratch.path() / "a.ZIP", "f\x81r");
  EXPECT_EQ(importProject(scratch.path() / "a.ZIP").project.title, "für");
}

TEST(SavedForms, AnAccentAfterItsLetterGivesTheSameName) {
  EXPECT_EQ(legalName("Auftra\u0308ge cafe\u0301s nai\u0308ve", "x"), "Auftraege_cafes_naive");
}

// It has a decimal comma, letters above 127, and no small letter for 'I' in ASCII.
class TurkishLocale {
 public:
  TurkishLocale() {
    const ScratchFolder folder;
    const std::string command =
        "localedef -i tr_TR -f ISO-8859-9 '" + folder.path().string() + "/tr'";
    if (std::system(command.c_str()) != 0) {
      throw std::runtime_error("localedef and the package 'locales' are needed");
    }
    setenv("LOCPATH", folder.path().c_str(), 1);
    std::setlocale(LC_ALL, "tr");
    unsetenv("LOCPATH");
  }
  TurkishLocale(const TurkishLocale&) = delete;
  TurkishLocale& operator=(const TurkishLocale&) = delete;
  ~TurkishLocale() { std::setlocale(LC_ALL, "C"); }
};

TEST(SavedForms, ReadingSolvingAndExportingIgnoreTheLocale) {
  const ScratchFolder scratch;
  const auto everything = [&] {
    std::string all;
    for (const Source& source : sources()) {
      all += source.outcome(source.save(scratch.path(), "a", {"", "WINDOWS-1252"}));
    }
    for (const Exporter& exporter : exporters()) {
      all += exporter.write(parseProject(project).project, "unit", {}).text;
    }
    return all;
  };
  const std::string expected = everything();
  const TurkishLocale turkish;
  ASSERT_STREQ(std::localeconv()->decimal_point, ",");
  EXPECT_EQ(everything(), expected);
}

}  // namespace
}  // namespace sojourn::test
