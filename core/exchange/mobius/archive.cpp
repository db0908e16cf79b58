#include "core/exchange/mobius/archive.h"

#include <algorithm>
#include <array>
#include <clocale>
#include <memory>

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <zlib.h>

#include "core/files/file_name.h"

namespace sojourn::mobius {
namespace {

// libarchive gives no name for an entry that the thread's locale cannot spell.
class UnicodeLocale {
 public:
  UnicodeLocale() : own_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), former_(uselocale(own_)) {}
  UnicodeLocale(const UnicodeLocale&) = delete;
  UnicodeLocale& operator=(const UnicodeLocale&) = delete;
  ~UnicodeLocale() {
    uselocale(former_);
    if (own_ != nullptr) {
      freelocale(own_);
    }
  }

 private:
  locale_t own_;
  locale_t former_;
};

class ArchiveReader {
 public:
  ArchiveReader(const std::filesystem::path& file, const ArchiveLimits& limits) : limits_(limits) {
    constexpr std::size_t blockSize = 1 << 16;
    for (const auto support : {archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
                               archive_read_support_filter_xz, archive_read_support_format_tar,
                               archive_read_support_format_zip}) {
      support(archive_.get());
    }
    if (archive_read_open_filename(archive_.get(), file.c_str(), blockSize) != ARCHIVE_OK) {
      throw ModelError(fmt::format("this cannot be read as a zip or tar archive: {}", reason()),
                       {});
    }
  }

  // Null at the end.
  archive_entry* next() {
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(archive_.get(), &entry);
    if (status == ARCHIVE_EOF) {
      return nullptr;
    }
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
      failDamaged();
    }
    const char* stored = archive_entry_pathname(entry);
    // Windows still packs names in the code page of DOS.
    const bool isZip = archive_format(archive_.get()) == ARCHIVE_FORMAT_ZIP;
    name_ = nameAsText(stored == nullptr ? "" : stored, isZip ? "CP850" : "WINDOWS-1252");
    std::ranges::replace(name_, '\\', '/');
    if (++entries_ > limits_.entries) {
      throw ModelError(fmt::format("the archive has more than {} entries", limits_.entries), {});
    }
    const std::int64_t unpacked = archive_filter_bytes(archive_.get(), 0);
    if (archive_entry_size(entry) > limits_.unpackedBytes - unpacked) {
      failTooLarge(limits_.unpackedBytes);
    }
    return entry;
  }

  const std::string& name() const { return name_; }

  // The size that an entry states is not trusted.
  std::string content() {
    std::string bytes;
    std::array<char, 1 << 14> block{};
    while (const auto size = archive_read_data(archive_.get(), block.data(), block.size())) {
      if (size < 0) {
        failDamaged();
      }
      kept_ += size;
      if (kept_ > limits_.keptBytes) {
        failTooLarge(limits_.keptBytes);
      }
      bytes.append(block.data(), static_cast<std::size_t>(size));
    }
    return bytes;
  }

 private:
  std::string reason() const {
    const char* text = archive_error_string(archive_.get());
    return text == nullptr ? "no reason is given" : text;
  }

  [[noreturn]] void failDamaged() const {
    throw ModelError(fmt::format("the archive is damaged or cut off near byte {}{}: {}",
                                 archive_filter_bytes(archive_.get(), -1),
                                 name_.empty() ? "" : fmt::format(", at '{}'", name_), reason()),
                     {});
  }

  [[noreturn]] void failTooLarge(std::int64_t limit) const {
    throw ModelError(fmt::format("with '{}' the archive unpacks to more than {} MB; unpack it "
                                 "yourself, and import the project's folder",
                                 name_, limit >> 20),
                     {});
  }

  UnicodeLocale locale_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
  ArchiveLimits limits_;
  std::string name_;
  std::int64_t entries_ = 0;
  std::int64_t kept_ = 0;
};

// libarchive does not compare gzip's checksum, so a changed bit would pass as other text.
void requireIntactGzip(const std::filesystem::path& file, std::int64_t mostBytes) {
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> stream(gzopen(file.c_str(), "rbe"), gzclose);
  if (!stream || gzdirect(stream.get()) != 0) {
    return;
  }
  std::array<char, 1 << 14> block{};
  while (gztell(stream.get()) <= mostBytes &&
         gzread(stream.get(), block.data(), block.size()) > 0) {
  }
  int status = Z_OK;
  gzerror(stream.get(), &status);
  if (status != Z_OK) {
    throw ModelError("the archive is damaged or cut off: it does not match its checksum", {});
  }
}

}  // namespace

std::map<std::string, std::string> readArchive(
    const std::filesystem::path& file, const std::function<bool(const std::string&)>& wanted,
    Diagnostics& warnings, const ArchiveLimits& limits) {
  std::map<std::string, std::string> files;
  ArchiveReader reader(file, limits);
  while (archive_entry* entry = reader.next()) {
    const std::string path = std::filesystem::path(reader.name()).lexically_normal().string();
    if (archive_entry_filetype(entry) == AE_IFDIR || !wanted(path)) {
      continue;
    }
    const auto warn = [&](std::string_view what) {
      warnings.push_back(
          {Severity::Warning, fmt::format("the archive's '{}' {}", reader.name(), what)});
    };
    if (path.starts_with('/') || path.starts_with("../")) {
      warn("lies outside the archive, and was left out");
    } else if (archive_entry_filetype(entry) != AE_IFREG ||
               archive_entry_hardlink(entry) != nullptr) {
      warn("is a link or a device, and was left out");
    } else if (!files.insert_or_assign(path, reader.content()).second) {
      warn("is stored more than once; the last was taken");
    }
  }
  requireIntactGzip(file, limits.unpackedBytes);
  return files;
}

}  // namespace sojourn::mobius
