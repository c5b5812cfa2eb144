#include "nucscan/scan/search_method.hpp"

namespace nucscan {
namespace {

class SubstitutionSearch final : public SearchMethod {
public:
    SubstitutionSearch(std::span<const Query> queries, const SearchOptions& options)
        : queries_(queries), set_(options.rules) {
        set_.reserve(queries.size());
        for (const Query& query : queries) set_.add(query.letters, query.reverse);
        matcher_ = make_matcher(options.algorithm, set_, *options.kernels, options.expected_bases);
    }

    [[nodiscard]] Reach reach() const override { return {0, set_.longest() - 1}; }
    [[nodiscard]] std::string describe() const override { return matcher_->describe(); }
    void find(const Chunk& chunk, Range starts, HitList& hits) const override {
        matcher_->find(chunk.bases, starts, hits);
    }

    [[nodiscard]] std::string mark_differences(const Hit& hit, std::span<char> matched) const override {
        for (std::size_t i = 0; i < matched.size(); ++i) {
            if (!matches(base_set(matched[i]), base_set(queries_[hit.query].letters[i]),
                         set_.rules().ambiguity)) {
                matched[i] = to_lower(matched[i]);
            }
        }
        return {};
    }

private:
    std::span<const Query> queries_;
    QuerySet set_;
    std::unique_ptr<Matcher> matcher_;
};

}  // namespace

MethodPointer make_substitution_search(std::span<const Query> queries, const SearchOptions& options) {
    return std::make_unique<SubstitutionSearch>(queries, options);
}

}  // namespace nucscan
