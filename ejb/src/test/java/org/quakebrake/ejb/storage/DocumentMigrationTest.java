package org.quakebrake.ejb.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.alert.AlertFilter;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.journal.JournalStore;
import org.quakebrake.ejb.trigger.Trigger;
import org.quakebrake.ejb.trigger.TriggerFilter;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.formats.input.Json;

/** Rows that release 0.1.0 wrote must read the same from columns as from their documents. */
class DocumentMigrationTest {
  private static final int MORE_TRIGGERS = 520;
  private static final String TIME = "TIMESTAMP WITH TIME ZONE '2026-03-10 02:00:00+00'";

  @ParameterizedTest
  @CsvSource({"H2,ERROR", "H2,KILL", "POSTGRESQL,ERROR", "POSTGRESQL,KILL"})
  void aMigrationThatIsCutOffAgainAndAgainLosesNothing(
      TestDatabase database, FailingDataSource.Failure failure) throws Exception {
    DataSource source = released(database, "cut_" + failure.ordinal());
    ReleasedRecord before = ReleasedRecord.in(source);

    for (Map.Entry<String, Integer> cut :
        List.of(
            Map.entry("CREATE TABLE IF NOT EXISTS inspection", 0),
            Map.entry("INSERT INTO segment_order", 0),
            Map.entry("INSERT INTO alert_train", 2),
            Map.entry("INSERT INTO inspection", 1),
            Map.entry("INSERT INTO station_trigger", MORE_TRIGGERS - 10),
            Map.entry("DROP TABLE IF EXISTS holds", 0))) {
      DataSource failing = FailingDataSource.at(source, cut.getKey(), cut.getValue(), failure);
      assertThatThrownBy(() -> Schema.migrate(failing), cut.getKey())
          .isInstanceOf(RuntimeException.class);
    }
    Schema.migrate(source);

    database.run(source, before::check);
  }

  @ParameterizedTest
  @EnumSource
  void mergesAHoldWithNoAlertAndOddValuesComeOverToo(TestDatabase database) throws Exception {
    DataSource source = released(database, "odd");
    execute(
        source,
        List.of(
            mergedAlert("a", "\"b\""),
            mergedAlert("b", "\"c\""),
            mergedAlert("c", "\"d\""),
            mergedAlert("d", "null"),
            mergedAlert("e", "\"never-stored\""),
            liftedHold("of-a", "a"),
            liftedHold("orphan", "lost")));

    Schema.migrate(source);

    database.run(
        source,
        beans -> {
          Alerts alerts = beans.get(Alerts.class);
          Holds holds = beans.get(Holds.class);
          assertThat(alerts.find("a").orElseThrow().mergedInto()).isEqualTo("b");
          assertThat(alerts.withMerged(List.of("d"))).containsExactlyInAnyOrder("a", "b", "c", "d");
          assertThat(alerts.find("lost")).isEmpty();
          assertThat(alerts.search(new AlertFilter(null, null, List.of("x~y"), null, null), 0, 9))
              .extracting(Alert::id)
              .containsExactly("d");
          assertThat(holds.ofAlert("d")).extracting(Hold::id).containsExactly("of-a");
          Hold orphan = holds.ofAlert("lost").get(0);
          assertThat(orphan.predictedGal()).isInfinite();
          assertThat(orphan.lift().inspection()).isEqualTo("pier\uFFFD7");
        });
  }

  /** What the old tables say. */
  private record ReleasedRecord(
      List<Alert> alerts, List<Hold> holds, List<Trigger> triggers, long revision) {
    static ReleasedRecord in(DataSource source) throws SQLException {
      return new ReleasedRecord(
          rows(source, "alerts", row -> document(row, Alert.class)),
          rows(source, "holds", row -> document(row, Hold.class)),
          rows(
              source,
              "triggers",
              row ->
                  new Trigger(
                      row.getString("id"),
                      document(row, Detection.class),
                      row.getString("alert_id"),
                      row.getString("marked_by"))),
          rows(source, "orders", row -> row.getLong("revision")).stream()
              .max(Long::compare)
              .orElseThrow());
    }

    void check(TestDatabase.Beans beans) {
      Alerts stored = beans.get(Alerts.class);
      assertThat(stored.search(new AlertFilter(null, null, null, null, null), 0, 9))
          .hasSize(2)
          .containsExactlyInAnyOrderElementsOf(alerts);
      assertThat(alerts.stream().flatMap(alert -> stored.estimates(alert.id()).stream()))
          .hasSize(23);
      assertThat(
              beans.get(Holds.class).during(Instant.EPOCH, Instant.parse("2100-01-01T00:00:00Z")))
          .hasSize(14)
          .containsExactlyInAnyOrderElementsOf(holds);
      assertThat(beans.get(Orders.class).search(null, null, 0, 99)).hasSize(19);
      assertThat(beans.get(Triggers.class).search(TriggerFilter.ALL, 0, 999))
          .containsExactlyInAnyOrderElementsOf(triggers);
      JournalStore.Recovery recovery = beans.get(JournalStore.class).recover();
      assertThat(recovery.revision()).isGreaterThanOrEqualTo(revision);
      assertThat(recovery.recovered().holds())
          .filteredOn(hold -> !hold.stands())
          .extracting(Hold::segment)
          .containsExactly("pine~rowan", "rowan~willow");
    }
  }

  private interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static <T> List<T> rows(DataSource source, String table, RowReader<T> reader)
      throws SQLException {
    List<T> all = new ArrayList<>();
    try (Connection connection = source.getConnection();
        PreparedStatement query = connection.prepareStatement("SELECT * FROM " + table);
        ResultSet row = query.executeQuery()) {
      while (row.next()) {
        all.add(reader.read(row));
      }
    }
    return all;
  }

  private static <T> T document(ResultSet row, Class<T> type) throws SQLException {
    return Json.read("document", row.getString("document"), type);
  }

  /** The released rows, and enough marked triggers beside them for more than one commit. */
  private static DataSource released(TestDatabase database, String name)
      throws SQLException, IOException {
    DataSource source = database.empty(name);
    Schema.migrations(source).target("4.1").load().migrate();
    List<String> rows = new ArrayList<>();
    try (InputStream dump = DocumentMigrationTest.class.getResourceAsStream("record-0.1.0.sql")) {
      new String(dump.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).forEach(rows::add);
    }
    for (int i = 0; i < MORE_TRIGGERS; i++) {
      rows.add(
          """
          INSERT INTO triggers VALUES ('knock-%s', 7, 'A', %s, 'NOISE', NULL, 'admin',
          '{"type":"detection","station":"A","at":"2026-03-10T02:00:01Z","verdict":"noise",
          "onset":"2026-03-10T02:00:00.000000%03dZ","estimate":null,"predicted_gal":0.0,"s_arrival":null,
          "tests":[{"name":"a","value":"NaN","limit":2.5,"passed":false}]}')"""
              .formatted(i, TIME, i));
    }
    execute(source, rows);
    return source;
  }

  private static String mergedAlert(String id, String into) {
    return """
        INSERT INTO alerts VALUES ('%1$s', 7, %3$s, 'CLOSED', NULL, %4$s,
        '{"id":"%1$s","opened":"2026-03-10T02:00:00Z","updated":"2026-03-10T02:00:00Z","state":"closed",
        "estimate":null,"damage_radius_km":0.0,"picks":[],"warning":null,"trains":[],"reason":null,
        "merged_into":%2$s}')"""
        .formatted(id, into, TIME, !into.equals("null"));
  }

  private static String liftedHold(String id, String alert) {
    return """
        INSERT INTO holds VALUES ('%1$s', 7, 'x~y', '%2$s', %3$s, %3$s, 'DISPATCHER', FALSE,
        '{"id":"%1$s","segment":"x~y","alert":"%2$s","reason":"P_WAVE_SHAKING","began":"2026-03-10T02:00:00Z",
        "evidence":{"finding":"stop.orphan","facts":{}},"s_arrival":null,"predicted_gal":"Infinity",
        "measured":null,"manual":true,"reviews":[],"lift":{"at":"2026-03-10T02:00:00Z","reason":"DISPATCHER",
        "evidence":{"finding":"release.dispatcher","facts":{"note":"\\u0000"}},"by":"sato",
        "inspection":"pier\\u00007","inspection_owed":false}}')"""
        .formatted(id, alert, TIME);
  }

  private static void execute(DataSource source, List<String> statements) throws SQLException {
    try (Connection connection = source.getConnection();
        Statement sql = connection.createStatement()) {
      for (String statement : statements) {
        sql.addBatch(statement);
      }
      sql.executeBatch();
    }
  }
}
