#pragma once

#include "widgets/results/values/warning.h"
#include "widgets/ui/views/linked_text.h"

namespace spindrift {

/// Warnings, one to a line, each with a link to what settles it. A long list shows its first few until it is opened.
class WarningList : public LinkedText
{
public:
    explicit WarningList(QWidget *parent = nullptr);

    void setWarnings(const Warnings &warnings);

private:
    void showLines();

    Warnings m_warnings;
    bool m_showsAll = false;
};

} // namespace spindrift
