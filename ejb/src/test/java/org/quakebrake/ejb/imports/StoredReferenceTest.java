package org.quakebrake.ejb.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.SegmentVersions;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.history.HypocentreFilter;
import org.quakebrake.ejb.history.Hypocentres;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.station.Stations;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.ejb.timetable.Amendments;
import org.quakebrake.ejb.timetable.Timetables;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.imports.ImportReport;
import org.quakebrake.formats.testing.Feed;

/** What one node stores, another reads back from H2 and from PostgreSQL alike. */
class StoredReferenceTest {
  private static final String WHO = "ada";
  private static final Position SOUTH = new Position(38, 140);
  private static final String CATALOGUE =
      "time,lat,lon,depth,mag\n1923-09-01T02:58:31.68Z,35.33,139.13,23,7.9\n1995-01-16T20:46:51.86Z,34.6,135.03,,\n";

  /** No segment is removed unless an engine keeps saying which are stopped. */
  private final ScheduledExecutorService engine = Executors.newSingleThreadScheduledExecutor();

  @BeforeEach
  void keepTheCopiesIn(@TempDir Path home) {
    System.setProperty("quakebrake.home", home.toString());
  }

  @AfterEach
  void end() {
    engine.shutdownNow();
    System.clearProperty("quakebrake.home");
  }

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
          node.get(Timetables.class).goBack(WHO);
          Instant noon = Instant.parse("2098-03-10T03:00:00Z");
          node.get(Amendments.class)
              .addExtraTrain(WHO, "Special", "d", "a", noon, noon.plusSeconds(1200));
          node.get(Amendments.class)
              .addNoService(WHO, noon.minusSeconds(86_400), noon, List.of("a~b"), "Works");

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
  void aStationKeepsItsMaintenanceThroughAnImport(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          Instant until = Instant.parse("2098-01-01T00:00:00Z");
          apply(
              node,
              ImportKind.STATIONS,
              bytes("id,name,latitude,longitude,role\nS1,Old,38,140,remote"));
          node.get(Stations.class).maintain(WHO, "S1", until);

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
          history.withdraw(WHO, history.search(HypocentreFilter.ALL, 0, 1).get(0).id());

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

  private Wiring started(TestDatabase.Beans beans) {
    beans.settle();
    Wiring node = new Wiring(beans.entities());
    node.get(Imports.class);
    node.get(Amendments.class);
    Situations situations = node.get(Situations.class);
    Situation allRunning =
        new Situation(
            Instant.now(),
            Status.EXERCISE,
            true,
            List.of(),
            List.of(),
            List.of(),
            0,
            SegmentVersions.NONE,
            0);
    situations.publish("session", allRunning);

    engine.scheduleWithFixedDelay(
        () -> situations.publish("session", allRunning), 0, 200, TimeUnit.MILLISECONDS);
    node.get(Revisions.class).catchUp(EnumSet.allOf(ReferencePart.class));
    return node;
  }

  private static ImportReport apply(Wiring node, ImportKind kind, byte[] file) {
    return node.get(Imports.class).apply(WHO, Upload.of(kind, "file", file), share -> {});
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
