package org.quakebrake.ejb.imports;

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
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.SegmentVersions;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.ejb.timetable.Amendments;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.imports.ImportReport;

/** Nodes on a test database, and the files that they import. */
abstract class ReferenceFixture {
  static final Editor WHO = Editor.program("ada");
  static final Position SOUTH = new Position(38, 140);
  static final String CATALOGUE =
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

  Wiring started(TestDatabase.Beans beans) {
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

  static ImportReport apply(Wiring node, ImportKind kind, byte[] file) {
    return node.get(Imports.class).apply(WHO, Upload.of(kind, "file", file), share -> {});
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
