#include "nucscan/digest/rebase.hpp"

#include <algorithm>
#include <map>

#include "nucscan/errors.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

class RebaseParser {
public:
    RebaseParser(std::string_view text, const std::string& file) : text_(text), file_(file) {}

    std::vector<Enzyme> parse() {
        const auto has_line = [&](const std::string& start) {
            return text_.starts_with(start) || text_.find("\n" + start) != std::string_view::npos;
        };
        if (has_line("<1>")) {
            parse_tagged();
        } else if (has_line("ID   ")) {
            parse_bairoch();
        } else {
            parse_table();
        }
        if (enzymes_.empty()) throw FileError(file_, "no enzymes: this is not a REBASE file");
        return std::move(enzymes_);
    }

private:
    struct Entry {
        std::uint64_t line = 0;
        std::map<std::string_view, std::string> fields;
    };

    [[noreturn]] void fail(const std::string& cause) const { throw FileError(file_, line_, cause); }

    /// The entries of a format whose lines begin with a tag. `first_tag` begins an entry.
    std::vector<Entry> entries(std::string_view first_tag) {
        std::vector<Entry> result;
        for (std::uint64_t number = 1; !text_.empty(); ++number) {
            const std::string_view line = take_line(text_);
            const std::string_view tag = line.substr(0, first_tag.size());
            if (tag == first_tag) result.push_back({number, {}});
            if (!result.empty()) result.back().fields[tag] += trim(line.substr(tag.size()));
        }
        return result;
    }

    /// An enzyme may stand in several entries, one for each site or cut.
    void add(Enzyme enzyme, std::string_view suppliers) {
        if (enzyme.name.starts_with("M.") || (enzyme.name.find('.') == 2 && enzyme.name[0] == 'M')) return;
        if (enzyme.name.empty() || enzyme.name != first_word(enzyme.name))
            fail("an enzyme's name must be one word");
        if (enzymes_.empty() || enzymes_.back().name != enzyme.name || !enzymes_.back().has_known_cut()) {
            std::ranges::copy_if(suppliers, std::back_inserter(enzyme.suppliers), is_letter);
            if (!enzymes_.empty() && enzymes_.back().name == enzyme.name) enzymes_.pop_back();
            enzymes_.push_back(std::move(enzyme));
            return;
        }
        std::vector<Recognition>& known = enzymes_.back().sites;
        for (const Recognition& site : enzyme.sites) {
            if (site.cuts.empty()) continue;
            const auto same = std::ranges::find(known, site.site, &Recognition::site);
            if (same == known.end()) {
                known.push_back(site);
            } else if (same->cuts.size() == 1 && same->cuts != site.cuts) {
                const auto [top, second_top] = std::minmax({same->cuts[0].top, site.cuts[0].top});
                const auto [bottom, second_bottom] = std::minmax({same->cuts[0].bottom, site.cuts[0].bottom});
                same->cuts = {{top, bottom}, {second_top, second_bottom}};
            }
        }
    }

    [[nodiscard]] Enzyme enzyme_of(std::string_view name, std::string_view notation) const {
        std::optional<Enzyme> enzyme = parse_enzyme(name, notation);
        if (!enzyme) fail(concat("cannot read the site ", in_quotes(notation), " of ", in_quotes(name)));
        return std::move(*enzyme);
    }

    [[nodiscard]] int position(std::string_view text) const {
        const auto value = parse_integer(trim(text));
        if (!value || *value < -10'000 || *value > 10'000) fail(in_quotes(text) + " is not a cut position");
        return static_cast<int>(*value);
    }

    /// withrefm has the site in field 3, and allenz in field 5. Each has an organism in the other.
    void parse_tagged() {
        std::vector<Entry> all = entries("<1>");
        const auto sites_in = [&](std::string_view tag) {
            return std::ranges::count_if(
                all, [&](Entry& entry) { return parse_enzyme("", entry.fields[tag]).has_value(); });
        };
        const std::string_view site_tag = sites_in("<3>") > sites_in("<5>") ? "<3>" : "<5>";
        for (Entry& entry : all) {
            line_ = entry.line;
            if (!entry.fields.contains("<7>")) fail("the entry is cut off");
            add(enzyme_of(entry.fields["<1>"], entry.fields[site_tag]), entry.fields["<7>"]);
        }
    }

    /// "RS   GGTCTC, 7; GAGACC, -5;" gives each strand's site, and its cut counted from its own start.
    void parse_bairoch() {
        for (Entry& entry : entries("ID   ")) {
            line_ = entry.line;
            if (!entry.fields.contains("//") || !entry.fields.contains("RS   ")) fail("the entry is cut off");
            Enzyme enzyme{entry.fields["ID   "], {}};
            bool awaits_other_strand = false;
            for (const std::string_view strand : split(entry.fields["RS   "], ';')) {
                const auto parts = split(strand, ',');
                if (is_one_of(trim(parts[0]), {"", "?"})) continue;
                Recognition site = enzyme_of(enzyme.name, parts[0]).sites.at(0);
                const bool is_known = parts.size() > 1 && trim(parts[1]) != "?";
                if (awaits_other_strand && enzyme.sites.back().site == reverse_complement(site.site)) {
                    std::vector<CutPair>& cuts = enzyme.sites.back().cuts;
                    if (!is_known) cuts.clear();
                    if (!cuts.empty()) cuts[0].bottom = site.length() - position(parts[1]);
                    awaits_other_strand = false;
                    continue;
                }
                if (is_known) site.cuts = {cut_from_top(site.site, position(parts[1]))};
                enzyme.sites.push_back(std::move(site));
                awaits_other_strand = true;
            }
            std::stable_partition(enzyme.sites.begin(), enzyme.sites.end(),
                                  [](const Recognition& site) { return !site.cuts.empty(); });
            add(std::move(enzyme), entry.fields["CR   "]);
        }
    }

    /// emboss_e: name, site, length, number of cuts, blunt, and four positions. Or: name, notation,
    /// suppliers.
    void parse_table() {
        for (line_ = 1; !text_.empty(); ++line_) {
            const auto words = split_words(take_line(text_));
            if (words.empty() || words[0].starts_with('#')) continue;
            if (words.size() != 2 && words.size() != 3 && words.size() != 9) {
                fail("this is not a line of REBASE's allenz, withrefm, emboss_e or bairoch format");
            }
            Enzyme enzyme = enzyme_of(words[0], words[1]);
            if (words.size() == 9 && !enzyme.sites.empty()) {
                if (enzyme.has_known_cut()) fail("the cuts are given both in the site and as numbers");
                // There is no position 0.
                const auto at = [&](int i) {
                    return position(words[5 + i]) + (words[5 + i].starts_with('-') ? 1 : 0);
                };
                if (!is_one_of(words[3], {"0", "2", "4"})) fail("the number of cuts must be 0, 2 or 4");
                for (int i = 0; i < position(words[3]); i += 2)
                    enzyme.sites[0].cuts.push_back({at(i), at(i + 1)});
            }
            add(std::move(enzyme), words.size() == 3 ? words[2] : "");
        }
    }

    std::string_view text_;
    const std::string& file_;
    std::uint64_t line_ = 0;
    std::vector<Enzyme> enzymes_;
};

}  // namespace

std::vector<Enzyme> parse_rebase(std::string_view text, const std::string& file) {
    return RebaseParser(text, file).parse();
}

}  // namespace nucscan
