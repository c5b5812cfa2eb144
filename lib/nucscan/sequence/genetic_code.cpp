#include "nucscan/sequence/genetic_code.hpp"

#include <algorithm>

#include "nucscan/errors.hpp"

namespace nucscan {
namespace {

struct Table {
    unsigned number;
    std::string_view amino_acids;  // for AAA, AAC, AAG, AAT, ACA ... TTT
};

// NCBI's genetic codes. A codon that can be an amino acid or a stop counts as the amino acid.
constexpr std::array tables{
    Table{1, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF"},
    Table{2, "KNKNTTTT*S*SMIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSWCWCLFLF"},
    Table{3, "KNKNTTTTRSRSMIMIQHQHPPPPRRRRTTTTEDEDAAAAGGGGVVVV*Y*YSSSSWCWCLFLF"},
    Table{4, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSWCWCLFLF"},
    Table{5, "KNKNTTTTSSSSMIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSWCWCLFLF"},
    Table{6, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVVQYQYSSSS*CWCLFLF"},
    Table{9, "NNKNTTTTSSSSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSWCWCLFLF"},
    Table{10, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSCCWCLFLF"},
    Table{11, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF"},
    Table{12, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLSLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF"},
    Table{13, "KNKNTTTTGSGSMIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSWCWCLFLF"},
    Table{14, "NNKNTTTTSSSSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVVYY*YSSSSWCWCLFLF"},
    Table{15, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*YQYSSSS*CWCLFLF"},
    Table{16, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*YLYSSSS*CWCLFLF"},
    Table{21, "NNKNTTTTSSSSMIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSWCWCLFLF"},
    Table{22, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*YLY*SSS*CWCLFLF"},
    Table{23, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWC*FLF"},
    Table{24, "KNKNTTTTSSKSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSWCWCLFLF"},
    Table{25, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSSGCWCLFLF"},
    Table{26, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLALEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF"},
    Table{27, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVVQYQYSSSSWCWCLFLF"},
    Table{28, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVVQYQYSSSSWCWCLFLF"},
    Table{29, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVVYYYYSSSS*CWCLFLF"},
    Table{30, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVVEYEYSSSS*CWCLFLF"},
    Table{31, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVVEYEYSSSSWCWCLFLF"},
    Table{32, "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*YWYSSSS*CWCLFLF"},
    Table{33, "KNKNTTTTSSKSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVVYY*YSSSSWCWCLFLF"},
};

constexpr AminoAcidSet set_of(char letter) {
    return AminoAcidSet{1} << (letter == '*' ? 26 : letter - 'A');
}

std::string_view table_numbered(unsigned number) {
    const auto* const table = std::ranges::find(tables, number, &Table::number);
    if (table != tables.end()) return table->amino_acids;
    std::vector<std::string> numbers;
    numbers.reserve(tables.size());
    for (const Table& known : tables) numbers.push_back(concat(known.number));
    throw UsageError(concat("there is no genetic code ", number, "; NCBI's are ", join(numbers, ", ")));
}

}  // namespace

AminoAcidSet amino_acid_set(char letter) {
    if (letter == 'X') return ~AminoAcidSet{0};
    if (letter == 'B') return set_of('D') | set_of('N');
    if (letter == 'Z') return set_of('E') | set_of('Q');
    return letter == 'J' ? set_of('I') | set_of('L') : set_of(letter);
}

GeneticCode::GeneticCode(unsigned number) : amino_acids_(table_numbered(number)), meanings_(1 << 12) {
    for (std::size_t index = 0; index < meanings_.size(); ++index) {
        for_each_bit(index >> 8, [&](std::size_t first) {
            for_each_bit(index >> 4 & 15, [&](std::size_t second) {
                for_each_bit(index & 15, [&](std::size_t third) {
                    meanings_[index] |= set_of(amino_acids_[16 * first + 4 * second + third]);
                });
            });
        });
    }
}

std::string GeneticCode::covering_codon(char amino_acid) const {
    std::array<BaseSet, 3> sets{};
    for (unsigned codon = 0; codon < amino_acids_.size(); ++codon) {
        if ((set_of(amino_acids_[codon]) & amino_acid_set(amino_acid)) == 0) continue;
        for (unsigned i = 0; i < 3; ++i) sets[i] |= set_of_code(codon >> (4 - 2 * i) & 3);
    }
    if (sets[0] == gap)
        throw UsageError(concat("this genetic code has no codon that always means '", amino_acid, "'"));
    return {letter_of(sets[0]), letter_of(sets[1]), letter_of(sets[2])};
}

}  // namespace nucscan
