#pragma once

#include "widgets/render/pages/table_layout.h"
#include "widgets/render/word/word_xml.h"

namespace spindrift {

/// A native table for each part of the layout, with headings that repeat on every page, and then the note.
void addWordTable(XmlNode body, const FittedTable &layout);

} // namespace spindrift
