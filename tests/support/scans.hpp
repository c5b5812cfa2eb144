#pragma once

#include <deque>

#include "support/random.hpp"
#include "support/reference.hpp"

namespace nucscan::test {

/// Molecules written as files in a random layout, with random settings that must not change any result.
class RandomScan {
public:
    RandomScan(const std::vector<Molecule>& molecules, Random& random);

    std::vector<Input> inputs;
    ScanOptions options;

private:
    std::deque<std::string> files_;
};

/// A few molecules of lengths from 0 to `longest`, some circular.
std::vector<Molecule> random_molecules(Random& random, std::size_t longest);

/// Overwrites a stretch on either strand. Ends and origins are favoured, and vector edges too.
void plant(std::vector<Molecule>& molecules, const std::string& letters, Random& random);

/// The message of the Error that `action` throws, or "no error".
std::string error_of(const std::function<void()>& action);

}  // namespace nucscan::test
