#include "nucscan/io/cram_reference.hpp"

#include <htslib/cram.h>
#include <htslib/kstring.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>

#include "nucscan/base/text.hpp"
#include "nucscan/bytes/file_source.hpp"
#include "nucscan/errors.hpp"

namespace nucscan {
namespace {

namespace fs = std::filesystem;

/// htslib turns to a public server when REF_PATH is unset or empty.
bool keep_search_path_local() {
    const char* const current = std::getenv("REF_PATH");
    std::vector<std::string> local;
    for (const std::string_view entry : split(current != nullptr ? current : "", ':')) {
        // What follows the colon of a URL begins with two slashes.
        if (entry.starts_with('/') && !entry.starts_with("//")) local.emplace_back(entry);
    }
    return setenv("REF_PATH", local.empty() ? "/dev/null" : join(local, ":").c_str(), 1) == 0;
}

/// Its last resort is the place that the header names for each sequence.
void forget_remote_places(sam_hdr_t* header) {
    kstring_t place = KS_INITIALIZE;
    bool done = true;
    for (int i = 0; i < sam_hdr_nref(header); ++i) {
        if (sam_hdr_find_tag_pos(header, "SQ", i, "UR", &place) != 0) continue;
        const std::string_view text(place.s, place.l);
        if (text.find(':', text.starts_with("file:") ? 5 : 0) == std::string_view::npos) continue;
        const std::string name = sam_hdr_tid2name(header, i);
        done = done && sam_hdr_remove_tag_id(header, "SQ", "SN", name.c_str(), "UR") > 0;
    }
    ks_free(&place);
    if (!done) throw DataError("the CRAM header names a remote reference, and nothing is ever downloaded");
}

bool load_reference(htsFile* file, const std::string& path) {
    if (access((path + ".fai").c_str(), R_OK) == 0) return hts_set_fai_filename(file, path.c_str()) == 0;
    // htslib makes an index beside the name that it is given, and the reference's folder is not ours to write
    // in. Once loaded, it keeps the index in memory and the file open.
    std::string folder = fs::absolute(fs::temp_directory_path()) / "nucscan-XXXXXX";
    if (mkdtemp(folder.data()) == nullptr) return false;
    const std::string link = folder + "/reference";
    const bool loaded =
        symlink(path.c_str(), link.c_str()) == 0 && hts_set_fai_filename(file, link.c_str()) == 0;
    std::error_code ignored;
    fs::remove_all(folder, ignored);
    return loaded;
}

}  // namespace

void use_local_reference(htsFile* file, const std::string& reference) {
    static const bool is_local = keep_search_path_local();
    if (!is_local) throw std::bad_alloc();
    forget_remote_places(cram_fd_get_header(file->fp.cram));
    if (reference.empty()) return;
    open_file(reference);  // for its message, if the file cannot be read
    // An absolute path is never taken for a URL.
    if (!load_reference(file, fs::absolute(reference))) {
        throw FileError(reference,
                        "cannot be indexed as a CRAM reference, which must be plain or BGZF FASTA");
    }
}

}  // namespace nucscan
