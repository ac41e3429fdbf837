#include "widgets/render/pages/pdf_navigation.h"

#include "core/support/errors.h"
#include "widgets/results/values/text.h"

#include <qpdf/qpdf-c.h>

#include <memory>

namespace spindrift {
namespace {

// It uses the C interface, since Clang cannot compile the C++ headers of qpdf 11.3 as C++20.
class PdfEditor
{
public:
    explicit PdfEditor(const QByteArray &pdf)
    {
        qpdf_silence_errors(document());
        qpdf_set_suppress_warnings(document(), QPDF_TRUE);
        qpdf_read_memory(document(), "report", pdf.constData(), static_cast<unsigned long long>(pdf.size()), "");
        throwIfFailed();
    }

    void addOutlines(const std::vector<PdfBookmark> &bookmarks)
    {
        const qpdf_oh outlines = newObject("<< /Type /Outlines >>");
        addBookmarks(outlines, bookmarks);
        set(outlines, "/Count", qpdf_oh_new_integer(document(), std::ssize(bookmarks)));
        set(qpdf_get_root(document()), "/Outlines", outlines);
        set(qpdf_get_root(document()), "/PageMode", qpdf_oh_new_name(document(), "/UseOutlines"));
    }

    void addLink(const PdfLink &link)
    {
        const qpdf_oh page = qpdf_get_page_n(document(), link.page);
        const double height = heightOf(page);
        const QRectF &box = link.box;
        const qpdf_oh annotation =
            newObject(QStringLiteral("<< /Type /Annot /Subtype /Link /Border [0 0 0] /Rect [%1 %2 %3 %4] >>")
                          .arg(fixed(box.left(), 1), fixed(height - box.bottom(), 1), fixed(box.right(), 1),
                               fixed(height - box.top(), 1)));
        set(annotation, "/Dest", destinationOf(link.target));
        if (qpdf_oh_is_array(document(), get(page, "/Annots")) == QPDF_FALSE)
            set(page, "/Annots", qpdf_oh_new_array(document()));
        qpdf_oh_append_item(document(), get(page, "/Annots"), annotation);
    }

    QByteArray bytes()
    {
        qpdf_init_write_memory(document());
        qpdf_set_stream_data_mode(document(), qpdf_s_preserve);
        qpdf_write(document());
        throwIfFailed();
        return {reinterpret_cast<const char *>(qpdf_get_buffer(document())),
                static_cast<int>(qpdf_get_buffer_length(document()))};
    }

private:
    [[nodiscard]] qpdf_data document() const { return m_document.get(); }
    [[nodiscard]] qpdf_oh get(qpdf_oh dictionary, const char *key) const
    {
        return qpdf_oh_get_key(document(), dictionary, key);
    }
    void set(qpdf_oh dictionary, const char *key, qpdf_oh value) const
    {
        qpdf_oh_replace_key(document(), dictionary, key, value);
    }
    [[nodiscard]] qpdf_oh newObject(const QString &source) const
    {
        return qpdf_make_indirect_object(document(), qpdf_oh_parse(document(), qPrintable(source)));
    }
    [[nodiscard]] double heightOf(qpdf_oh page) const
    {
        return qpdf_oh_get_numeric_value(document(), qpdf_oh_get_array_item(document(), get(page, "/MediaBox"), 3));
    }

    void throwIfFailed() const
    {
        if (qpdf_has_error(document()) == QPDF_TRUE)
            throw DataError(Text::tr("The PDF could not be given its bookmarks (%1).")
                                .arg(qpdf_get_error_message_detail(document(), qpdf_get_error(document())))
                                .toStdString());
    }

    [[nodiscard]] qpdf_oh destinationOf(const PdfTarget &target) const
    {
        const qpdf_oh page = qpdf_get_page_n(document(), target.page);
        const qpdf_oh destination =
            qpdf_oh_parse(document(), qPrintable("[/XYZ null " + fixed(heightOf(page) - target.y, 1) + " null]"));
        qpdf_oh_insert_item(document(), destination, 0, page);
        return destination;
    }

    void addBookmarks(qpdf_oh parent, const std::vector<PdfBookmark> &bookmarks)
    {
        for (const PdfBookmark &bookmark : bookmarks) {
            const qpdf_oh item = newObject("<< >>");
            set(item, "/Title", qpdf_oh_new_unicode_string(document(), bookmark.title.toUtf8().constData()));
            set(item, "/Parent", parent);
            set(item, "/Dest", destinationOf(bookmark.target));
            if (&bookmark == &bookmarks.front()) {
                set(parent, "/First", item);
            } else {
                set(item, "/Prev", get(parent, "/Last"));
                set(get(parent, "/Last"), "/Next", item);
            }
            set(parent, "/Last", item);
            addBookmarks(item, bookmark.children);
            if (!bookmark.children.empty()) // A negative count folds them away.
                set(item, "/Count", qpdf_oh_new_integer(document(), -std::ssize(bookmark.children)));
        }
    }

    std::shared_ptr<std::remove_pointer_t<qpdf_data>> m_document{qpdf_init(),
                                                                 [](qpdf_data data) { qpdf_cleanup(&data); }};
};

} // namespace

QByteArray withNavigation(const QByteArray &pdf, const PdfNavigation &navigation)
{
    if (navigation.bookmarks.empty())
        return pdf;
    PdfEditor editor(pdf);
    editor.addOutlines(navigation.bookmarks);
    for (const PdfLink &link : navigation.links)
        editor.addLink(link);
    return editor.bytes();
}

} // namespace spindrift
