package org.quakebrake.ejb.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;
import org.quakebrake.formats.account.PrivateFile;
import org.quakebrake.formats.input.Json;

/** A list kept in a file of the home directory, for a start at which the database is down. */
public record HomeCopy<T>(Path file, Class<T> type) {
  private static final Logger LOG = Logger.getLogger(HomeCopy.class.getName());

  public List<T> read() {
    try {
      return Files.exists(file)
          ? List.copyOf(Json.MAPPER.readerForListOf(type).<List<T>>readValue(file.toFile()))
          : List.of();
    } catch (IOException e) {
      // The parser's own message could quote a secret.
      LOG.warning(file + " cannot be read, so only the database can give its content");
      return List.of();
    }
  }

  /** Replaces the file in one step, so that a crash or a full disk leaves the earlier copy. */
  public void write(List<T> items) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      PrivateFile.write(file, Json.write(items));
    } catch (IOException e) {
      LOG.warning(file + " cannot be written, and is out of date: " + e.getMessage());
    }
  }
}
