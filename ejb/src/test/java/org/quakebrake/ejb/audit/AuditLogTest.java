package org.quakebrake.ejb.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.ejb.storage.TestDatabase;

class AuditLogTest {
  private static final Instant NOON = Instant.parse("2001-03-10T12:00:00Z");

  @ParameterizedTest
  @EnumSource
  void theDatabaseRefusesEveryWayOfChangingAnEntry(TestDatabase database) throws SQLException {
    String id = UUID.randomUUID().toString();
    String forged = "VALUES ('" + id + "', CURRENT_TIMESTAMP, 'someone else', '', '', '')";
    List<String> edits =
        List.of(
            "UPDATE audit_entry SET who = 'someone else'",
            "DELETE FROM audit_entry",
            "TRUNCATE TABLE audit_entry",
            database == TestDatabase.H2
                ? "MERGE INTO audit_entry KEY (id) " + forged
                : "INSERT INTO audit_entry "
                    + forged
                    + " ON CONFLICT (id) DO UPDATE SET who = 'someone else'");
    try (Connection connection = database.source().getConnection();
        Statement sql = connection.createStatement()) {
      sql.execute(
          "INSERT INTO audit_entry VALUES ('"
              + id
              + "', CURRENT_TIMESTAMP, 'desk', 'test.keep', '', '')");

      for (String edit : edits) {
        assertThatThrownBy(() -> sql.execute(edit), edit)
            .isInstanceOf(SQLException.class)
            .hasMessageFindingMatch("the audit log is append-only|Cannot truncate");
      }

      try (ResultSet kept =
          sql.executeQuery("SELECT who FROM audit_entry WHERE id = '" + id + "'")) {
        assertThat(kept.next()).isTrue();
        assertThat(kept.getString(1)).isEqualTo("desk");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anActionReportedTwiceIsLoggedOnceWhateverItsNoteHolds(TestDatabase database) {
    database.run(
        beans -> {
          AuditLog log = beans.get(AuditLog.class);
          for (int report = 0; report < 2; report++) {
            log.record("twice", NOON, "desk", "twice.stop", "a~b", "点検\0中");
            beans.settle();
          }

          assertThat(log.find(AuditSearch.ofActions("twice."), 0, 10))
              .containsExactly(new AuditEntry(NOON, "desk", "twice.stop", "a~b", "点検\uFFFD中"));
        });
  }

  @ParameterizedTest
  @EnumSource
  void aSearchTakesItsTextLiterallyAndGivesTheNewestFirst(TestDatabase database) {
    database.run(
        beans -> {
          AuditLog log = beans.get(AuditLog.class);
          log.record("1", NOON, "Day-Desk", "search.stop", "first", "100% sure");
          log.record(
              "2", NOON.plusSeconds(60), "night-desk", "search.release", "second", "it's clear");
          beans.settle();
          Function<AuditSearch, List<String>> found =
              search -> log.find(search, 0, 10).stream().map(AuditEntry::subject).toList();

          assertThat(found.apply(AuditSearch.ofActions("search.")))
              .containsExactly("second", "first");
          assertThat(
                  found.apply(
                      new AuditSearch(List.of("day-DESK"), List.of(), "search.", null, null)))
              .containsExactly("first");
          assertThat(found.apply(new AuditSearch(List.of("%"), List.of(), "search.", null, null)))
              .containsExactly("first");
          assertThat(found.apply(new AuditSearch(List.of("'"), List.of(), "search.", null, null)))
              .containsExactly("second");
          assertThat(
                  found.apply(
                      new AuditSearch(
                          List.of(""), List.of(), "search.", NOON, NOON.plusSeconds(60))))
              .containsExactly("first");
          assertThat(log.count(AuditSearch.ofActions("search."))).isEqualTo(2);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aSearchFindsAnyWidthAndDashAndTheActionsThatItNames(TestDatabase database) {
    database.run(
        beans -> {
          AuditLog log = beans.get(AuditLog.class);
          log.record("1", NOON, "desk", "typed.stop", "first", "福島 – 白石蔵王、Ｐｉｅｒ１２");
          log.record("2", NOON, "desk", "typed.release", "second", "レール 34");
          beans.settle();
          BiFunction<String, List<String>, List<String>> found =
              (text, actions) ->
                  log
                      .find(new AuditSearch(List.of(text), actions, "typed.", null, null), 0, 9)
                      .stream()
                      .map(AuditEntry::subject)
                      .toList();

          assertThat(List.of("福島-白石", "福島ー白石", "pier 12"))
              .allSatisfy(
                  text -> assertThat(found.apply(text, List.of())).containsExactly("first"));
          assertThat(found.apply("ﾚｰﾙ　３４", List.of())).containsExactly("second");
          assertThat(found.apply("手動解除", List.of("typed.release"))).containsExactly("second");
          assertThat(found.apply("pier 13", List.of())).isEmpty();
        });
  }
}
