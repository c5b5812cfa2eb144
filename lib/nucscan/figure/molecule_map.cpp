#include "nucscan/figure/molecule_map.hpp"

#include <algorithm>

#include "nucscan/figure/feature_choice.hpp"
#include "nucscan/io/record_reader.hpp"
#include "nucscan/scan/one_molecule.hpp"

namespace nucscan {
namespace {

/// All records are read, so that a damaged file is never drawn as if it were whole.
Record choose_record(std::span<const Input> inputs, const std::string& id, const ScanOptions& options) {
    std::optional<Record> chosen;
    std::uint64_t count = 0;
    for (const Input& input : inputs) {
        RecordReader reader(input, options.read, options.warn);
        while (auto record = reader.next()) {
            ++count;
            if (!chosen && (id.empty() || record->id() == id)) chosen = std::move(record);
        }
    }
    if (!chosen && !id.empty()) throw UsageError(concat("no record is named ", in_quotes(id)));
    if (!chosen || chosen->letters.empty())
        throw FileError(inputs.empty() ? "input" : inputs[0].name, "there are no bases to draw");
    if (count > 1 && id.empty()) {
        options.warn(concat("only ", chosen->id(), ", the first of ", count,
                            " records, is drawn; choose another with --record"));
    }
    return std::move(*chosen);
}

std::vector<Enzyme> default_enzymes(const Catalogue& catalogue) {
    const bool has_suppliers = std::ranges::any_of(
        catalogue.enzymes(), [](const Enzyme& enzyme) { return !enzyme.suppliers.empty(); });
    std::vector<Enzyme> enzymes =
        catalogue.select(std::vector<std::string>{has_suppliers ? "commercial" : "all"});
    std::erase_if(enzymes, [](const Enzyme& enzyme) {
        return std::ranges::count_if(enzyme.sites[0].site, [](char letter) { return letter != 'N'; }) < 6;
    });
    return one_per_specificity(enzymes);
}

/// The cuts an enzyme may have if all together are to stay within a million, the rarest cutters first.
std::uint64_t most_cuts_to_show(std::span<const std::uint64_t> counts) {
    std::vector<std::uint64_t> sorted(counts.begin(), counts.end());
    std::ranges::sort(sorted);
    std::uint64_t total = 0;
    const auto excess =
        std::ranges::find_if(sorted, [&](std::uint64_t count) { return (total += count) > 1'000'000; });
    return excess == sorted.end() ? total : *excess - 1;
}

/// Counting comes first, so that only the cuts to be shown are ever held.
void add_cuts(std::span<const Input> molecule, const MapRequest& request, const Catalogue& catalogue,
              const ScanOptions& options, MoleculeMap& map) {
    const bool is_default = request.enzymes.empty();
    const Bounds bounds = request.cuts_per_enzyme.value_or(is_default ? Bounds{1, 1} : Bounds());
    const EnzymeSet all(is_default ? default_enzymes(catalogue) : catalogue.select(request.enzymes),
                        {request.methylation});
    std::vector<std::string> uncut;
    std::vector<std::string> too_frequent;
    count_cuts(molecule, all, options,
               [&](const Input&, std::string_view, std::span<const std::uint64_t> counts) {
                   const std::uint64_t most = most_cuts_to_show(counts);
                   for (std::size_t i = 0; i < counts.size(); ++i) {
                       const Enzyme& enzyme = all.enzymes()[i];
                       if (counts[i] == 0) {
                           uncut.push_back(enzyme.name);
                       } else if (bounds.contains(counts[i]) && counts[i] > most) {
                           too_frequent.push_back(enzyme.name);
                       } else if (bounds.contains(counts[i])) {
                           map.enzymes.push_back(enzyme);
                       }
                   }
               });
    if (!is_default && !uncut.empty()) map.notes.push_back(concat("Not cut by ", some_names(uncut), '.'));
    if (!too_frequent.empty())
        map.notes.push_back(concat("Left out for cutting too often: ", some_names(too_frequent), '.'));
    if (map.enzymes.empty()) {
        if (map.notes.empty())
            map.notes.emplace_back(bounds == Bounds{1, 1} ? "No enzyme cuts just once."
                                                          : "No enzyme cuts as often as asked.");
        return;
    }
    warn_of_methylation(map.enzymes, request.methylation, options.warn);
    digest(molecule, EnzymeSet(map.enzymes, {request.methylation}), options,
           {.cuts_per_enzyme = {}, .with_overhangs = true}, [&](const DigestStep& step) {
               std::ranges::copy(step.cuts, std::back_inserter(map.digest.cuts));
           });
}

void add_primers(std::span<const Input> molecule, const MapRequest& request, const ScanOptions& options,
                 MoleculeMap& map) {
    const PatternSet primers(request.primers, {.rules = request.primer_rules});
    std::vector<bool> binds(request.primers.size());
    scan(molecule, options, primers.reach(), [&](const Chunk& chunk, InOrder& order) {
        primers.search(
            chunk, PatternSet::Scope::owned, [&](const Segment& segment, std::span<const Hit> hits) {
                for (const Hit& hit : hits) {
                    order.post([&, hit, start = segment.position(hit.start)] {
                        binds[primers.pattern_index(hit)] = true;
                        map.annotations.push_back({Annotation::Kind::primer,
                                                   request.primers[primers.pattern_index(hit)].name,
                                                   {{start, start + hit.length}},
                                                   primers.is_reverse(hit) ? -1 : 1});
                    });
                }
            });
    });
    std::vector<std::string> unbound;
    for (std::size_t i = 0; i < binds.size(); ++i) {
        if (!binds[i]) unbound.push_back(request.primers[i].name);
    }
    if (!unbound.empty()) map.notes.push_back(concat("No binding site for ", some_names(unbound), '.'));
}

std::string description_of(const Record& record) {
    std::vector<std::string> words;
    for (const std::string_view word : split_words(trim(record.header).substr(record.id().size()))) {
        if (!marked_topology(word)) words.emplace_back(word);
    }
    std::string text = join(words, " ");
    if (text.ends_with('.')) text.pop_back();
    for (const std::string_view filler : {", complete sequence", ", complete genome"}) {
        if (text.ends_with(filler)) text.resize(text.size() - filler.size());
    }
    return text;
}

}  // namespace

MoleculeMap make_map(std::span<const Input> inputs, const MapRequest& request, const Catalogue& catalogue,
                     const ScanOptions& options) {
    const Record record = choose_record(inputs, request.record, options);
    MoleculeMap map;
    map.title = request.title.empty() ? record.id() : request.title;
    map.description = description_of(record);
    map.digest.id = record.id();
    map.digest.circular = options.topology.is_circular(record.id(), record.header);
    map.digest.first = true;
    map.digest.last = true;
    map.digest.frontier = record.letters.size();

    const OneMolecule molecule(record.letters, map.digest.circular, options);
    add_cuts(molecule.inputs(), request, catalogue, molecule.options(), map);
    if (!request.primers.empty()) add_primers(molecule.inputs(), request, molecule.options(), map);
    if (request.with_features) {
        const auto features =
            parse_features(record.feature_table, map.length(), map.digest.circular, options.warn);
        std::ranges::move(choose_features(features, map.notes), std::back_inserter(map.annotations));
    }
    return map;
}

}  // namespace nucscan
