#pragma once

#include <vector>

#include "nucscan/base/bits.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {

/// A bit for each letter from A to Z, and one for a stop.
using AminoAcidSet = std::uint32_t;

/// For an upper-case letter or '*'. X is anything, and B, Z and J are two amino acids each.
AminoAcidSet amino_acid_set(char letter);

class GeneticCode {
public:
    /// By NCBI's number. Throws UsageError.
    explicit GeneticCode(unsigned number);

    /// All that a codon can mean, which with a gap is nothing.
    [[nodiscard]] AminoAcidSet meanings(BaseSet first, BaseSet second, BaseSet third) const {
        return meanings_[std::size_t{first} << 8 | std::size_t{second} << 4 | third];
    }

    /// Three IUPAC letters that match every codon of an amino acid, and perhaps others.
    [[nodiscard]] std::string covering_codon(char amino_acid) const;

private:
    std::string_view amino_acids_;
    std::vector<AminoAcidSet> meanings_;
};

}  // namespace nucscan
