#pragma once

#include <QBuffer>
#include <QXmlStreamReader>

#include <string>

namespace loadwright::io {

/// Walks one XML part of a workbook by its elements' local names. It throws Unreadable for malformed XML.
class XmlReader {
public:
    /// `isCutShort`: only the start of the part is there, so its end is no error.
    explicit XmlReader(const QByteArray &xml, bool isCutShort = false);

    /// Moves to the next element at any depth. False at the end of the part.
    [[nodiscard]] bool next() { return nextWithin({}); }
    /// The same, but false at the end of the enclosing element of this name.
    [[nodiscard]] bool nextWithin(QStringView parent);

    [[nodiscard]] bool is(QStringView name) const { return m_xml.name() == name; }
    /// By local name; empty when it is not there.
    [[nodiscard]] QString attribute(QStringView name) const;
    /// Reads to the end of the element.
    [[nodiscard]] QString text();
    void skip() { m_xml.skipCurrentElement(); }
    /// The runs of a string up to the end of `parent`, without their phonetic guides, and with `_x000A_` decoded.
    [[nodiscard]] std::string richText(QStringView parent);
    [[nodiscard]] std::size_t position() const { return static_cast<std::size_t>(m_xml.characterOffset()); }

private:
    QBuffer m_bytes;
    QXmlStreamReader m_xml;
    bool m_isCutShort;
};

} // namespace loadwright::io
