#pragma once

#include <QString>

namespace spindrift {

/// A publication that a report's methods can rest on.
enum class Citation {
    Bacon1987,
    Bacon1989,
    Coles2001,
    Dnv2010,
    Forristall1978,
    Forristall2000,
    Fortnum1981,
    Haselsteiner2020,
    KaplanMeier1958,
    LonguetHiggins1952,
    LygreKrogstad1986,
    MackayHauteclocque2023,
    TuckerPitt2001,
    WesselSmith1996
};

struct Publication
{
    QString shortName; ///< As "Bacon 1987".
    QString inFull;
};

[[nodiscard]] Publication publicationOf(Citation citation);

} // namespace spindrift
