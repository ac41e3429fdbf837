#include "widgets/results/analysis/citations.h"

#include "widgets/results/values/text.h"

namespace spindrift {

Publication publicationOf(Citation citation)
{
    const auto twoAuthors = [](const char *first, const char *second, int year) {
        return Text::tr("%1 and %2").arg(first, second) + ' ' + QString::number(year);
    };
    switch (citation) {
    case Citation::Bacon1987:
        return {"Bacon 1987", "Bacon, S. (1987). Waves recorded west of the Scilly Isles 1979–1986. Institute of "
                              "Oceanographic Sciences, Report 246."};
    case Citation::Bacon1989:
        return {"Bacon 1989", "Bacon, S. (1989). Waves recorded at Dowsing Light Vessel 1970–1985. Institute of "
                              "Oceanographic Sciences, Report 262."};
    case Citation::Coles2001:
        return {"Coles 2001",
                "Coles, S. (2001). An Introduction to Statistical Modeling of Extreme Values. Springer, London."};
    case Citation::Dnv2010:
        return {"DNV 2010",
                "DNV (2010). Environmental conditions and environmental loads. Recommended Practice DNV-RP-C205."};
    case Citation::Forristall1978:
        return {"Forristall 1978", "Forristall, G. Z. (1978). On the statistical distribution of wave heights in a "
                                   "storm. Journal of Geophysical Research 83, 2353–2358."};
    case Citation::Forristall2000:
        return {"Forristall 2000", "Forristall, G. Z. (2000). Wave crest distributions: observations and second-order "
                                   "theory. Journal of Physical Oceanography 30, 1931–1943."};
    case Citation::Fortnum1981:
        return {"Fortnum 1981", "Fortnum, B. C. H. (1981). Waves recorded at Dowsing Light Vessel between 1970 and "
                                "1979. Institute of Oceanographic Sciences, Report 126."};
    case Citation::Haselsteiner2020:
        return {"Haselsteiner et al. 2020", "Haselsteiner, A. F., Sander, A., Ohlendorf, J.-H. and Thoben, K.-D. "
                                            "(2020). Global hierarchical models for wind and wave contours: physical "
                                            "interpretations of the dependence functions. Proceedings of OMAE 2020."};
    case Citation::KaplanMeier1958:
        return {twoAuthors("Kaplan", "Meier", 1958),
                "Kaplan, E. L. and Meier, P. (1958). Nonparametric estimation from incomplete observations. Journal of "
                "the American Statistical Association 53, 457–481."};
    case Citation::LonguetHiggins1952:
        return {"Longuet-Higgins 1952", "Longuet-Higgins, M. S. (1952). On the statistical distribution of the heights "
                                        "of sea waves. Journal of Marine Research 11, 245–266."};
    case Citation::LygreKrogstad1986:
        return {twoAuthors("Lygre", "Krogstad", 1986),
                "Lygre, A. and Krogstad, H. E. (1986). Maximum entropy estimation of the directional distribution in "
                "ocean wave spectra. Journal of Physical Oceanography 16, 2052–2060."};
    case Citation::MackayHauteclocque2023:
        return {twoAuthors("Mackay", "de Hauteclocque", 2023),
                "Mackay, E. and de Hauteclocque, G. (2023). Model-free environmental contours in higher dimensions. "
                "Ocean Engineering 273, 113959."};
    case Citation::TuckerPitt2001:
        return {twoAuthors("Tucker", "Pitt", 2001),
                "Tucker, M. J. and Pitt, E. G. (2001). Waves in Ocean Engineering. Elsevier, Oxford."};
    case Citation::WesselSmith1996:
        return {twoAuthors("Wessel", "Smith", 1996),
                "Wessel, P. and Smith, W. H. F. (1996). A global, self-consistent, hierarchical, high-resolution "
                "shoreline database. Journal of Geophysical Research 101, 8741–8743."};
    }
    return {};
}

} // namespace spindrift
