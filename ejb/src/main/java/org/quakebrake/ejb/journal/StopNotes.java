package org.quakebrake.ejb.journal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.node.QuietLog;
import org.quakebrake.formats.account.PrivateFile;
import org.quakebrake.formats.input.Json;

/**
 * A file in the home with the journal lines of the newest stops, until the broker has confirmed
 * them. The broker needs some milliseconds to write a message, and a crash in those would otherwise
 * forget a stop that train control has already had. Nobody waits for the file.
 */
final class StopNotes {
  static final String FILE_NAME = "unconfirmed-stops.jsonl";

  private static final QuietLog LOG = new QuietLog(StopNotes.class);
  private static final byte[] CLEAR = {};

  /** With a disk that hangs, further notes are left out; the journal still has their lines. */
  private static final int LIMIT = 1000;

  private final Path file;
  private final BlockingQueue<byte[]> unwritten = new LinkedBlockingQueue<>(LIMIT);
  private boolean empty;

  StopNotes(Path home) {
    file = home.resolve(FILE_NAME);
  }

  /**
   * What the last run left; the first run makes the file. A line that its end cut short is passed
   * over.
   */
  List<JournalLine> read() {
    List<JournalLine> lines = new ArrayList<>();
    try {
      if (!Files.exists(file)) {
        PrivateFile.write(file, "");
      }
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      for (String note : text.lines().filter(line -> !line.isEmpty()).toList()) {
        try {
          lines.addAll(Json.read(FILE_NAME, note, Batch.class).lines());
        } catch (BadInputException cutShort) {
          LOG.dropped(cutShort);
        }
      }
    } catch (IOException e) {
      LOG.failed(file + " cannot be read, so a stop just before a crash may be forgotten", e);
    }
    return lines;
  }

  synchronized void add(Batch batch) {
    empty = false;
    // The break comes first, so that a line that was cut short does not spoil the next.
    unwritten.offer(("\n" + Json.write(batch)).getBytes(StandardCharsets.UTF_8));
  }

  synchronized void clear() {
    if (!empty) {
      empty = true;
      unwritten.clear();
      unwritten.add(CLEAR);
    }
  }

  /** Waits for the next change, and makes it. */
  void writeNext() throws InterruptedException {
    byte[] note = unwritten.take();
    try (OutputStream out = new FileOutputStream(file.toFile(), note.length > 0)) {
      out.write(note);
    } catch (IOException e) {
      LOG.failed(file + " cannot be written, so a stop just before a crash may be forgotten", e);
    }
  }
}
