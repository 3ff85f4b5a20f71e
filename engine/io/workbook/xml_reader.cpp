#include "engine/io/workbook/xml_reader.h"

#include "engine/io/workbook/workbook.h"

namespace loadwright::io {
namespace {

QString unescaped(const QString &text)
{
    constexpr qsizetype escapeLength = 7; // _x000A_
    if (!text.contains(u"_x") && !text.contains(u'\r'))
        return text;
    QString plain;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QStringView escape = QStringView(text).mid(at, escapeLength);
        bool isEscape = escape.size() == escapeLength && escape.startsWith(u"_x") && escape.endsWith(u'_');
        const QChar c = isEscape ? QChar(escape.mid(2, 4).toUShort(&isEscape, 16)) : QChar();
        if (const QChar kept = isEscape ? c : text[at]; kept != u'\r' && !kept.isNull())
            plain += kept;
        at += isEscape ? escapeLength - 1 : 0;
    }
    return plain;
}

} // namespace

XmlReader::XmlReader(const QByteArray &xml, bool isCutShort)
    : m_isCutShort(isCutShort)
{
    // From a device the reader decodes a block at a time; given the bytes, it would copy them all as UTF-16.
    m_bytes.setData(xml);
    m_bytes.open(QIODevice::ReadOnly);
    m_xml.setDevice(&m_bytes);
}

bool XmlReader::nextWithin(QStringView parent)
{
    while (!m_xml.atEnd()) {
        const QXmlStreamReader::TokenType token = m_xml.readNext();
        if (token == QXmlStreamReader::StartElement)
            return true;
        if (token == QXmlStreamReader::EndElement && is(parent))
            return false;
        if (token == QXmlStreamReader::DTD) // its entities could multiply without end
            refuseDamaged("a part declares a document type");
    }
    if (m_xml.hasError() && !m_isCutShort)
        refuseDamaged(m_xml.errorString().toStdString());
    return false;
}

QString XmlReader::attribute(QStringView name) const
{
    const QXmlStreamAttributes attributes = m_xml.attributes();
    for (const QXmlStreamAttribute &each : attributes) {
        if (each.name() == name)
            return each.value().toString();
    }
    return {};
}

QString XmlReader::text() { return m_xml.readElementText(QXmlStreamReader::IncludeChildElements); }

std::string XmlReader::richText(QStringView parent)
{
    QString runs;
    while (nextWithin(parent)) {
        if (is(u"t"))
            runs += text();
        else if (is(u"rPh"))
            skip();
    }
    return unescaped(runs).toStdString();
}

} // namespace loadwright::io
