package org.quakebrake.cli.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Watches the file whose time a working node changes every second. It counts its own looks, so that
 * neither a step of the clock nor a pause of the whole machine passes for a stall.
 */
final class ProgressWatch {
  private final Path sign;
  private long seen;
  private int looksUnchanged;

  ProgressWatch(Path run) throws IOException {
    sign = Files.createFile(run.resolve("progress"));
  }

  /** Looks again, and says at how many looks in a row nothing has changed. */
  int look() {
    long time = sign.toFile().lastModified();
    // A node cannot touch a file that is gone or on a disk that has failed, and must go on.
    looksUnchanged = time == seen && sign.toFile().canWrite() ? looksUnchanged + 1 : 0;
    seen = time;
    return looksUnchanged;
  }
}
