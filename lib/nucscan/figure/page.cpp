#include "nucscan/digest/fragments.hpp"
#include "nucscan/figure/figures.hpp"
#include "nucscan/figure/markup.hpp"
#include "nucscan/version.hpp"

namespace nucscan {
namespace {

constexpr std::string_view style = R"(
body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff; max-width: 1200px;
       margin: 2em auto; padding: 0 1em }
h1 { margin-bottom: 0; overflow-wrap: anywhere }
h2 { font-size: 1.15em; margin: 1.2em 0 .5em }
p { color: #555; margin: .3em 0; max-width: 60em }
svg { max-width: 100%; height: auto }
figure { margin: 1em 0; text-align: center }
main { display: flex; flex-wrap: wrap; gap: 0 3em; align-items: flex-start }
section { max-width: 100% }
section p { max-width: 20em; font-size: 13px }
.rows { max-height: 36em; overflow: auto }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: .2em .6em; border-bottom: 1px solid #e2e2e2; text-align: left }
th { position: sticky; top: 0; background: #f1f3f5 }
.fragments :is(td, th):nth-child(-n+3), .cuts :is(td, th):nth-child(-n+2) { text-align: right }
footer { margin-top: 2em; font-size: 13px }
@media print { .rows { max-height: none } }
)";

class Table {
public:
    Table(std::string_view title, std::initializer_list<std::string> headings)
        : title_(title), head_(row("th", headings)) {}

    /// Returns false once the table is full.
    bool has_room() { return ++rows_ <= max_rows; }
    void add(std::initializer_list<std::string> cells) { body_ += row("td", cells); }

    [[nodiscard]] std::string html() const {
        const std::string note = rows_ <= max_rows
                                     ? ""
                                     : concat("<p>The first ", with_commas(max_rows),
                                              " are listed. <code>nucscan digest</code> gives them all.</p>");
        return concat("<section><h2>", title_, " (", with_commas(rows_), ")</h2>", note,
                      R"(<div class="rows"><table class=")", to_lower(title_), "\"><thead>", head_,
                      "</thead><tbody>\n", body_, "</tbody></table></div></section>\n");
    }

private:
    static constexpr std::size_t max_rows = 2000;

    static std::string row(std::string_view tag, std::initializer_list<std::string> cells) {
        std::string text = "<tr>";
        for (const std::string& cell : cells)
            text += concat('<', tag, '>', escape_markup(cell), "</", tag, '>');
        return text + "</tr>\n";
    }

    std::string_view title_;
    std::string head_;
    std::string body_;
    std::size_t rows_ = 0;
};

std::string cut_table(const MoleculeMap& map) {
    Table table("Cuts", {"Cut", "Other strand", "Enzyme", "Site", "End", "Overhang"});
    for (const Cut& cut : map.digest.cuts) {
        if (!table.has_room()) continue;
        const Enzyme& enzyme = map.enzymes[cut.enzyme];
        const std::string_view end = cut.offsets.end_type();
        table.add({with_commas(static_cast<std::uint64_t>(cut.top)),
                   with_commas(static_cast<std::uint64_t>(cut.bottom)), enzyme.name,
                   enzyme.sites[0].notation(), end == "blunt" ? "blunt" : concat(end[0], "\u2032"),
                   cut.overhang});
    }
    return table.html();
}

std::string fragment_table(const MoleculeMap& map) {
    Table table("Fragments", {"Start", "End", "Length", "Left", "Right"});
    Fragmenter().take(map.digest, [&](const Fragment& fragment) {
        if (!table.has_room()) return;
        std::string left;
        std::string right;
        append_enzyme_names(left, fragment.left, map.enzymes);
        append_enzyme_names(right, fragment.right, map.enzymes);
        table.add({with_commas(fragment.start + 1), with_commas((fragment.end - 1) % map.length() + 1),
                   with_commas(fragment.length()), left, right});
    });
    return table.html();
}

}  // namespace

std::string make_page(const MoleculeMap& map) {
    return concat(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n",
        R"(<meta name="viewport" content="width=device-width, initial-scale=1">)", "\n<title>",
        escape_markup(map.title), ": restriction map</title>\n<style>", style,
        "</style>\n</head>\n<body>\n<h1>", escape_markup(map.title), "</h1>\n<p>",
        escape_markup(map.description), map.description.empty() ? "" : ". ", with_commas(map.length()),
        " bp, ", map.digest.circular ? "circular" : "linear", ".</p>\n<figure>\n", draw_map(map),
        "</figure>\n<main>\n<section><h2>Virtual gel</h2>\n", draw_gel(map),
        "<p>Bands run by the logarithm of their length. Supercoiling is not modelled.</p></section>\n",
        cut_table(map), fragment_table(map),
        "</main>\n<footer><p>A cut's number is the count of bases to its left. Made by nucscan ", version(),
        ", with enzyme data from REBASE.</p></footer>\n</body>\n</html>\n");
}

}  // namespace nucscan
