package org.quakebrake.cli.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.quakebrake.cli.terminal.CommandFailure;

/**
 * Carries a reset to the running program. The request is an empty file, which the program renames
 * to give its answer, so that neither needs room on the disk.
 */
final class ResetRequest {
  private static final int POLL_MS = 100;
  private static final int POLLS = 100;

  private final Path asked;
  private final Path done;
  private final Path refused;

  ResetRequest(Path folder) {
    asked = folder.resolve("reset");
    done = folder.resolve("reset.done");
    refused = folder.resolve("reset.refused");
  }

  /** Asks, waits for the answer, and tells whether the stop was ended. */
  boolean ask() throws IOException, InterruptedException {
    withdraw();
    Files.createFile(asked);
    try {
      for (int poll = 0; poll < POLLS; poll++) {
        Thread.sleep(POLL_MS);
        if (Files.exists(done) || Files.exists(refused)) {
          return Files.exists(done);
        }
      }
      throw new CommandFailure("the running station does not answer; nothing was reset");
    } finally {
      withdraw();
    }
  }

  boolean isAsked() {
    return Files.exists(asked);
  }

  void answer(boolean granted) throws IOException {
    Files.move(asked, granted ? done : refused, StandardCopyOption.REPLACE_EXISTING);
  }

  /** A request that is left lying must not answer a later earthquake. */
  void withdraw() throws IOException {
    for (Path file : List.of(asked, done, refused)) {
      Files.deleteIfExists(file);
    }
  }
}
