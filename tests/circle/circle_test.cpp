#include <gmock/gmock.h>

#include "nucscan/circle/aligner.hpp"
#include "nucscan/circle/overlap.hpp"
#include "nucscan/circle/reference_set.hpp"
#include "nucscan/circle/seguid.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

std::string turned(const std::string& letters, Orientation orientation) {
    const std::string strand = orientation.reverse ? other_strand(letters) : letters;
    return strand.substr(orientation.offset) + strand.substr(0, orientation.offset);
}

Orientation any_orientation(Random& random, std::size_t length) {
    return {random.one_in(2), random.between(0, std::max<std::size_t>(length, 1) - 1)};
}

/// Of length 0 and up; often periodic, or nearly so.
std::string awkward(Random& random) {
    if (random.one_in(3)) return random.genome(random.between(0, random.one_in(2) ? 3 : 400));
    const std::string unit =
        random.letters(random.between(1, random.one_in(2) ? 4 : 90), random.one_in(2) ? "AT" : "ACGT");
    std::string letters;
    for (std::size_t copies = random.between(1, 40); copies > 0; --copies) letters += unit;
    return random.edited(letters, random.between(0, 1));
}

std::optional<CircleMatch> match(const std::string& query, const std::string& reference,
                                 double identity = 0.99, bool circular = true) {
    const auto best = ReferenceSet({{"", reference, circular}}, identity, 1).best_match({"", query, true});
    return best ? std::optional(best->match) : std::nullopt;
}

TEST(Circle, ExactAnswersEqualTryingEveryRotation) {
    for (unsigned seed = 0; seed < 600; ++seed) {
        Random random(seed);
        const std::string letters = awkward(random);
        const std::string query =
            random.edited(turned(letters, any_orientation(random, letters.size())), random.one_in(4) ? 1 : 0);
        std::optional<CircleMatch> first_match;
        std::pair<std::string, Orientation> least{letters, {}};
        std::size_t border = 0;
        for (const bool reverse : {false, true}) {
            for (std::size_t offset = 0; offset < std::max<std::size_t>(1, letters.size()); ++offset) {
                const std::string form = turned(letters, {reverse, offset});
                if (form == query && !first_match) first_match = {0, {reverse, offset}};
                least = std::min(least, {form, {reverse, offset}});
                if (letters.ends_with(letters.substr(0, offset))) border = offset;
            }
        }
        ASSERT_EQ(match(query, letters, 1), first_match) << "seed " << seed;
        const CanonicalForm form = canonical_form(letters, true);
        ASSERT_EQ(std::pair(form.letters, form.orientation), least) << "seed " << seed;
        ASSERT_EQ(oriented(letters, form.orientation), form.letters);
        ASSERT_EQ(longest_border(letters), border) << "seed " << seed;
        ASSERT_EQ(seguid(query, true) == seguid(letters, true), first_match.has_value()) << "seed " << seed;
    }
}

TEST(Circle, SeguidsAreThePublishedOnes) {
    EXPECT_EQ(seguid("AACGT", true), "cdseguid=5fHMG19IbYxn7Yr7_sOCkvaaw7U");
    EXPECT_EQ(seguid("ACGTT", false), "ldseguid=5fHMG19IbYxn7Yr7_sOCkvaaw7U");
    EXPECT_NE(seguid("CGTAA", false), seguid("AACGT", false));
}

TEST(Circle, ASimilarCopyGivesTheBestOffsetAndItsEdits) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        Random random(seed);
        std::string letters = random.letters(random.pick<std::size_t>({40, 150, 400, 3000, 30000}));
        // A repeat, as of an rRNA operon, in which the origin may lie.
        if (random.one_in(2)) letters += letters.substr(0, letters.size() / 4) + random.letters(20);
        const Orientation planted = any_orientation(random, letters.size());
        const std::string copy = turned(letters, planted);
        const std::size_t edits = random.between(1, 1 + letters.size() / 300);
        const std::string query =
            random.one_in(3) ? random.edited(copy.substr(0, 1), 1) + random.edited(copy.substr(1), edits - 1)
                             : random.edited(copy, edits);

        std::optional<CircleMatch> expected;
        for (std::size_t shift = 0; shift <= 12; ++shift) {
            const Orientation near{planted.reverse,
                                   (planted.offset + letters.size() + shift - 6) % letters.size()};
            const CircleMatch candidate{edit_distance(query, turned(letters, near), 1000).value(), near};
            if (!expected || candidate < *expected) expected = candidate;
        }
        ASSERT_EQ(match(query, letters, 0.97), expected) << "seed " << seed;

        const auto orientation =
            ReferenceSet({{"", letters, true}}, 0.97, 1).orientation_like_match({"", query, true});
        ASSERT_TRUE(orientation);
        ASSERT_EQ(match(turned(query, *orientation), letters, 0.97), (CircleMatch{expected->edits, {}}))
            << "seed " << seed;
    }
}

TEST(Circle, RepetitiveCopiesAreStillSimilar) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const std::string unit = random.letters(random.pick<std::size_t>({1, 5, 170, 2000}));
        std::string letters;
        while (letters.size() < 4000) letters += unit;
        const std::string query = random.edited(turned(letters, any_orientation(random, letters.size())), 5);
        const auto found = match(query, letters);
        ASSERT_TRUE(found) << "seed " << seed;
        EXPECT_LE(found->edits, 5U) << "seed " << seed;
        EXPECT_EQ(edit_distance(query, turned(letters, found->orientation), 100), found->edits)
            << "seed " << seed;
    }
}

TEST(Circle, TheIdentityThresholdIsExact) {
    Random random(1);
    const std::string letters = random.letters(1000);
    std::string query = letters;
    for (std::size_t i = 0; i < 10; ++i) query[50 + 90 * i] = 'N';
    EXPECT_EQ(match(query, letters), (CircleMatch{10, {}}));
    query[990] = 'R';
    EXPECT_EQ(match(query, letters), std::nullopt);
}

TEST(Circle, AnInversionBetweenRepeatsIsAnotherMolecule) {
    Random random(2);
    const std::string repeat = random.letters(2000);
    const std::string middle = random.letters(30000);
    const std::string rest = random.letters(60000);
    const std::string a = repeat + middle + other_strand(repeat) + rest;
    const std::string b = repeat + other_strand(middle) + other_strand(repeat) + rest;
    EXPECT_NE(seguid(a, true), seguid(b, true));
    EXPECT_EQ(match(a, b), std::nullopt);
}

TEST(Circle, ALinearRecordIsNeverRotated) {
    const std::string letters = Random(3).letters(500);
    EXPECT_EQ(match(turned(letters, {false, 100}), letters, 0.99, false), std::nullopt);
    EXPECT_EQ(match(other_strand(letters), letters, 0.99, false), (CircleMatch{0, {true, 0}}));
    EXPECT_EQ(match(letters.substr(2), letters, 0.99, false), (CircleMatch{2, {}}));
}

TEST(Circle, EachQueryFindsItsOwnAmongManyNearCopies) {
    Random random(4);
    const std::string backbone = random.letters(1500);
    std::vector<CircleRecord> references;
    references.reserve(200);
    for (int i = 0; i < 200; ++i) references.push_back({concat(i), backbone + random.letters(12), true});
    const ReferenceSet set(references, 0.99, 3);
    for (const CircleRecord& reference : references) {
        const std::string copy = turned(reference.letters, any_orientation(random, 1512));
        EXPECT_EQ(set.best_match({"", random.edited(copy, random.between(0, 1)), true}).value().reference->id,
                  reference.id);
    }
}

TEST(Overlap, AnInexactEndOrMultimerLeavesOneCopy) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        Random random(seed);
        const std::string circle = random.letters(random.pick<std::size_t>({500, 3000, 30000}));
        const std::string end =
            (circle + circle)
                .substr(0, random.pick<std::size_t>({60, 400, circle.size(), 2 * circle.size()}));
        // The first bases are left as they are, since a change there leaves it open where the copy begins.
        const std::string letters =
            circle + end.substr(0, 8) + random.edited(end.substr(8), 1 + end.size() / 100);
        const auto overlap = find_overlap(letters, 20, 0.95);
        ASSERT_TRUE(overlap) << "seed " << seed;
        ASSERT_EQ(letters.size() - overlap->length, circle.size()) << "seed " << seed;
        ASSERT_FALSE(find_overlap(circle, 20, 0.9)) << "seed " << seed;
    }
}

TEST(Overlap, ASubstitutionInTheFirstBaseMovesNothing) {
    const std::string circle = "A" + Random(6).letters(2000);
    const Overlap overlap = find_overlap(circle + "C" + circle.substr(1, 99), 20, 0.95).value();
    EXPECT_EQ(std::pair(overlap.length, overlap.edits), std::pair(100UL, 1UL));
}

TEST(Overlap, ARepeatAtTheStartIsNoOverlap) {
    Random random(5);
    const std::string repeat = random.letters(1500);
    EXPECT_FALSE(find_overlap(repeat + random.letters(20000) + repeat + random.letters(40000), 20, 0.95));
}

}  // namespace
}  // namespace nucscan::test
