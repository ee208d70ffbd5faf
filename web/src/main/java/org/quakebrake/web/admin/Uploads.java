package org.quakebrake.web.admin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.primefaces.model.file.UploadedFile;
import org.quakebrake.formats.input.Limits;

/** Files that a page receives. */
final class Uploads {
  private Uploads() {}

  static byte[] bytesOf(UploadedFile file, int limitBytes) {
    if (file.getSize() > limitBytes) {
      throw Limits.tooLarge(file.getFileName(), limitBytes);
    }
    try (InputStream in = file.getInputStream()) {
      return Limits.read(file.getFileName(), in, limitBytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
