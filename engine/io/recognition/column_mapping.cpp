#include "engine/io/parsing/text.h"
#include "engine/io/recognition/column_guess.h"

#include <algorithm>

namespace loadwright::io {
namespace {

/// More columns than this for one field are not weighed against each other.
constexpr std::size_t mostRivals = 10;

UsedColumn usedColumn(TableKind table, std::size_t index, const ColumnGuess &guess)
{
    UsedColumn used{.index = index,
                    .target = importTargetNamed(table, guess.target).value(),
                    .isChosen = guess.chosen,
                    .reading = guess.reading};
    used.headerHasUnit = guess.reading.unit && kindOf(*guess.reading.unit) == used.target.kind;
    used.unitIsChosen = guess.chosenUnit && kindOf(*guess.chosenUnit) == used.target.kind;
    used.unit = used.unitIsChosen ? guess.chosenUnit : used.headerHasUnit ? guess.reading.unit : std::nullopt;
    return used;
}

void warnOfDoubts(Job &job, const UsedColumn &column)
{
    const bool isDoubtful = column.reading.certainty < Certainty::Strong && column.target.kind != CellKind::Text;
    const bool isNet = column.reading.packaging == Packaging::Without || column.basis() == Basis::Article;
    const bool lacksPackaging = isNet && !column.isChosen && job.kind() == TableKind::Packages
                                && (column.field() == "weight" ? !job.find("tare") && !job.find("total_tare")
                                                               : column.field() == "length" || column.holdsSizes());
    if (column.isDerived || (!isDoubtful && !lacksPackaging))
        return;
    const std::string unit = isDoubtful && column.unit ? ", in " + std::string(symbolOf(*column.unit)) : "";
    job.result.warnings.push_back(job.onColumns(job.titleOf(column.index) + " is read as " + column.target.name + unit
                                                    + (isDoubtful ? "" : ", though it leaves out the packaging"),
                                                {job.remap("ignore it", column.index, {})}));
}

} // namespace

void mapColumns(Job &job)
{
    std::vector<ColumnGuess> guesses = guessColumns(job);
    std::map<std::string, std::size_t> claims;
    for (std::size_t column = 0; column < guesses.size(); ++column) {
        ColumnGuess &guess = guesses[column];
        job.result.columns.push_back({column < job.header.texts.size() ? job.header.texts[column] : ""});
        if (!guess.target.empty() && !guess.chosen && ++claims[fieldOf(guess.target)] > mostRivals)
            guess.target.clear();
        if (!guess.target.empty())
            job.columns.push_back(usedColumn(job.kind(), column, guess));
    }
    askAboutUnread(job, guesses);
    if (job.columns.empty()) {
        job.result.questions.push_back({Topic::Header, job.result.headerLine,
                                        job.header.exists() ? "no header is known; say what the columns hold"
                                                            : "there is no header; say what the columns hold"});
    }
}

void reportColumns(Job &job)
{
    std::ranges::stable_sort(job.columns, {}, &UsedColumn::index);
    for (const UsedColumn &column : job.columns) {
        if (!column.isDerived)
            job.result.columns[column.index].mapping = {column.target.name, column.unit};
        warnOfDoubts(job, column);
    }
    std::ranges::sort(job.ignored);
    std::vector<std::string> titles;
    titles.reserve(job.ignored.size());
    for (const std::size_t column : job.ignored)
        titles.push_back(titles.size() < 50 ? job.titleOf(column) : "");
    if (!titles.empty() && !job.columns.empty())
        job.result.notes.push_back(job.onColumns("ignored: " + listed(titles)));
}

} // namespace loadwright::io
