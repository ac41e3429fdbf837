#include "core/formats/table/vocabulary.h"
#include "core/project/record_store.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestTableMeanings : public QObject
{
    Q_OBJECT

private slots:
    void headingsOfOtherLanguages_data()
    {
        QTest::addColumn<QString>("role");
        const auto rows = [](const char *role, std::initializer_list<const char *> headings) {
            for (const char *heading : headings)
                QTest::newRow(heading) << role;
        };
        rows("hs", {"Hauteur significative des vagues (m)", "Altura Signif. del Oleaje(m)", "Altura significativa",
                    "Signifikante Wellenhöhe [m]", "Significante golfhoogte (cm)", "Altezza significativa dell'onda",
                    "hauteur_houle"});
        rows("hmax", {"Hauteur maximale", "Altura Máxima del Oleaje(m)", "Maximale Wellenhoehe", "Altezza massima"});
        rows("tp", {"Période de pic (s)", "Periodo de Pico(s)", "Período de pico", "Peakperiode", "Piekperiode",
                    "Periodo di picco"});
        rows("tz", {"Periodo Medio Tm02(s)", "Nulldurchgangsperiode", "Période moyenne (Tz)"});
        rows("direction", {"Dir. au pic", "Direcc. Media de Proced.", "Direção das ondas", "Wellenrichtung",
                           "Golfrichting", "Direzione media"});
        rows("wind_speed", {"Vitesse du vent (nds)", "Velocidad del viento", "Velocidade do vento",
                            "Windgeschwindigkeit", "Windsnelheid", "Velocità del vento"});
        rows("wind_direction", {"Direction du vent", "Dirección del viento", "Windrichtung", "Windrichting"});
        rows("sea_hs", {"Hauteur mer du vent"});
        rows("swell_hs", {"Altura mar de fondo", "Dünungshöhe"});
        rows("sea_temperature", {"Temp. mer", "Wassertemperatur"});
        rows("current_speed", {"Stroomsnelheid"});
        rows("", {"Hauteur du capteur", "Secondary event", "Température de l'air"});
    }

    void headingsOfOtherLanguages()
    {
        QFETCH(QString, role);
        const HeadingMeaning meaning = meaningOfHeading(QTest::currentDataTag());
        const std::string further = meaning.further.builtIn != nullptr ? meaning.further.builtIn->id : "";
        QCOMPARE(QString::fromStdString(meaning.role == ColumnRole::Ignored ? further : accountIdOf(meaning.role)),
                 role);
    }

    // British clocks went back at 01:00 UTC on 30 October 2022, and forward at 01:00 UTC on 27 March.
    void summerTime()
    {
        const ImportOptions london{.zone = namedZone("Europe/London")};
        const QByteArrayList rows{"2022-10-30 00:30,1.0\n", "2022-10-30 01:00,1.1\n", "2022-10-30 01:30,1.2\n",
                                  "2022-10-30 01:00,1.3\n", "2022-10-30 01:30,1.4\n", "2022-10-30 02:00,1.5\n"};
        const QByteArrayList reversed(rows.rbegin(), rows.rend());
        for (const auto &site : {siteOfText("time,hs\n" + rows.join(), "t.csv", london),
                                 siteOfText("time,hs\n" + reversed.join(), "t.csv", london),
                                 siteOfText("time (Europe/London),hs\n" + rows.join())}) {
            QCOMPARE(listed(site->states[quantity::hs]), std::vector<double>({1.0, 1.1, 1.2, 1.3, 1.4, 1.5}));
            QCOMPARE(site->states.time.front(), utc("2022-10-29T23:30"));
            QCOMPARE(site->states.time.back(), utc("2022-10-30T02:00"));
        }
        QCOMPARE(siteOfText("time,hs\n2022-10-30 01:00,1\n2022-10-30 01:00,2\n", "t.csv", london)->states.time,
                 std::vector({utc("2022-10-30T00:00"), utc("2022-10-30T01:00")}));
        QCOMPARE(siteOfText("time,hs\n2060-07-01 12:00,1\n", "t.csv", london)->states.time.at(0),
                 utc("2060-07-01T11:00"));
        VERIFY_CONTAINS(
            errorOf([&] { siteOfText("time,hs\n2022-03-27 00:30,1\n2022-03-27 01:30,2\n", "t.csv", london); }),
            "line 3: the clocks of Europe/London skip");
        QVERIFY(!namedZone("../../etc/passwd") && !namedZone("/etc/localtime") && !namedZone("Europe/Atlantis"));
    }

    void shapesOfJson_data()
    {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char *name, const QByteArray &text) {
            QTest::newRow(name) << QByteArray(text)
                                       .replace('\'', '"')
                                       .replace("T1", "2020-01-01T00:00Z")
                                       .replace("T2", "2020-01-01T01:00Z");
        };
        row("lines", "{'time':'T1','hs':1,'tp':NaN}\n{'time':'T2','hs':2}\n");
        row("lines of arrays", "['time','hs']\n['T1',1]\n['T2',2]\n");
        row("arrays", "{'units':{'hs':'cm'},'time':['T1','T2'],'hs':[100,200]}");
        row("keyed by time", "{'T1':{'hs':1},'T2':{'hs':2}}");
        row("pandas", "{'time':{'0':'T1','1':'T2'},'hs':{'0':1,'1':2}}");
        row("nested", "[{'time':'T1','wave':{'height':{'value':100,'unit':'cm'}}},{'time':'T2','wave':{'height':{'"
                      "value':200,'unit':'cm'}}}]");
        row("GeoJSON", "{'features':[{'geometry':{'coordinates':[3,50]},'properties':{'time':'T1','hs':1}},{'"
                       "properties':{'time':'T2','hs':2}}]}");
        row("Sofar", "{'data':{'spotterId':'S','wind':[{'timestamp':'T1','speed':5,'direction':90}],'waves':[{'"
                     "timestamp':'T1','significantWaveHeight':1,"
                     "'meanPeriod':5,'peakPeriod':8,'peakDirectionalSpread':20},{'timestamp':'T2','"
                     "significantWaveHeight':2}]}}");
    }

    void shapesOfJson()
    {
        QFETCH(QByteArray, text);
        const auto site = siteOfText(text, "t.json");
        QCOMPARE(site->states.time, std::vector({utc("2020-01-01T00:00"), utc("2020-01-01T01:00")}));
        QCOMPARE(listed(site->states[quantity::hs]), std::vector<double>({1.0, 2.0}));
        QVERIFY(!anyValue(site->states[quantity::tz]));
        QCOMPARE(site->wind.size(), text.contains("wind") ? 1U : 0U);
    }

    void brokenJsonNamesItsLine()
    {
        VERIFY_CONTAINS(errorOf([] { siteOfText("{\"time\":1,\"hs\":1}\n{\"time\":2}\n{\"time\":", "t.json"); }),
                        "line 3: the JSON is broken");
    }

    void stationsUnderAnUnknownHeadingAreNotMixed()
    {
        const Scratch scratch;
        const auto project = projectOf({scratch.write(
            "t.csv",
            "where,time,hs\nA,2020-01-01T00Z,1\nB,2020-01-01T00Z,3\nA,2020-01-01T01Z,1.2\nB,2020-01-01T01Z,3.2\n")});
        QCOMPARE(listed(project->siteData(project->findSite("B").value().id)->states[quantity::hs]),
                 std::vector<double>({3.0, 3.2}));
    }

    void localClocksAndCompassPoints()
    {
        const QByteArray text = "Date;Heure locale;Hauteur significative;Direction des "
                                "vagues;Qualité\n15/07/2023;12:00;1,5;NO;bon\n15/07/2023;13:00;1,6;O;mauvais\n";
        VERIFY_CONTAINS(errorOf([&] { siteOfText(text); }), "--zone");
        const auto site = siteOfText(text, "t.csv", {.zone = namedZone("Europe/Paris")});
        QCOMPARE(site->states.time, std::vector({utc("2023-07-15T10:00"), utc("2023-07-15T11:00")}));
        QCOMPARE(listed(site->states[quantity::direction]), std::vector({315.0, 270.0}));
        QCOMPARE(site->states.status, std::vector({Status::Good, Status::Failed}));
        QCOMPARE(siteOfText("Datum;Wellenhöhe;Wellenrichtung\n15.07.2023;1,5;NO\n")->states[quantity::direction][0],
                 45.0);
    }

    void anUnknownFlagIsSuspect()
    {
        const auto site = siteOfText(
            "time,hs,flag\n2020-01-01T00Z,1,good\n2020-01-01T01Z,1.1,iced\n2020-01-01T02Z,1.2,out of range\n");
        QCOMPARE(site->states.status, std::vector({Status::Good, Status::Suspect, Status::Failed}));
    }

    void eachValueOfARepeatedTimeIsKept()
    {
        const auto site = siteOfText("time,hs,tz,tp\n2020-01-01T00Z,,5,\n2020-01-01T00Z,1,,\n2020-01-01T00Z,2,6,9\n");
        const SeaState state = site->states.at(0);
        QCOMPARE(std::tuple(state.hsMetres, state.tzSeconds, state.tpSeconds), std::tuple(1.0, 5.0, 9.0));
    }

    void hisOfEveryWidth()
    {
        const QByteArray periods = "6.0,210.0,9.1,7.2,3.5";
        const QByteArray shape = ",8.0,10.2,11.0,0.5,0.8,2.0,3.7E-2";
        for (const QByteArray &row : QByteArrayList{"11.1,280,20," + periods, "11.1,280,20," + periods + shape,
                                                    "11.1," + periods + shape + ",25.0,9.9,3",
                                                    "11.1,280,20," + periods + shape + ",25.0,9.9,3,0.27,0.04,0.007"}) {
            const SeaState state = siteOfText("2005-07-01T00:17:59.999Z," + row + '\n', "b.his")->states.at(0);
            QCOMPARE(std::tuple(state.hsMetres, state.tzSeconds, state.tpSeconds), std::tuple(2.1, 6.0, 11.1));
        }
    }

    void rawWithAHeading()
    {
        const Scratch scratch;
        const auto project =
            projectOf({scratch.write("b}2005-07-01T00h00Z.raw", "Status,Heave,North,West\n0,12,1,2\n0,-34,3,4\n")});
        QCOMPARE(loadRecord(*project, project->siteData(1)->records.at(0).id).heaveMetres,
                 std::vector<double>({0.12, -0.34}));
    }

    void aRecordSpansTwoFiles()
    {
        const Scratch scratch;
        std::array<QByteArray, 2> texts;
        for (int sample = 0; sample < 2 * 4608; ++sample)
            texts.at(sample < 3000 ? 0 : 1) += QByteArray::number(1609459200.0 + sample / 2.56, 'f', 3) + "\t0\t" +
                                               QByteArray::number(sample / 1000.0) + "\t0\t0\n";
        const auto project =
            projectOf({scratch.write("b{disp}2.csv", texts[1]), scratch.write("b{disp}1.csv", texts[0])});
        const std::vector<RecordSummary> records = project->siteData(1)->records;
        QCOMPARE(records.size(), 2U);
        const Record first = loadRecord(*project, records.front().id);
        QCOMPARE(first.start, utc("2021-01-01T00:00"));
        QCOMPARE(first.size(), 4608U);
        QCOMPARE(std::pair(first.heaveMetres[2999], first.heaveMetres[3000]), std::pair(2.999, 3.0));
    }
};

SPINDRIFT_TEST(TestTableMeanings);
#include "test_table_meanings.moc"
