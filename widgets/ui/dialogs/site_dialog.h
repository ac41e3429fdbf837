#pragma once

#include "core/model/site.h"

#include <QWidget>

#include <optional>

namespace spindrift {

/// Lets the user change a site's name, depth and position. No value if they cancel.
[[nodiscard]] std::optional<Site> editSite(QWidget *parent, Site site);

} // namespace spindrift
