#include "widgets/render/word/word_document.h"

#include "widgets/render/figures/figure_export.h"
#include "widgets/render/files/save_file.h"
#include "widgets/render/pages/front_pages.h"
#include "widgets/render/word/word_package.h"
#include "widgets/render/word/word_styles.h"
#include "widgets/render/word/word_table.h"
#include "widgets/results/report/page_options.h"

namespace spindrift {
namespace {

const char *wordStyleOf(TextBlock::Look look)
{
    switch (look) {
    case TextBlock::Look::Subheading:
        return "Heading2";
    case TextBlock::Look::Bullet:
        return "ListBullet";
    case TextBlock::Look::Caution:
        return "Caution";
    case TextBlock::Look::Reference:
        return "Bibliography";
    case TextBlock::Look::Small:
        return "Note";
    case TextBlock::Look::Body:
        break;
    }
    return "BodyText";
}

QString captionLabel(bool isFigure)
{
    return isFigure ? Text::tr("Figure") : Text::tr("Table");
}

// Word hides the bookmarks whose names begin with an underscore.
QString bookmarkOfNumber(bool isFigure, int number)
{
    return (isFigure ? "_RefFigure" : "_RefTable") + QString::number(number);
}

QString bookmarkOfBlock(std::size_t block)
{
    return "_Toc" + QString::number(block);
}

QByteArray wordSettings()
{
    // Only Word knows on which pages things will fall, so it is asked to work out the contents on opening.
    pugi::xml_document document;
    addMarkup(addWordRoot(document, "w:settings"),
              "<w:updateFields w:val='true'/><w:compat><w:compatSetting w:name='compatibilityMode' "
              "w:uri='http://schemas.microsoft.com/office/word' w:val='15'/></w:compat>");
    return bytesOfXml(document);
}

class WordWriter
{
public:
    WordWriter(const ReportContent &content, const ReportLayout &layout)
        : m_content(content),
          m_layout(layout),
          m_theme(Theme::forPaper(layout.pages[page_option::grey()])),
          m_textPixels(layout.pageLayout().paintRect(QPageLayout::Millimeter).size() * figurePixelsPerMillimetre),
          m_body(addWordRoot(m_document, "w:document").append_child("w:body"))
    {}

    QByteArray write(const JobControl &control)
    {
        m_package.addPart("styles", wordStyles(m_textPixels.width(), m_theme.colour({})));
        m_package.addPart("numbering", wordNumbering());
        m_package.addPart("settings", wordSettings());
        addCover();
        for (m_block = 0; m_block < m_content.blocks.size(); ++m_block) {
            control.checkpoint(m_block, m_content.blocks.size());
            std::visit([this](const auto &block) { add(block); }, m_content.blocks[m_block].content);
        }
        addPageSetUp();
        control.checkpoint(1, 1);
        return m_package.pack(m_document, runningTitle(), m_layout.pages[page_option::author()]);
    }

private:
    [[nodiscard]] QString runningTitle() const { return m_content.cover.title + " · " + m_content.cover.site; }

    XmlNode nextParagraph(const char *style)
    {
        const XmlNode paragraph = addParagraph(m_body, style);
        if (std::exchange(m_breaksPage, false))
            paragraph.child("w:pPr").append_child("w:pageBreakBefore");
        return paragraph;
    }

    void addBookmarked(XmlNode paragraph, const QString &name, const std::function<void()> &addContent)
    {
        const QString id = QString::number(++m_bookmarkCount);
        addElement(paragraph, "w:bookmarkStart", {{"w:id", id}, {"w:name", name}});
        addContent();
        addElement(paragraph, "w:bookmarkEnd", {{"w:id", id}});
    }

    void addCover()
    {
        const ReportCover &cover = m_content.cover;
        const XmlNode top = nextParagraph("Normal");
        addValue(top.child("w:pPr"), "w:jc", "right");
        if (!cover.logo.isNull())
            m_package.addPicture(
                top, cover.logo, {},
                QSizeF(cover.logo.size()).scaled(logoBoxMillimetres * figurePixelsPerMillimetre, Qt::KeepAspectRatio),
                Text::tr("Logo"));
        addRun(nextParagraph("Title"), cover.title);
        addRun(nextParagraph("Subtitle"), cover.site);
        for (const QString &line : cover.scope)
            addRun(nextParagraph("CoverDetail"), line);
        double spacePixels = std::max(20.0, m_textPixels.height() - 640.0);
        for (const auto &[label, value] : cover.details) {
            const XmlNode line = nextParagraph("CoverDetail");
            addElement(line.child("w:pPr"), "w:spacing", {{"w:before", twipsOf(std::exchange(spacePixels, 0.0))}});
            addRun(line, label).prepend_child("w:rPr").append_child("w:b");
            addTab(line);
            addRun(line, value);
        }
        m_breaksPage = true;
    }

    void add(const HeadingBlock &block)
    {
        const XmlNode paragraph = nextParagraph("Heading1");
        if (block.isAppendix) {
            const XmlNode list = paragraph.child("w:pPr").append_child("w:numPr");
            addValue(list, "w:ilvl", "0");
            addValue(list, "w:numId", appendixListId);
        }
        addBookmarked(paragraph, bookmarkOfBlock(m_block), [&] { addRun(paragraph, block.title); });
    }

    void add(const TextBlock &block)
    {
        const XmlNode paragraph = nextParagraph(wordStyleOf(block.look));
        const QString text = withJoiningSpaces(block.text, QChar::Nbsp);
        int done = 0;
        for (const Mention &mention : block.mentions) {
            const QString number = QString::number(mention.number);
            addRun(paragraph, text.mid(done, mention.position - done - 1) + QChar(QChar::Nbsp));
            addField(paragraph, "REF " + bookmarkOfNumber(mention.isFigure, mention.number) + " \\h", number);
            done = mention.position + static_cast<int>(number.size());
        }
        addRun(paragraph, text.mid(done));
    }

    void addCaption(bool isFigure, int number, const QString &title)
    {
        const XmlNode paragraph = nextParagraph("Caption");
        addBookmarked(paragraph, bookmarkOfBlock(m_block), [&] {
            addRun(paragraph, captionLabel(isFigure) + ' ');
            addBookmarked(paragraph, bookmarkOfNumber(isFigure, number), [&] {
                addField(paragraph, "SEQ " + captionLabel(isFigure) + " \\* ARABIC", QString::number(number));
            });
            addRun(paragraph, ". " + title);
        });
    }

    // Word cannot move a figure to fill a page, so none but those meant for a whole page takes much over a third of
    // one.
    [[nodiscard]] double figureHeightPixels(const Figure &figure) const
    {
        const double natural = naturalHeightPixels(figure, m_textPixels.width());
        return std::min({natural, std::max(0.7 * natural, 0.3 * m_textPixels.height()), 0.78 * m_textPixels.height()});
    }

    void add(const FigureBlock &block)
    {
        const QSizeF pixels(m_textPixels.width(), figureHeightPixels(block.figure));
        const FigureFormat format{.widthMillimetres = pixels.width() / figurePixelsPerMillimetre,
                                  .heightMillimetres = pixels.height() / figurePixelsPerMillimetre,
                                  .dotsPerInch = 192.0,
                                  .monochrome = m_theme.monochrome,
                                  .captioning = Captioning::Omit};
        const FigureView view{&block.figure, wholeViewport(block.figure)};
        m_package.addPicture(nextParagraph("Picture"), figureImage(view, format), figureSvg(view, format), pixels,
                             block.figure.title);
        m_hasFigure = true;
        addCaption(true, block.number, block.figure.title);
        addRun(nextParagraph("Note"), withJoiningSpaces(block.figure.caption, QChar::Nbsp));
    }

    void add(const TableBlock &block)
    {
        addCaption(false, block.number, block.table.title);
        addWordTable(m_body, layOutTable(block.table, m_textPixels.width(), m_theme));
    }

    void add(const BreakBlock & /*block*/) { m_breaksPage = true; }

    void addList(const QString &title, const QString &instruction, const char *style,
                 const std::vector<ContentsEntry> &entries)
    {
        if (entries.empty())
            return;
        addRun(nextParagraph("TOCHeading"), title);
        for (const ContentsEntry &entry : entries) {
            const XmlNode line = nextParagraph(style);
            if (&entry == &entries.front())
                beginField(line, instruction);
            const XmlNode link = addElement(line, "w:hyperlink", {{"w:anchor", bookmarkOfBlock(entry.block)}});
            addRun(link, entry.text);
            addTab(link);
            addField(link, "PAGEREF " + bookmarkOfBlock(entry.block) + " \\h", {});
            if (&entry == &entries.back())
                endField(line);
        }
    }

    void add(const ContentsBlock & /*block*/)
    {
        m_breaksPage = m_breaksPage || m_hasFigure; // A summary without its map would leave most of a page empty.
        addList(Text::tr("Contents"), R"(TOC \o "1-1" \h \z)", "TOC1", entriesOf<HeadingBlock>(m_content));
        const QString ofCaptions = R"(TOC \h \z \c "%1")";
        addList(Text::tr("Figures"), ofCaptions.arg(captionLabel(true)), "TableofFigures",
                entriesOf<FigureBlock>(m_content));
        addList(Text::tr("Tables"), ofCaptions.arg(captionLabel(false)), "TableofFigures",
                entriesOf<TableBlock>(m_content));
    }

    void addPageSetUp()
    {
        XmlNode section = m_body.append_child("w:sectPr");
        if (m_layout.pages[page_option::runningHeads()]) {
            pugi::xml_document header;
            addRun(addParagraph(addWordRoot(header, "w:hdr"), "Header"), runningTitle());
            addElement(section, "w:headerReference",
                       {{"w:type", "default"}, {"r:id", m_package.addPart("header", bytesOfXml(header))}});
        }
        pugi::xml_document footer;
        addField(addParagraph(addWordRoot(footer, "w:ftr"), "Footer"), "PAGE", {});
        addElement(section, "w:footerReference",
                   {{"w:type", "default"}, {"r:id", m_package.addPart("footer", bytesOfXml(footer))}});

        const QSizeF page = m_layout.pageLayout().fullRect(QPageLayout::Millimeter).size() * figurePixelsPerMillimetre;
        const double marginPixels = m_layout.pages[page_option::margin()] * figurePixelsPerMillimetre;
        const QString margin = twipsOf(marginPixels);
        const QString toEdge = twipsOf(marginPixels - 27.0);
        addElement(section, "w:pgSz",
                   {{"w:w", twipsOf(page.width())},
                    {"w:h", twipsOf(page.height())},
                    {"w:orient", page.width() > page.height() ? "landscape" : "portrait"}});
        addElement(section, "w:pgMar",
                   {{"w:top", margin},
                    {"w:right", margin},
                    {"w:bottom", margin},
                    {"w:left", margin},
                    {"w:header", toEdge},
                    {"w:footer", toEdge},
                    {"w:gutter", "0"}});
        section.append_child("w:titlePg");
    }

    const ReportContent &m_content;
    const ReportLayout &m_layout;
    Theme m_theme;
    QSizeF m_textPixels;
    WordPackage m_package;
    pugi::xml_document m_document;
    XmlNode m_body;
    std::size_t m_block = 0;
    int m_bookmarkCount = 0;
    bool m_hasFigure = false;
    bool m_breaksPage = false; ///< Before the next paragraph.
};

} // namespace

void saveWordDocument(const ReportContent &content, const ReportLayout &layout, const QString &path,
                      const JobControl &control)
{
    saveFile(path, [&](QIODevice &file) { file.write(WordWriter(content, layout).write(control)); }, control);
}

} // namespace spindrift
