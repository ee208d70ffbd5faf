package org.quakebrake.ejb.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.quakebrake.formats.input.Json;

/**
 * Migration V5_2: unpacks into columns the JSON documents in which release 0.1.0 kept alerts, holds
 * and triggers. It knows the two schemas and no class of the domain, so it never has to change. It
 * commits as it goes, and after a cut it goes on with the rows that are left.
 */
final class DocumentMigration implements JavaMigration {
  private static final int ROWS_A_COMMIT = 500;

  /** Each pass halves the longest chain of merged alerts. */
  private static final int MERGE_PASSES = 32;

  /** Stores one old row, whose document is given beside it. */
  private interface Unpacker {
    void unpack(Connection connection, ResultSet old, JsonNode document) throws SQLException;
  }

  @Override
  public MigrationVersion getVersion() {
    return MigrationVersion.fromVersion("5.2");
  }

  @Override
  public String getDescription() {
    return "unpack the documents";
  }

  @Override
  public @Nullable Integer getChecksum() {
    return null;
  }

  @Override
  public boolean canExecuteInTransaction() {
    return false;
  }

  @Override
  public void migrate(Context context) throws SQLException {
    Connection connection = context.getConnection();
    boolean autoCommit = connection.getAutoCommit();
    connection.setAutoCommit(false);
    try {
      unpack(connection, "alerts", "alert", DocumentMigration::alert);
      unpack(connection, "holds", "segment_hold", DocumentMigration::hold);
      unpack(connection, "triggers", "station_trigger", DocumentMigration::trigger);
      followMerges(connection);
    } finally {
      connection.rollback();
      connection.setAutoCommit(autoCommit);
    }
  }

  private static void unpack(Connection connection, String from, String to, Unpacker unpacker)
      throws SQLException {
    String left =
        """
        SELECT * FROM %s source WHERE source.id > ? AND NOT EXISTS (
          SELECT 1 FROM %s done WHERE done.id = source.id AND done.revision = source.revision)
        ORDER BY source.id FETCH FIRST %s ROWS ONLY"""
            .formatted(from, to, ROWS_A_COMMIT);
    try (PreparedStatement query = connection.prepareStatement(left)) {
      String last = "";
      String before;
      do {
        before = last;
        query.setString(1, before);
        try (ResultSet old = query.executeQuery()) {
          while (old.next()) {
            last = old.getString("id");
            String row = "row " + last + " of the table " + from;
            unpacker.unpack(
                connection, old, Json.read(row, old.getString("document"), JsonNode.class));
          }
        }
        connection.commit();
      } while (!last.equals(before));
    }
  }

  private static void alert(Connection connection, ResultSet old, JsonNode alert)
      throws SQLException {
    String id = old.getString("id");
    if (alert.hasNonNull("merged_into")) {
      new UnpackedRow(alert).text("id", "/merged_into").insertIfAbsent(connection, "alert");
    }
    new UnpackedRow(alert)
        .value("revision", old.getLong("revision"))
        .time("opened", "/opened")
        .time("updated", "/updated")
        .name("state", "/state")
        .name("reason", "/reason")
        .text("merged_into", "/merged_into")
        .text("survivor_id", "/merged_into")
        .number("damage_radius_km", "/damage_radius_km")
        .time("estimated", "/estimate/at")
        .time("origin", "/estimate/origin")
        .number("latitude", "/estimate/epicentre/latitude")
        .number("longitude", "/estimate/epicentre/longitude")
        .number("depth_km", "/estimate/depth_km")
        .number("magnitude", "/estimate/magnitude")
        .number("uncertainty_km", "/estimate/uncertainty_km")
        .number("magnitude_uncertainty", "/estimate/magnitude_uncertainty")
        .count("stations", "/estimate/stations")
        .text("warning_event", "/warning/event")
        .text("warning_product", "/warning/product")
        .count("warning_serial", "/warning/serial")
        .time("warning_issued", "/warning/issued")
        .flag("warning_cancelled", "/warning/cancelled")
        .flag("warning_drill", "/warning/drill")
        .time("warning_origin", "/warning/origin")
        .number("warning_latitude", "/warning/epicentre/latitude")
        .number("warning_longitude", "/warning/epicentre/longitude")
        .number("warning_depth_km", "/warning/depth_km")
        .number("warning_magnitude", "/warning/magnitude")
        .flag("warning_assumed", "/warning/assumed")
        .number("warning_intensity", "/warning/intensity")
        .update(connection, "alert", id);
    for (int i = 0; i < alert.path("picks").size(); i++) {
      detection(alert.path("picks").get(i))
          .value("alert_id", id)
          .value("ordinal", i)
          .insert(connection, "alert_pick");
    }
    for (int i = 0; i < alert.path("trains").size(); i++) {
      new UnpackedRow(alert.path("trains").get(i))
          .value("alert_id", id)
          .value("ordinal", i)
          .text("trip", "/trip")
          .text("name", "/name")
          .text("segment_id", "/segment")
          .number("latitude", "/position/latitude")
          .number("longitude", "/position/longitude")
          .number("speed_km_h", "/speed_km_h")
          .number("seconds_to_s", "/seconds_to_s")
          .number("speed_at_s_km_h", "/speed_at_s_km_h")
          .insert(connection, "alert_train");
    }
  }

  private static void hold(Connection connection, ResultSet old, JsonNode hold)
      throws SQLException {
    String id = old.getString("id");
    new UnpackedRow(hold)
        .value("id", id)
        .value("revision", old.getLong("revision"))
        .text("segment_id", "/segment")
        .text("alert_id", "/alert")
        .name("reason", "/reason")
        .time("began", "/began")
        .text("finding", "/evidence/finding")
        .json("facts", "/evidence/facts")
        .time("s_arrival", "/s_arrival")
        .number("predicted_gal", "/predicted_gal")
        .flag("manual", "/manual")
        .text("measured_by", "/measured/station")
        .number("measured_gal", "/measured/peak_gal")
        .number("measured_intensity", "/measured/intensity")
        .number("measured_si_kine", "/measured/si_kine")
        .flag("measured_at_limit", "/measured/at_limit")
        .flag("measured_clipped", "/measured/clipped")
        .name("measured_inspection", "/measured/inspection")
        .time("lifted", "/lift/at")
        .name("lift_reason", "/lift/reason")
        .text("lift_finding", "/lift/evidence/finding")
        .json("lift_facts", "/lift/evidence/facts")
        .text("lifted_by", "/lift/by")
        .insert(connection, "segment_hold");
    for (int i = 0; i < hold.path("reviews").size(); i++) {
      new UnpackedRow(hold.path("reviews").get(i))
          .value("hold_id", id)
          .value("ordinal", i)
          .name("release_rule", "/rule")
          .flag("lifts", "/lifts")
          .text("finding", "/evidence/finding")
          .json("facts", "/evidence/facts")
          .insert(connection, "hold_review");
    }
    boolean owed = hold.at("/lift/inspection_owed").asBoolean();
    if (owed || hold.path("lift").hasNonNull("inspection")) {
      new UnpackedRow(hold)
          .value("id", id)
          .value("hold_id", id)
          .text("alert_id", "/alert")
          .text("segment_id", "/segment")
          .value("state", owed ? "OWED" : "RECORDED")
          .text("recorded_by", "/lift/by")
          .text("report", "/lift/inspection")
          .insert(connection, "inspection");
    }
  }

  private static void trigger(Connection connection, ResultSet old, JsonNode detection)
      throws SQLException {
    detection(detection)
        .value("id", old.getString("id"))
        .value("revision", old.getLong("revision"))
        .value("alert_id", old.getString("alert_id"))
        .value("marked_by", old.getString("marked_by"))
        .insert(connection, "station_trigger");
  }

  private static UnpackedRow detection(JsonNode detection) {
    OffsetDateTime onset = OffsetDateTime.parse(detection.path("onset").asText());
    return new UnpackedRow(detection)
        .text("station_id", "/station")
        .time("reported", "/at")
        .value("onset", onset.truncatedTo(ChronoUnit.MICROS))
        .value("onset_nanos", onset.getNano() % 1000)
        .name("verdict", "/verdict")
        .number("predicted_gal", "/predicted_gal")
        .time("s_arrival", "/s_arrival")
        .json("noise_tests", "/tests")
        .number("window_s", "/estimate/window_s")
        .number("distance_km", "/estimate/distance_km")
        .number("magnitude", "/estimate/magnitude")
        .number("magnitude_per_decade", "/estimate/magnitude_per_decade")
        .number("back_azimuth_deg", "/estimate/back_azimuth_deg")
        .number("envelope_a", "/estimate/envelope_a")
        .number("envelope_b", "/estimate/envelope_b");
  }

  private static void followMerges(Connection connection) throws SQLException {
    String onward =
        """
        UPDATE alert SET survivor_id = (SELECT s.survivor_id FROM alert s WHERE s.id = alert.survivor_id)
        WHERE survivor_id IN (SELECT s.id FROM alert s WHERE s.survivor_id IS NOT NULL)""";
    try (Statement sql = connection.createStatement()) {
      int passes = 0;
      while (passes < MERGE_PASSES && sql.executeUpdate(onward) > 0) {
        passes++;
      }
    }
    connection.commit();
  }
}
