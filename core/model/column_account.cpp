#include "core/model/column_account.h"

#include "core/support/strings.h"
#include "core/support/words.h"

namespace spindrift {
namespace {

std::string wordsFor(WhyUnused why)
{
    switch (why) {
    case WhyUnused::Dropped:
        return Words::tr("not used: it was dropped");
    case WhyUnused::Empty:
        return Words::tr("not used: it has no values");
    case WhyUnused::NotNumbers:
        return Words::tr("not used: it holds text");
    case WhyUnused::NotSeries:
        return Words::tr("not used: it is not a series like the others");
    case WhyUnused::AlwaysZero:
        return Words::tr("not used: it is 0 in every row");
    default:
        return Words::tr("not used");
    }
}

std::string wordsFor(UnitBasis basis)
{
    switch (basis) {
    case UnitBasis::Stated:
        return Words::tr("unit stated in the file");
    case UnitBasis::OfFormat:
        return Words::tr("unit assumed, as usual in this format");
    case UnitBasis::Chosen:
        return Words::tr("unit stated by the user");
    case UnitBasis::Assumed:
        return Words::tr("unit assumed");
    default:
        return {};
    }
}

} // namespace

std::string ColumnAccount::note() const
{
    if (role.empty())
        return wordsFor(whyUnused);
    std::vector<std::string> parts{wordsFor(basis), secondRole.empty() ? "" : Words::tr("also %1").with(secondRole)};
    std::erase(parts, "");
    return joined(parts, "; ");
}

} // namespace spindrift
