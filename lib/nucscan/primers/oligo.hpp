#pragma once

#include <string>
#include <string_view>

namespace nucscan {

/// Patterns are nucleotides, or amino acids for a search through codons.
enum class Alphabet : unsigned char { nucleotides, amino_acids };

struct Oligo {
    /// Upper case; for nucleotides, IUPAC letters with T for U and N for I. Empty if there is a fault.
    std::string letters;
    std::string fault;

    [[nodiscard]] bool is_valid() const { return !letters.empty(); }
};

/// Reads an oligo as suppliers and papers write it: `5'-/56-FAM/ACG T+TA*C[BHQ1]-3'`.
Oligo read_oligo(std::string_view text, Alphabet alphabet = Alphabet::nucleotides);

/// Whether a table cell is meant for a sequence, valid or not, rather than for a name or a remark.
bool resembles_oligo(std::string_view text, Alphabet alphabet);

/// A name that is safe as a field of a table: each stretch of white space becomes '_'.
std::string clean_name(std::string_view text);

/// Replaces typographic quotes, primes, dashes and spaces with their ASCII forms.
std::string plain_punctuation(std::string_view text);

}  // namespace nucscan
