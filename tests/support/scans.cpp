#include "support/scans.hpp"

#include <algorithm>

namespace nucscan::test {
namespace {

std::string wrapped(const std::string& letters, std::size_t width, const std::string& line_end) {
    std::string text;
    for (std::size_t i = 0; i < letters.size(); i += width) text += letters.substr(i, width) + line_end;
    return text;
}

}  // namespace

RandomScan::RandomScan(const std::vector<Molecule>& molecules, Random& random) {
    const std::string line_end = random.one_in(4) ? "\r\n" : "\n";
    bool is_fastq = false;
    for (const Molecule& molecule : molecules) {
        if (files_.empty() || random.one_in(4)) {
            files_.emplace_back();
            is_fastq = random.one_in(3);
        }
        const auto width = random.pick<std::size_t>({1, 7, 60, 63, 64, 65, 1 << 20});
        std::string letters = random.one_in(3) ? to_lower(molecule.letters) : molecule.letters;
        if (random.one_in(5)) std::ranges::replace(letters, 'T', 'U');
        files_.back() +=
            concat(is_fastq ? '@' : '>', molecule.name, molecule.circular ? " circular=true" : "", line_end,
                   wrapped(letters, width, line_end));
        if (is_fastq)
            files_.back() +=
                "+" + line_end + wrapped(random.letters(letters.size(), "@+>I"), width, line_end);
    }
    for (const std::string& file : files_) inputs.push_back(Input::from_memory("file", file));
    options.threads = static_cast<unsigned>(random.between(1, 5));
    options.read.block_size =
        random.pick<std::size_t>({random.between(1, 9), random.between(10, 300), 1 << 18});
    options.kernels = random.pick(simd::supported_kernels());
}

std::vector<Molecule> random_molecules(Random& random, std::size_t longest) {
    std::vector<Molecule> molecules(random.between(1, 4));
    for (std::size_t i = 0; i < molecules.size(); ++i) {
        const std::size_t length = random.between(0, random.one_in(3) ? 12 : longest);
        molecules[i] = {concat('s', i), random.genome(length), random.one_in(2)};
    }
    return molecules;
}

void plant(std::vector<Molecule>& molecules, const std::string& letters, Random& random) {
    std::string& target = molecules[random.between(0, molecules.size() - 1)].letters;
    if (target.size() < letters.size() || target.empty()) return;
    const std::size_t edge =
        random.pick<std::size_t>({0, 0, 60, 64, 128, 256, 512, random.between(0, target.size())});
    const std::size_t start = edge + target.size() - random.between(0, letters.size());
    const std::string strand = random.one_in(2) ? letters : other_strand(letters);
    for (std::size_t i = 0; i < strand.size(); ++i) target[(start + i) % target.size()] = strand[i];
}

std::string error_of(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

}  // namespace nucscan::test
