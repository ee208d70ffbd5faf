package org.quakebrake.formats.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.station.Frame;

/** All that reading a folder gives, with the messages in English. */
record ReadFolder(List<Recording> records, List<String> problems, List<String> notes) {
  static ReadFolder of(Path folder) {
    ReadFolder read = new ReadFolder(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Recordings.read(
        List.of(folder),
        read.records()::add,
        problem -> read.problems().add(problem.getMessage()),
        note -> read.notes().add(note.toString()));
    return read;
  }

  /** The one record, of a folder that gives no problem. */
  Frame only() {
    assertThat(problems).isEmpty();
    assertThat(records).hasSize(1);
    return records.get(0).samples();
  }
}
