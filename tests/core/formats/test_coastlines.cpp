#include "core/formats/maps/coastlines.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestCoastlines : public QObject
{
    Q_OBJECT

    static int crossingsEastOf(GeoPoint place, const Coast &coast)
    {
        int count = 0;
        for (const std::vector<GeoPoint> &ring : coast.landRings) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const GeoPoint &from = ring[i];
                const GeoPoint &to = ring[(i + 1) % ring.size()];
                if ((from.latitudeDegrees > place.latitudeDegrees) == (to.latitudeDegrees > place.latitudeDegrees))
                    continue;
                const double share =
                    (place.latitudeDegrees - from.latitudeDegrees) / (to.latitudeDegrees - from.latitudeDegrees);
                count += std::lerp(from.longitudeDegrees, to.longitudeDegrees, share) > place.longitudeDegrees ? 1 : 0;
            }
        }
        return count;
    }

private slots:
    void knownPlacesAreLandOrWater_data()
    {
        QTest::addColumn<double>("longitude");
        QTest::addColumn<double>("latitude");
        QTest::addColumn<bool>("isLand");
        QTest::newRow("Exeter") << -3.53 << 50.72 << true;
        QTest::newRow("Bristol Channel") << -4.5 << 51.35 << false;
        QTest::newRow("Sahara, in a bin without a shore") << 12.0 << 23.0 << true;
        QTest::newRow("mid Atlantic") << -42.0 << 32.0 << false;
        QTest::newRow("Lake Superior") << -87.5 << 47.7 << false;
        QTest::newRow("Vanua Levu, by the date line") << 179.3 << -16.6 << true;
        QTest::newRow("the same, a turn to the west") << -180.7 << -16.6 << true;
        QTest::newRow("Ross Ice Shelf") << -177.0 << -81.0 << true;
    }

    void knownPlacesAreLandOrWater()
    {
        QFETCH(const double, longitude);
        QFETCH(const double, latitude);
        for (const double reach : {1.0, 20.0}) {
            const auto coast =
                installedCoastWithin({{longitude - reach, latitude - reach}, {longitude + reach, latitude + reach}});
            if (!coast)
                SKIP_VISIBLY("The coastlines are not installed: they are in gmt-gshhg-low.");
            QTEST(crossingsEastOf({longitude, latitude}, *coast) % 2 == 1, "isLand");
        }
    }

    void anotherFileIsRefused()
    {
        VERIFY_CONTAINS(errorOf([] { const ShoreFile file(fixturePath("cases/layouts/10-aodn.nc").toStdString()); }),
                        "not a GSHHG");
    }
};

SPINDRIFT_TEST(TestCoastlines);
#include "test_coastlines.moc"
