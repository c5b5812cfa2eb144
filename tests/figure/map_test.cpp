#include <gmock/gmock.h>

#include "nucscan/figure/figures.hpp"
#include "nucscan/figure/layout.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

using testing::HasSubstr;
using testing::Not;

MoleculeMap map_of(const std::string& content, const MapRequest& request) {
    static const Catalogue catalogue = Catalogue::load();
    return make_map(std::vector{Input::from_memory("file", content)}, request, catalogue, {});
}

struct Box {
    Point low;
    Point high;
    std::string text;
};

/// The boxes of all texts, from the finished document.
std::vector<Box> text_boxes(const std::string& svg) {
    std::vector<Box> boxes;
    for (const std::string_view line : split(svg, '\n')) {
        if (!line.starts_with("<text")) continue;
        const auto value = [&](const std::string& name) {
            return std::string(line.substr(line.find(' ' + name + "=\"") + name.size() + 3, 12));
        };
        std::string text;
        bool in_tag = false;
        for (const char c : line) {
            if (!in_tag && c != '<') text += c;
            in_tag = c == '<' || (in_tag && c != '>');
        }
        const double size = std::stod(value("font-size"));
        const double width = text_width(text, {size, "",
                                               line.find("bold") != std::string_view::npos &&
                                                   line.find("tspan") == std::string_view::npos});
        const double lead = value("text-anchor")[0] == 's'   ? 0
                            : value("text-anchor")[0] == 'm' ? width / 2
                                                             : width;
        const Point at{std::stod(value("x")), std::stod(value("y")) - 0.35 * size};
        boxes.push_back(
            line.find("rotate") != std::string_view::npos
                ? Box{{at.x - size / 2, at.y - width}, {at.x + size / 2, at.y}, text}
                : Box{{at.x - lead, at.y - size / 2}, {at.x - lead + width, at.y + size / 2}, text});
    }
    return boxes;
}

TEST(Map, NoTwoTextsOverlap) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const std::size_t length = random.pick<std::size_t>({100, 3000, 20000});
        std::vector<Molecule> molecule{{"", random.letters(length)}};
        plant(molecule, "GAATTCGAGCTCGGTACCCGGGGATCCTCTAGAGTCGACCTGCAGGCATGCAAGCTT", random);
        std::string file = concat("LOCUS  p ", seed % 2 == 0 ? "circular" : "linear",
                                  "\nDEFINITION  A vector with a long description\nFEATURES\n");
        for (std::size_t count = random.between(0, 60); count > 0; --count) {
            const std::size_t start = random.between(1, length);
            file += concat(
                "     CDS             ", start, "..", std::min(length, start + random.between(0, length / 5)),
                "\n                     /gene=\"", random.letters(random.between(1, 40), "abcW "), "x\"\n");
        }
        MapRequest request;
        if (random.one_in(3)) request.enzymes = {"commercial"};
        const std::vector<Box> boxes =
            text_boxes(draw_map(map_of(file + "ORIGIN\n" + molecule[0].letters + "\n//\n", request)));
        ASSERT_GT(boxes.size(), 10U);
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const Box& a = boxes[i];
                const Box& b = boxes[j];
                ASSERT_FALSE(a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y &&
                             b.low.y < a.high.y)
                    << a.text << " and " << b.text << ", seed " << seed;
            }
        }
    }
}

TEST(Map, NamesStayText) {
    MapRequest request;
    request.enzymes = {"<e>=G^AATTC"};
    request.primers = {{"<p>", "GAATTC"}};
    const std::string page =
        make_page(map_of("LOCUS  <i>&\nDEFINITION  <script>\xFF\x1B\nFEATURES\n     CDS             1..6\n   "
                         "                  /gene=\"<g>\"\"\"\n"
                         "ORIGIN\naagaattcaa\n//\n",
                         request));
    for (const char* name : {"i", "e", "p&gt;</text", "g&gt;&quot;", "script"})
        EXPECT_THAT(page, HasSubstr(concat("&lt;", name)));
    for (const char* raw : {"<i>", "<e>", "<g>", "<script", "\xFF", "src=", "href="})
        EXPECT_THAT(page, Not(HasSubstr(raw)));
}

TEST(Map, SaysWhatItLeftOut) {
    MapRequest request;
    request.enzymes = {"MboI,X=GG^CCGGCCGGCCGGCC"};
    std::string bases;
    for (int i = 0; i < 500; ++i) bases += "AAGATCAA";
    const std::string svg = draw_map(map_of(">a\n" + bases, request));
    EXPECT_THAT(svg, HasSubstr("500 cuts are ticked but not labelled: MboI."));
    EXPECT_THAT(svg, HasSubstr("Not cut by X."));
    request.enzymes = {"AbaSI,EcoRI"};
    const std::string crowded = draw_map(map_of(">a\nGAATTC" + std::string(1'100'000, 'C'), request));
    EXPECT_THAT(crowded, HasSubstr("Left out for cutting too often: AbaSI."));
    EXPECT_THAT(crowded, HasSubstr(">EcoRI<"));
}

TEST(Features, LocationsAreUnrolledFromLeftToRight) {
    const auto parts = [](const std::string& location) {
        std::string text;
        for (const Feature& feature : parse_features("FT   CDS             " + location + "\n", 100, true,
                                                     [&](const std::string&) { text = "left out"; })) {
            text = feature.reverse ? "-" : "+";
            for (const Range part : feature.parts) text += concat(' ', part.begin, '-', part.end);
        }
        return text;
    };
    EXPECT_EQ(parts("<5..>20"), "+ 4-20");
    EXPECT_EQ(parts("7^8"), "+ 6-7");
    EXPECT_EQ(parts("complement(join(90..100,\nFT                   1..10))"), "- 89-110");
    EXPECT_EQ(parts("join(complement(1..10),complement(90..100))"), "- 89-110");
    EXPECT_EQ(parts("95..5"), "+ 94-105");
    EXPECT_EQ(parts("join(1..10,X1.1:5..9,30..40)"), "+ 0-10 29-40");
    EXPECT_EQ(parts("5..101"), "left out");
}

}  // namespace
}  // namespace nucscan::test
