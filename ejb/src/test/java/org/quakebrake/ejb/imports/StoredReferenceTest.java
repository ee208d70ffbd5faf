package org.quakebrake.ejb.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.shaking.FaultLine;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.ejb.history.HypocentreFilter;
import org.quakebrake.ejb.history.Hypocentres;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.shaking.ShakingMaps;
import org.quakebrake.ejb.station.Stations;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.ejb.timetable.Amendments;
import org.quakebrake.ejb.timetable.Timetables;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.imports.ImportReport;
import org.quakebrake.formats.testing.Feed;

/** What one node stores, another reads back from H2 and from PostgreSQL alike. */
class StoredReferenceTest extends ReferenceFixture {
  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void aTimetableWithItsSegmentsAndAmendments(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          for (String last : List.of("c", "d", "e")) {
            apply(
                node,
                ImportKind.TIMETABLE,
                Feed.line(SOUTH, "a", "b", last)
                    .trip("local", "a 06:00", "b 06:10", last + " 06:20")
                    .zip());
          }
          node.get(Timetables.class).goBack(WHO, null);
          Instant noon = Instant.parse("2098-03-10T03:00:00Z");
          node.get(Amendments.class)
              .add(WHO, new ExtraTrain("1", "Special", "d", "a", noon, noon.plusSeconds(1200)));
          node.get(Amendments.class)
              .add(
                  WHO,
                  new NoService("2", noon.minusSeconds(86_400), noon, List.of("a~b"), "Works"));

          ReferenceData read = started(beans).get(ReferenceData.class);

          assertThat(node.get(Timetables.class).editions()).hasSize(2);
          assertThat(read.segments().all()).extracting(Segment::id).containsExactly("a~b", "b~d");
          assertThat(read.traffic().trainsAt(noon.plusSeconds(60)))
              .extracting(Train::name, Train::segment)
              .containsExactly(tuple("Special", "b~d"));
          assertThat(read.traffic().trainsAt(Instant.parse("2098-03-09T21:05:00Z"))).isEmpty();
        });
  }

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void kilometrePostsSiteAmplificationAndAnAlertsShaking(TestDatabase database) {
    String line =
        "{\"type\":\"Feature\",\"properties\":{\"id\":\"a\"%s},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[140,38],[140,38.1]]}}";
    ShakingMap map =
        new ShakingMap(
            "alert",
            Instant.parse("2098-03-10T03:00:00Z"),
            new FaultLine(15, 80, 20),
            List.of(
                new StretchShaking(
                    "a",
                    "Main",
                    1,
                    2,
                    38,
                    140,
                    50,
                    20,
                    90,
                    5,
                    11,
                    4,
                    4.6,
                    Measured.Inspection.SLOW_RUN)),
            List.of(new ShakingMap.StationPeak("S1", 60, true, 0.3)));
    database.run(
        beans -> {
          Wiring node = started(beans);
          apply(node, ImportKind.SEGMENTS, bytes(line.formatted("")));
          apply(node, ImportKind.SEGMENTS, bytes(line.formatted(",\"km_from\":5,\"km_to\":16")));
          apply(node, ImportKind.SITES, bytes("lat,lon,amplification\n38,140,2\n39,140,1"));
          ImportReport again =
              apply(node, ImportKind.SITES, bytes("lat,lon,amplification\n38,140,1.5"));
          node.get(ShakingMaps.class).store(map, 2, true);
          node.get(ShakingMaps.class)
              .store(new ShakingMap("alert", map.at(), null, List.of(), List.of()), 1, true);

          Wiring other = started(beans);

          assertThat(again.changes().inWords()).startsWith("0 added, 1 changed, 1 removed");
          assertThat(other.get(ReferenceData.class).segments().all())
              .extracting(Segment::posts)
              .containsExactly(new Segment.Posts(5, 16));
          assertThat(other.get(ReferenceData.class).sites())
              .extracting("tableSize", "learnt")
              .containsExactly(1, Map.of("S1", new SiteAmplification.Learnt(0.3, 1)));
          assertThat(other.get(ShakingMaps.class).of("alert")).contains(map);
          assertThat(other.get(ShakingMaps.class).changedAt("alert")).contains(map.at());

          apply(other, ImportKind.SEGMENTS, bytes(line.formatted("")));
          assertThat(other.get(ReferenceData.class).segments().all().get(0).posts()).isNull();
        });
  }

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void aStationKeepsItsMaintenanceThroughAnImport(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          Instant until = Instant.parse("2098-01-01T00:00:00Z");
          apply(
              node,
              ImportKind.STATIONS,
              bytes("id,name,latitude,longitude,role\nS1,Old,38,140,remote"));
          node.get(Stations.class)
              .maintain(WHO, node.get(ReferenceData.class).stations().get(0), until);

          apply(
              node,
              ImportKind.STATIONS,
              bytes("id,name,latitude,longitude,role,sp_km_s\nS1,仙台,38,140,wayside,7.5"));

          assertThat(started(beans).get(ReferenceData.class).stations())
              .containsExactly(
                  new Station("S1", "仙台", SOUTH, Station.Role.WAYSIDE, 7.5, null, until));
        });
  }

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void aWithdrawnHypocentreDoesNotComeBackWithItsCatalogue(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          Hypocentres history = node.get(Hypocentres.class);
          apply(node, ImportKind.HISTORY, bytes(CATALOGUE));
          history.withdraw(WHO, history.search(HypocentreFilter.ALL, 0, 1).get(0));

          assertThat(apply(node, ImportKind.HISTORY, bytes(CATALOGUE)).changes().added()).isZero();
          assertThat(started(beans).get(ReferenceData.class).history().all())
              .containsExactly(
                  new Hypocentre(
                      Instant.parse("1923-09-01T02:58:31.68Z"), 35.33, 139.13, 23.0, 7.9));
        });
  }

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void anEarthquakeThatTheSystemConfirmedJoinsOnceAndIsMarkedAsItsOwn(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          Hypocentre revised =
              new Hypocentre(Instant.parse("2026-03-10T02:00:00Z"), 38.1, 141, 10.0, 6.2);
          apply(node, ImportKind.HISTORY, bytes(CATALOGUE));
          node.get(Hypocentres.class)
              .addOwn("alert-1", new Hypocentre(revised.time(), 38, 141, 10.0, 5.8));
          node.get(Hypocentres.class).addOwn("alert-1", revised);

          History history = started(beans).get(ReferenceData.class).history();

          assertThat(history.all()).hasSize(3).filteredOn(history::isOwn).containsExactly(revised);
        });
  }
}
