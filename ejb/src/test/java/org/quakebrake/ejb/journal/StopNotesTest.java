package org.quakebrake.ejb.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Entry;

class StopNotesTest {
  @TempDir Path home;

  private static JournalLine line(long revision) {
    Order order =
        new Order(
            "order-" + revision,
            revision,
            Order.Kind.STOP,
            "福島~白石\n蔵王",
            "DISPATCHER",
            null,
            Instant.EPOCH,
            Status.ACTUAL);
    return new JournalLine(revision, new Entry.OfOrder(new Delivery(order, Instant.EPOCH, null)));
  }

  private void note(JournalLine... lines) throws InterruptedException {
    StopNotes notes = new StopNotes(home);
    notes.add(new Batch(List.of(lines), List.of()));
    notes.writeNext();
  }

  @Test
  void theNextRunFindsWhatWasNotedUntilItIsCleared() throws IOException, InterruptedException {
    assertThat(new StopNotes(home).read()).isEmpty();
    note(line(1), line(2));
    note(line(3));

    StopNotes next = new StopNotes(home);
    assertThat(next.read()).containsExactly(line(1), line(2), line(3));

    next.clear();
    next.writeNext();
    assertThat(Files.getPosixFilePermissions(home.resolve(StopNotes.FILE_NAME)))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(new StopNotes(home).read()).isEmpty();
  }

  @Test
  void aNoteCutOffAtAnyByteCostsNoOther() throws IOException, InterruptedException {
    Path file = home.resolve(StopNotes.FILE_NAME);
    note(line(1));
    int first = (int) Files.size(file);
    note(line(2));
    byte[] both = Files.readAllBytes(file);

    for (int length = first; length < both.length; length++) {
      Files.write(file, Arrays.copyOf(both, length));
      note(line(3));

      assertThat(new StopNotes(home).read()).containsExactly(line(1), line(3));
    }
  }

  @Test
  void aFileThatCannotBeWrittenOrReadStopsNothing() throws IOException, InterruptedException {
    Files.createDirectory(home.resolve(StopNotes.FILE_NAME));

    note(line(1));

    assertThat(new StopNotes(home).read()).isEmpty();
  }
}
