package org.quakebrake.formats.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.recording.Recordings;

public final class TestRecords {
  private TestRecords() {}

  /** All the records at once; the first one that cannot be read is thrown. */
  public static List<Recording> readAll(Path... paths) {
    List<Recording> all = new ArrayList<>();
    Recordings.read(
        List.of(paths),
        all::add,
        problem -> {
          throw problem;
        },
        note -> {});
    return all;
  }
}
