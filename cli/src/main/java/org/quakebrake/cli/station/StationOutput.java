package org.quakebrake.cli.station;

import java.io.PrintWriter;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.quakebrake.core.contact.ContactState;
import org.quakebrake.core.control.Order;
import org.quakebrake.formats.input.Json;

/** Prints on threads of its own, so that a reader who has stopped reading delays nothing. */
final class StationOutput implements AutoCloseable {
  private static final int MOST_WAITING = 1000;
  private static final long LAST_LINES_S = 5;

  /** One line of {@code --json}. */
  record Change(double atS, Order.Kind kind, String reason) {}

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private final Clock clock;
  private final ThreadPoolExecutor outLines = printer();
  private final ThreadPoolExecutor errLines = printer();
  private ContactState.Kind shown = ContactState.Kind.WAITING;
  private boolean toldOfReset;

  StationOutput(PrintWriter out, PrintWriter err, boolean json, Clock clock) {
    this.out = out;
    this.err = err;
    this.json = json;
    this.clock = clock;
  }

  void log(String line) {
    print(errLines, err, clock.instant().truncatedTo(ChronoUnit.SECONDS) + " " + line);
  }

  /**
   * Prints a stop when the contact opens, and for an earthquake even if it was open already, and a
   * release when it closes after a stop. Its first closing is no release.
   */
  void show(ContactState state, double atS) {
    boolean stopShown = shown == ContactState.Kind.FAULT || shown == ContactState.Kind.EARTHQUAKE;
    boolean line =
        switch (state.kind()) {
          case WAITING -> false;
          case CLOSED -> stopShown;
          case FAULT -> !stopShown;
          case EARTHQUAKE -> shown != ContactState.Kind.EARTHQUAKE;
        };
    if (line) {
      Order.Kind kind = state.closed() ? Order.Kind.RELEASE : Order.Kind.STOP;
      Change change = new Change(Math.round(atS * 1000) / 1000.0, kind, state.reason());
      print(outLines, out, json ? Json.write(change) : inWords(state, atS));
    } else if (state.needsReset() && !toldOfReset) {
      log("The contact stays open until 'quakebrake station --reset': " + state.reason());
    } else {
      log(inWords(state, atS).strip());
    }
    toldOfReset = state.needsReset();
    shown =
        state.kind() == ContactState.Kind.WAITING && stopShown
            ? ContactState.Kind.FAULT
            : state.kind();
  }

  @Override
  public void close() {
    try {
      for (ThreadPoolExecutor lines : List.of(outLines, errLines)) {
        lines.shutdown();
        if (!lines.awaitTermination(LAST_LINES_S, TimeUnit.SECONDS)) {
          lines.shutdownNow();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String inWords(ContactState state, double atS) {
    return String.format(
        Locale.ROOT,
        "%8.2f s: contact %s, %s%s",
        atS,
        state.closed() ? "closed" : "open",
        state.reason(),
        state.needsReset() ? ", until a reset" : "");
  }

  private static void print(ThreadPoolExecutor lines, PrintWriter writer, String line) {
    lines.execute(
        () -> {
          writer.println(line);
          writer.flush();
        });
  }

  private static ThreadPoolExecutor printer() {
    return new ThreadPoolExecutor(
        1,
        1,
        0,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(MOST_WAITING),
        task -> {
          Thread thread = new Thread(task, "output");
          thread.setDaemon(true);
          return thread;
        },
        new ThreadPoolExecutor.DiscardOldestPolicy());
  }
}
