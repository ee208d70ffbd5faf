package org.quakebrake.ejb.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.ejb.audit.AuditEntry;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.audit.AuditSearch;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.edit.UnconfirmedChangeException;
import org.quakebrake.ejb.history.HypocentreFilter;
import org.quakebrake.ejb.history.Hypocentres;
import org.quakebrake.ejb.history.StoredHypocentre;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.StoredSegments;
import org.quakebrake.ejb.settings.SettingStore;
import org.quakebrake.ejb.station.Stations;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.ejb.timetable.Amendments;
import org.quakebrake.ejb.timetable.Timetables;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.imports.ImportReport;
import org.quakebrake.formats.testing.Feed;

/** Edits by hand meet imports, colleagues and the review of what they weaken. */
class HandEditsTest extends ReferenceFixture {
  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void whatWasSetByHandOutlastsAWrongTimetableGoingBackAndTheSameOneAgain(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          byte[] right =
              Feed.line(SOUTH, "a", "b", "c").trip("t", "a 06:00", "b 06:10", "c 06:20").zip();
          apply(node, ImportKind.TIMETABLE, right);
          List<Segment> given = segments(node);
          Segment set =
              new Segment(
                  "a~b",
                  "Viaduct",
                  "Main Line",
                  List.of(SOUTH, SOUTH.moved(1, 10), SOUTH.moved(0, 20)),
                  20.0,
                  List.of("S1"));
          node.get(StoredSegments.class).correct(WHO, given.get(0), set);
          node.get(StoredSegments.class).withdraw(WHO, given.get(1));

          ImportReport wrong =
              apply(
                  node,
                  ImportKind.TIMETABLE,
                  Feed.line(new Position(34, 135), "x", "y").trip("t", "x 06:00", "y 06:10").zip());
          assertThat(wrong.weakenings().toString()).contains("Removed", "Viaduct (a~b)");
          node.get(Timetables.class).goBack(WHO, null);
          assertThat(segments(node)).containsExactly(set);

          ImportReport again = apply(node, ImportKind.TIMETABLE, right);
          assertThat(segments(started(beans))).containsExactly(set);
          assertThat(again.weakenings()).isEmpty();
          assertThat(again.notes().toString()).contains("kept in: 1 (a~b)", "left out: 1 (b~c)");

          node.get(Imports.class)
              .apply(
                  WHO,
                  Upload.of(ImportKind.TIMETABLE, "file", right).overwriting(true),
                  share -> {});
          assertThat(segments(node))
              .extracting(Segment::name, Segment::limitGal)
              .containsExactly(tuple("A – B", 20.0), tuple("B – C", null));
        });
  }

  @Test
  void aFileChangesItsOwnLimitsButThoseSetByHandOnlyToStricterOnes() {
    TestDatabase.H2.run(
        beans -> {
          Wiring node = started(beans);
          apply(node, ImportKind.SEGMENTS, segmentFile(60));
          assertThat(apply(node, ImportKind.SEGMENTS, segmentFile(80)).weakenings().toString())
              .contains("rises from 60 to 80 gal");
          Segment seen = segments(node).get(0);
          node.get(StoredSegments.class)
              .correct(WHO, seen, new Segment("x", "x", seen.line(), seen.path(), 20.0, List.of()));

          List<Double> limits = new ArrayList<>();
          for (int limitGal : List.of(80, 30, 10)) {
            apply(node, ImportKind.SEGMENTS, segmentFile(limitGal));
            limits.add(segments(node).get(0).limitGal());
          }

          assertThat(limits).containsExactly(20.0, 20.0, 10.0);
        });
  }

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void aStationListKeepsCorrectionsAndWithdrawalsAndChangesTheRest(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          String list =
              "id,name,latitude,longitude,role\nS1,%s,38,14,wayside\nS2,Two,39,140,remote";
          apply(node, ImportKind.STATIONS, bytes(list.formatted("Old")));
          List<Station> listed = node.get(ReferenceData.class).stations();
          node.get(Stations.class)
              .correct(
                  WHO,
                  listed.get(0),
                  new Station("S1", "Old", SOUTH, Station.Role.WAYSIDE, null, null, null));
          node.get(Stations.class).withdraw(WHO, listed.get(1));

          apply(node, ImportKind.STATIONS, bytes(list.formatted("New")));

          assertThat(started(beans).get(ReferenceData.class).stations())
              .extracting(Station::name, Station::position)
              .containsExactly(tuple("New", SOUTH));
          assertThat(node.get(Stations.class).withdrawn()).containsExactly(listed.get(1));
          node.get(Stations.class).add(WHO, listed.get(1));
          assertThat(node.get(Stations.class).withdrawn()).isEmpty();
        });
  }

  @Test
  void everyStaleEditIsRefusedWithWhatChanged() {
    TestDatabase.H2.run(
        beans -> {
          Wiring node = started(beans);
          apply(node, ImportKind.SEGMENTS, segmentFile(60));
          apply(node, ImportKind.STATIONS, bytes("id,latitude,longitude,role\nS1,38,140,remote"));
          apply(node, ImportKind.HISTORY, bytes(CATALOGUE));
          Segment segment = segments(node).get(0);
          Station station = node.get(ReferenceData.class).stations().get(0);
          Hypocentres history = node.get(Hypocentres.class);
          StoredHypocentre kobe = history.search(HypocentreFilter.ALL, 0, 1).get(0);
          Instant later = Instant.parse("2098-01-01T00:00:00Z");
          NoService period = new NoService("n", later, later.plusSeconds(60), List.of(), "");

          apply(node, ImportKind.SEGMENTS, segmentFile(20));
          node.get(Stations.class).withdraw(WHO, station);
          history.correct(
              WHO, kobe, new Hypocentre(kobe.hypocentre().time(), 34.6, 135.03, null, 7.3));
          node.get(SettingStore.class).put(Map.of("release.wait_s", "30"), "bo", "");

          assertStale(
              () -> node.get(StoredSegments.class).correct(WHO, segment, segment), "limit 60 → 20");
          assertStale(() -> node.get(StoredSegments.class).withdraw(WHO, segment), "limit 60 → 20");
          assertStale(() -> node.get(Stations.class).correct(WHO, station, station), "withdrawn");
          assertStale(() -> node.get(Stations.class).maintain(WHO, station, later), "withdrawn");
          assertStale(() -> history.withdraw(WHO, kobe), "magnitude none → 7.3");
          assertStale(() -> node.get(Amendments.class).remove(WHO, period), "removed");
          assertStale(
              () ->
                  node.get(SettingStore.class)
                      .requireUnchanged(Set.of("release.wait_s"), List.of()),
              "release.wait_s 10 → 30");
          assertThat(apply(node, ImportKind.HISTORY, bytes(CATALOGUE)).changes().added()).isZero();
        });
  }

  @Test
  void aWeakeningIsStoredOnlyIfItsEditorAcceptsItAndIsThenLogged() {
    TestDatabase.H2.run(
        beans -> {
          Wiring node = started(beans);
          apply(node, ImportKind.SEGMENTS, segmentFile(20));
          Upload weaker = Upload.of(ImportKind.SEGMENTS, "file", segmentFile(200));
          Editor careful = new Editor("ada", change -> !change.weakens());

          assertThatThrownBy(() -> node.get(Imports.class).apply(careful, weaker, share -> {}))
              .isInstanceOf(UnconfirmedChangeException.class);
          assertThat(segments(started(beans))).extracting(Segment::limitGal).containsExactly(20.0);

          node.get(Imports.class).apply(WHO, weaker, share -> {});
          assertThat(node.get(AuditLog.class).find(AuditSearch.ofActions("protection."), 0, 10))
              .extracting(AuditEntry::detail)
              .containsExactly("The limit rises from 20 to 200 gal: x.");
        });
  }

  /** The migration can be run again, so it is run here on what the release before would store. */
  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void correctionsAndWithdrawalsFromBeforeTheUpgradeAreKeptToo(TestDatabase database)
      throws IOException {
    String migration;
    try (InputStream in = getClass().getResourceAsStream("/db/migration/V6__hand_edits.sql")) {
      migration = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    database.run(
        beans -> {
          Wiring node = started(beans);
          byte[] lines =
              bytes(
                  """
 {"type": "FeatureCollection", "features": [%s, %s]}"""
                      .formatted(feature("x", 60), feature("y", 60)));
          byte[] list =
              bytes("id,name,latitude,longitude,role\nS1,One,38,14,wayside\nS2,Two,39,140,remote");
          apply(node, ImportKind.SEGMENTS, lines);
          apply(node, ImportKind.STATIONS, list);
          Segment set =
              new Segment("x", "Viaduct", "Main", segments(node).get(0).path(), 20.0, List.of());
          Station moved = new Station("S1", "One", SOUTH, Station.Role.WAYSIDE, null, null, null);
          node.get(StoredSegments.class).correct(WHO, segments(node).get(0), set);
          node.get(Stations.class)
              .correct(WHO, node.get(ReferenceData.class).stations().get(0), moved);
          node.get(Stations.class).withdraw(WHO, node.get(ReferenceData.class).stations().get(1));
          node.get(StoredSegments.class).withdraw(WHO, segments(node).get(1));
          beans.settle();
          Stream.of(migration.substring(migration.indexOf("DELETE")).strip().split(";"))
              .forEach(sql -> beans.entities().createNativeQuery(sql).executeUpdate());

          apply(node, ImportKind.SEGMENTS, lines);
          apply(node, ImportKind.STATIONS, list);

          assertThat(segments(node)).containsExactly(set);
          assertThat(node.get(ReferenceData.class).stations()).containsExactly(moved);
          assertThat(node.get(StoredSegments.class).withdrawn())
              .extracting(Segment::id)
              .containsExactly("y");
        });
  }

  private static void assertStale(ThrowingCallable edit, String whatChanged) {
    assertThatThrownBy(edit)
        .isInstanceOf(StaleEditException.class)
        .hasMessageContaining(whatChanged);
  }

  private static List<Segment> segments(Wiring node) {
    return node.get(ReferenceData.class).segments().all();
  }

  private static byte[] segmentFile(int limitGal) {
    return bytes(feature("x", limitGal));
  }

  private static String feature(String id, int limitGal) {
    return """
        {"type": "Feature", "properties": {"id": "%s", "limit_gal": %d},
         "geometry": {"type": "LineString", "coordinates": [[140, 38], [140, 38.1]]}}"""
        .formatted(id, limitGal);
  }
}
