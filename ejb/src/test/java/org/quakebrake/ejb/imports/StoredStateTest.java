package org.quakebrake.ejb.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.SegmentVersions;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.engine.StoredState;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.storage.RestoredDatabase;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.ejb.timetable.Amendments;
import org.quakebrake.formats.home.RestoreMark;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.testing.Feed;

/** What a node that has only just started has in hand when its engine recovers. */
class StoredStateTest extends ReferenceFixture {
  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void theHoldsComeOnlyWithTheTimetableAndItsAmendments(TestDatabase database) {
    Instant morning = Instant.parse("2098-03-09T21:05:00Z");
    database.run(
        beans -> {
          Wiring before = started(beans);
          byte[] feed = Feed.line(SOUTH, "a", "b").trip("local", "a 06:00", "b 06:10").zip();
          apply(before, ImportKind.TIMETABLE, feed);
          before
              .get(Amendments.class)
              .add(
                  WHO,
                  new ExtraTrain(
                      "1",
                      "Special",
                      "b",
                      "a",
                      morning.minusSeconds(60),
                      morning.plusSeconds(600)));
          Wiring restarted = launched(database, beans);
          ReferenceData railway = restarted.get(ReferenceData.class);
          assertThat(railway.timetable()).isEmpty();

          assertThat(restarted.get(StoredState.class).read().fromBackup()).isFalse();

          assertThat(railway.traffic().trainsAt(morning)).hasSize(2);
        });
  }

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void aRestoreIsToldAtEachStartUntilItsHoldsAreStored(TestDatabase database)
      throws IOException, SQLException {
    if (database == TestDatabase.H2) {
      RestoreMark.place(new Node().home());
    } else {
      try (Connection connection = database.source().getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute("create table " + RestoreMark.TABLE + " ()");
      }
    }
    database.run(
        beans -> {
          StoredState state = launched(database, beans).get(StoredState.class);
          assertThat(state.read().fromBackup()).isTrue();
          assertThat(state.read().fromBackup()).isTrue();

          state.restoreIsSafe();

          assertThat(state.read().fromBackup()).isFalse();
        });
  }

  private static Wiring launched(TestDatabase database, TestDatabase.Beans beans) {
    beans.settle();
    Wiring node = new Wiring(beans.entities());
    node.get(Imports.class);
    node.get(Amendments.class);
    node.get(Situations.class)
        .publish(
            "session",
            new Situation(
                Instant.EPOCH,
                Status.EXERCISE,
                true,
                List.of(),
                List.of(),
                List.of(),
                0,
                SegmentVersions.NONE,
                0));
    try {
      Field source = RestoredDatabase.class.getDeclaredField("source");
      source.setAccessible(true);
      source.set(node.get(RestoredDatabase.class), database.source());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return node;
  }
}
