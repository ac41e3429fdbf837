#pragma once

#include "widgets/render/figures/figure_export.h"

class QWidget;

namespace spindrift {

/// Asks for a size, a resolution and a file, and writes the figure.
void exportFigureInteractively(QWidget *parent, const FigureView &view);

/// Shows the system's print dialog, and prints the figure.
void printFigureInteractively(QWidget *parent, const FigureView &view);

} // namespace spindrift
