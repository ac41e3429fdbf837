#include "widgets/render/figures/theme.h"

#include <QGuiApplication>

#include <algorithm>
#include <qwt_color_map.h>
#include <qwt_interval.h>

namespace spindrift {
namespace {

QColor mixture(const QColor &from, const QColor &to, double share)
{
    const auto channel = [share](int a, int b) { return static_cast<int>(std::lround(a + share * (b - a))); };
    return {channel(from.red(), to.red()), channel(from.green(), to.green()), channel(from.blue(), to.blue())};
}

struct ShadeMap : QwtLinearColorMap
{
    explicit ShadeMap(const std::array<QRgb, 5> &evenStops) : QwtLinearColorMap(evenStops.front(), evenStops.back())
    {
        for (std::size_t i = 1; i + 1 < evenStops.size(); ++i)
            addColorStop(static_cast<double>(i) / static_cast<double>(evenStops.size() - 1), evenStops[i]);
    }
};

QFont scalableFont(QFont font, int pixels)
{
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting); // Widths then hold at any scale.
    return font;
}

} // namespace

Theme Theme::forScreen(const QPalette &palette, double devicePixelRatio)
{
    return {palette.color(QPalette::Active, QPalette::Base), palette.color(QPalette::Active, QPalette::Text),
            scalableFont(QGuiApplication::font(), 12), false, 1.0 / devicePixelRatio};
}

Theme Theme::forPaper(bool monochrome)
{
    QFont font;
    font.setFamilies({"DejaVu Sans", "Helvetica", "Arial"});
    font.setStyleStrategy(QFont::PreferNoShaping); // A ligature would keep "file" from being found in a PDF.
    return {Qt::white, Qt::black, scalableFont(font, 10), monochrome, 0.5};
}

QColor Theme::tint(double inkShare) const
{
    return mixture(paper, ink, inkShare);
}

QColor Theme::colour(const Style &style) const
{
    // Okabe and Ito's palette, in the order of `Ink`.
    static constexpr std::array<QRgb, 7> onLight{0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0xCC79A7, 0x56B4E9, 0x808080};
    static constexpr std::array<QRgb, 7> onDark{0x4FA8E0, 0xF0B030, 0x2CC49A, 0xFF7F3F, 0xDD92BC, 0xA5D8F7, 0x9A9A9A};
    static constexpr std::array<double, 7> greys{0.72, 0.42, 0.58, 1.0, 0.5, 0.28, 0.45};
    const auto index = static_cast<std::size_t>(style.ink);
    QColor result = hasValue(style.shade)     ? shade(style.shade)
                    : style.ink == Ink::Black ? ink
                    : monochrome              ? tint(greys.at(index))
                                              : QColor((isDark() ? onDark : onLight).at(index));
    result.setAlpha(static_cast<int>(255.0 * style.opacity));
    return result;
}

QColor Theme::shade(double fraction) const
{
    static const ShadeMap onLight({0xEFF6FB, 0xBCDDEB, 0x6FB5D6, 0x2879B5, 0x0B3C78});
    static const ShadeMap onDark({0x253444, 0x234F73, 0x2C7BAE, 0x6DB8DE, 0xD5EEF9});
    const double share = hasValue(fraction) ? std::clamp(fraction, 0.0, 1.0) : 0.0;
    if (monochrome)
        return tint(0.05 + 0.76 * share);
    const ShadeMap &shades = isDark() ? onDark : onLight;
    return shades.rgb({0.0, 1.0}, share);
}

QPen Theme::pen(const Style &style) const
{
    return {colour(style), style.width, style.dash, Qt::FlatCap, Qt::BevelJoin};
}

QFont Theme::fontOfSize(int pixels, bool bold) const
{
    QFont sized = font;
    sized.setPixelSize(pixels);
    sized.setBold(bold);
    return sized;
}

} // namespace spindrift
