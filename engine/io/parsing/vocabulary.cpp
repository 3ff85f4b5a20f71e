#include "engine/io/parsing/vocabulary.h"

#include "engine/io/import.h"
#include "engine/io/parsing/text.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <array>
#include <unordered_map>

namespace loadwright::io {
namespace {

struct TextHash {
    using is_transparent = void;
    std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>{}(text); }
};

class Vocabulary {
public:
    Vocabulary()
    {
        for (const ColumnInfo &target : importTargets(TableKind::Packages)) {
            if (!target.name.starts_with("article_")) // the file decides whether its articles are what is loaded
                add(Section::Packages, target.name, target.name);
        }
        for (const ColumnInfo &target : importTargets(TableKind::Compartments))
            add(Section::Compartments, target.name, target.name);
        const QDir folder(QStringLiteral(":/synonyms"));
        for (const QString &name : folder.entryList(QDir::Files, QDir::Unsorted)) {
            const Source file = readFile(folder.filePath(name).toStdString());
            addLanguage(QJsonDocument::fromJson(QByteArray::fromStdString(file.bytes)).object());
        }
    }

    [[nodiscard]] std::span<const Meaning> find(Section section, std::string_view key) const
    {
        const Words &words = m_sections[static_cast<std::size_t>(section)];
        const auto found = words.find(key);
        return found == words.end() ? std::span<const Meaning>() : found->second;
    }

private:
    using Words = std::unordered_map<std::string, std::vector<Meaning>, TextHash, std::equal_to<>>;

    void addLanguage(const QJsonObject &language)
    {
        for (const auto &[name, section] : {std::pair{u"both", Section::Packages},
                                            {u"both", Section::Compartments},
                                            {u"packages", Section::Packages},
                                            {u"compartments", Section::Compartments},
                                            {u"qualifiers", Section::Qualifiers},
                                            {u"units", Section::Units},
                                            {u"cells", Section::Cells},
                                            {u"rotations", Section::Rotations},
                                            {u"handling", Section::Handling},
                                            {u"tables", Section::Tables}}) {
            const QJsonObject meanings = language[QStringView(name)].toObject();
            for (auto entry = meanings.begin(); entry != meanings.end(); ++entry) {
                const std::string meaning = entry.key().toStdString();
                for (const std::string &word : split(entry.value().toString().toStdString(), ','))
                    add(section, word, meaning);
            }
        }
    }

    void add(Section section, std::string_view word, const std::string &entry)
    {
        const std::vector<std::string> parts = split(entry, '+');
        const std::string &meaning = parts.front();
        std::vector<Meaning> &meanings = m_sections[static_cast<std::size_t>(section)][keyOf(word)];
        const bool weak = word.starts_with('?');
        auto known = std::ranges::find(meanings, meaning, &Meaning::name);
        if (known == meanings.end())
            known = meanings.insert(known, {meaning, weak});
        known->weak = known->weak && weak;
        if (parts.size() > 1)
            known->qualifier = parts.back();
    }

    std::array<Words, static_cast<std::size_t>(Section::Tables) + 1> m_sections;
};

} // namespace

std::span<const Meaning> meaningsOf(Section section, std::string_view key)
{
    static const Vocabulary vocabulary;
    return vocabulary.find(section, key);
}

bool means(Section section, std::string_view key, std::string_view meaning)
{
    return std::ranges::any_of(meaningsOf(section, key), [&](const Meaning &each) { return each.name == meaning; });
}

} // namespace loadwright::io
