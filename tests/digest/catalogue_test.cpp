#include "nucscan/digest/catalogue.hpp"

#include <gmock/gmock.h>

#include "nucscan/digest/rebase.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

using testing::HasSubstr;

std::string listed(const std::vector<Enzyme>& enzymes) {
    std::string text;
    for (const Enzyme& enzyme : enzymes) {
        text += enzyme.name;
        for (const Recognition& site : enzyme.sites) text += ' ' + site.notation();
        text += (enzyme.suppliers.empty() ? "" : " " + enzyme.suppliers) + ";";
    }
    return text;
}

TEST(Notation, GivesCutsFromTheSitesFirstBase) {
    const std::vector<std::pair<std::string, Recognition>> cases{
        {"G^AATTC", {"GAATTC", {{1, 5}}}},
        {"ggtctc (1/5)", {"GGTCTC", {{7, 11}}}},
        {"CCGC(-3/-1)", {"CCGC", {{1, 3}}}},
        {"(10/12)CGANNNNNNTGC(12/10)", {"CGANNNNNNTGC", {{-10, -12}, {24, 22}}}},
        {"CASTGNN^", {"CASTG", {{7, -2}}}},
        {"NNCASTGNN^", {"CASTG", {{7, -2}}}},
        {"TGGCCANNNNNNNNNNN^", {"TGGCCA", {{17, 15}}}},
        {"CNNGNNNNNNNNN^", {"CNNG", {{13, 17}}}}};
    for (const auto& [text, expected] : cases) {
        EXPECT_EQ(parse_recognition(text), expected) << text;
        EXPECT_EQ(parse_recognition(expected.notation()), expected) << text;
    }
    for (const char* text :
         {"", "^", "G^A^T", "GAT(1)", "GAT(1/2", "(1/2", "G^AT(1/2)", "GEAT", "GA(1/2)T"}) {
        EXPECT_EQ(parse_recognition(text), std::nullopt) << text;
    }
}

TEST(Rebase, AllFourFormatsGiveTheSameEnzymes) {
    const std::vector<std::array<std::string, 3>> facts{{"BcgI", "(10/12)CGANNNNNNTGC(12/10)", "N"},
                                                        {"BsaI", "GGTCTC(1/5)", "N"},
                                                        {"M.EcoRI", "GAATTC", "N"},
                                                        {"EcoRI", "G^AATTC", "BN"},
                                                        {"Odd", "GGCC", ""}};
    std::string allenz = "REBASE version 1\n<ENZYME NAME> text\n";
    std::string withrefm = allenz;
    for (const auto& [name, site, suppliers] : facts) {
        allenz += concat("<1>", name, "\n<2>\n<3>Some organism\n<4>\n<5>", site, "\n<6>\n<7>", suppliers,
                         "\n<8>1\n\n");
        withrefm += concat("<1>", name, "\r\n<2>\r\n<3>", site, "\r\n<4>\r\n<5>Some organism\r\n<6>\r\n<7>",
                           suppliers, "\r\n<8>A paper\r\nmore\r\n");
    }
    const std::string bairoch =
        "CC   text\nID   BcgI\nRS   CGANNNNNNTGC, -10; GCANNNNNNTCG, 24;\nCR   N.\n//\nID   BcgI\n"
        "RS   CGANNNNNNTGC, 24; GCANNNNNNTCG, -10;\nCR   N.\n//\nID   BsaI\nRS   GGTCTC, 7; GAGACC, -5;\nCR  "
        " N.\n//\n"
        "ID   M.EcoRI\nRS   GAATTC, ?;\n//\nID   EcoRI\nRS   GAATTC, 1;\nCR   B, N.\n//\nID   Odd\nRS   "
        "GGCC, ?;\nCR   .\n//\n";
    for (const std::string& text : {allenz, withrefm, bairoch}) {
        EXPECT_EQ(listed(parse_rebase(text, "f")),
                  "BcgI (10/12)CGANNNNNNTGC(12/10) N;BsaI GGTCTC(1/5) N;EcoRI G^AATTC BN;Odd GGCC;");
    }
    EXPECT_EQ(listed(parse_rebase(
                  "# text\nBcgI\tCGANNNNNNTGC\t12\t4\t0\t-11\t-13\t24\t22\nMboI\tgatc\t4\t2\t0\t-1\t4\t0\t0\n"
                  "Odd\tGGCC\t4\t0\t0\t0\t0\t0\t0\n",
                  "f")),
              "BcgI (10/12)CGANNNNNNTGC(12/10);MboI ^GATC;Odd GGCC;");
}

TEST(Rebase, FaultsNameTheLine) {
    const auto error = [](const char* text) { return error_of([&] { parse_rebase(text, "f"); }); };
    EXPECT_THAT(error("<1>A\n<5>G^GCC\n<7>\n<1>B\n<5>G?C\n<7>\n"),
                HasSubstr("f:4: cannot read the site 'G?C'"));
    EXPECT_THAT(error("<1>A\n<5>G^GCC\n<7>\n<1>B\n<5>G^G"), HasSubstr("f:4: the entry is cut off"));
    EXPECT_THAT(error("ID   A\nRS   GGCC, x;\n//\n"), HasSubstr("f:1: ' x' is not a cut position"));
    EXPECT_THAT(error(">a\nACGT\n"), HasSubstr("f:1: this is not a line of REBASE"));
    EXPECT_THAT(error("A G^AATTC 6 4 0 1 5 9 11\n"), HasSubstr("f:1: the cuts are given both"));
    EXPECT_THAT(error(""), HasSubstr("no enzymes"));
}

TEST(Catalogue, SelectsByNameSetAndDefinition) {
    const Catalogue catalogue = Catalogue::load();
    const auto select = [&](const std::string& list) { return catalogue.select(std::vector{list}); };
    EXPECT_EQ(listed(select("bsai-hfv2,BsaI,X=^GATC")), "BsaI GGTCTC(1/5) N;X ^GATC;");
    EXPECT_EQ(select("commercial").size(), 623U);
    EXPECT_EQ(select("all,EcoRI").size(), 752U);
    EXPECT_THAT(error_of([&] { select("Hind3"); }), HasSubstr("did you mean HindIII?"));
    EXPECT_THAT(error_of([&] { select("HpyUM037X"); }), HasSubstr("HpyUM037X has no known cut position"));
    EXPECT_THAT(error_of([&] { select("X=GATC"); }), HasSubstr("write its site and cut"));
    EXPECT_THAT(listed(one_per_specificity(select("Eco31I,BsaI,Bso31I"))),
                testing::StartsWith("BsaI GGTCTC(1/5) N;"));
}

}  // namespace
}  // namespace nucscan::test
