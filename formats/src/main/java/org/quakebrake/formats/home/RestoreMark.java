package org.quakebrake.formats.home;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quakebrake.formats.account.PrivateFile;

/**
 * Says that the database came from a backup, and so lacks any stop that was ordered later. For the
 * embedded database it is a file in the home. For PostgreSQL it is an empty table, since any of
 * several nodes may be the first to decide.
 */
public final class RestoreMark {
  public static final String TABLE = "restored_from_backup";

  private RestoreMark() {}

  public static Path file(Path home) {
    return home.resolve("restored-from-backup");
  }

  public static void place(Path home) throws IOException {
    PrivateFile.write(file(home), "The next start stops every segment, and then removes this.\n");
  }

  /** Where that cannot be told, the careful answer is yes. */
  public static boolean isIn(Path home) {
    return !Files.notExists(file(home));
  }
}
