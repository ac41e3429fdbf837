#pragma once

#include "core/compare/long_term.h"
#include "core/formats/input/reader.h"
#include "core/project/removal.h"

namespace spindrift {

/// A site that an estimate was made from.
struct EstimateParent
{
    SiteId site = 0;    ///< Zero if it was read from files that are not in the project.
    std::string name;   ///< As it was then.
    std::string digest; ///< Of its sea states as they were then.
};

/// How an estimated site was made.
struct Derivation
{
    EstimateParent measured;
    EstimateParent reference;
    LongTermOptions options;
};

/// An estimate that is ready to be stored.
struct SiteEstimate
{
    Derivation derivation;
    StationData station;
};

/// It takes the reference's wind, or else the site's own.
[[nodiscard]] SiteEstimate estimateToStore(const LongTermCorrection &correction);

/// No value for a site that was not derived in this project.
[[nodiscard]] std::optional<Derivation> loadDerivation(const Project &project, SiteId site);

enum class ParentState { Unchanged, Changed, Removed, NotInProject };
[[nodiscard]] ParentState stateOfParent(const Project &project, const EstimateParent &parent);

/// An estimate in a project, as a site of its own. It replaces an earlier one of that name, whose site keeps its
/// settings.
class StoredEstimate
{
public:
    /// Throws `UsageError` if a site that is no estimate has the name.
    StoredEstimate(Project &project, const std::string &name, const SiteEstimate &estimate);

    [[nodiscard]] SiteId site() const { return m_site; }

    /// Takes it out and brings back what it replaced. Another call turns that round again.
    void swapWithEarlier(Project &project);

private:
    SiteId m_site = 0;
    bool m_isNewSite = true;
    std::optional<Removal> m_away;
};

} // namespace spindrift
