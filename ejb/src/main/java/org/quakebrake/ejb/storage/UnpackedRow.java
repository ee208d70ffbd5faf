package org.quakebrake.ejb.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row that a migration fills from a JSON document, column by column and by JSON pointer. */
final class UnpackedRow {
  private final JsonNode document;
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  UnpackedRow(JsonNode document) {
    this.document = document;
  }

  UnpackedRow value(String column, @Nullable Object value) {
    values.put(column, value);
    return this;
  }

  UnpackedRow text(String column, String pointer) {
    return read(column, pointer, node -> StorableText.of(node.asText()));
  }

  /** An enum, which JSON may spell in lower case. */
  UnpackedRow name(String column, String pointer) {
    return read(column, pointer, node -> node.asText().toUpperCase(Locale.ROOT));
  }

  UnpackedRow time(String column, String pointer) {
    return read(column, pointer, node -> OffsetDateTime.parse(node.asText()));
  }

  /** JSON has NaN and the infinities as text. */
  UnpackedRow number(String column, String pointer) {
    return read(column, pointer, node -> Double.valueOf(node.asText()));
  }

  UnpackedRow count(String column, String pointer) {
    return read(column, pointer, JsonNode::asInt);
  }

  UnpackedRow flag(String column, String pointer) {
    return read(column, pointer, JsonNode::asBoolean);
  }

  UnpackedRow json(String column, String pointer) {
    return read(column, pointer, JsonNode::toString);
  }

  void insert(Connection connection, String table) throws SQLException {
    execute(
        connection,
        "INSERT INTO %s (%s) VALUES (%s)"
            .formatted(
                table,
                String.join(", ", values.keySet()),
                String.join(", ", Collections.nCopies(values.size(), "?"))));
  }

  void insertIfAbsent(Connection connection, String table) throws SQLException {
    try (PreparedStatement query =
        connection.prepareStatement("SELECT 1 FROM " + table + " WHERE id = ?")) {
      query.setObject(1, values.get("id"));
      try (ResultSet found = query.executeQuery()) {
        if (!found.next()) {
          insert(connection, table);
        }
      }
    }
  }

  void update(Connection connection, String table, String id) throws SQLException {
    String columns = String.join(" = ?, ", values.keySet());
    value("id", id)
        .execute(connection, "UPDATE %s SET %s = ? WHERE id = ?".formatted(table, columns));
  }

  private UnpackedRow read(String column, String pointer, Function<JsonNode, Object> as) {
    JsonNode node = document.at(pointer);
    return value(column, node.isMissingNode() || node.isNull() ? null : as.apply(node));
  }

  private void execute(Connection connection, String sql) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      int index = 1;
      for (Object value : values.values()) {
        statement.setObject(index++, value);
      }
      statement.executeUpdate();
    }
  }
}
