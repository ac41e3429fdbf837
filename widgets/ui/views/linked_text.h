#pragma once

#include "widgets/results/values/link.h"

#include <QLabel>

namespace spindrift {

/// Sentences with links among them, which the mouse or the keyboard follows. No text is ever taken for markup.
class LinkedText : public QLabel
{
    Q_OBJECT

public:
    explicit LinkedText(QWidget *parent = nullptr);

    /// Markup for words that lead somewhere, valid until `forgetLinks`.
    [[nodiscard]] QString anchor(const QString &words, const Link &link);
    /// The same, in words that say where it leads.
    [[nodiscard]] QString remedyAnchor(const Link &link);
    void forgetLinks() { m_links.clear(); }

signals:
    void linkFollowed(const spindrift::Link &link);

protected:
    void changeEvent(QEvent *event) override;

private:
    std::vector<Link> m_links;
};

} // namespace spindrift
