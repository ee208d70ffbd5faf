package org.quakebrake.ejb.imports;

import java.util.Map;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.input.Limits;

/**
 * A file to import.
 *
 * @param adding whether its segments join those that are there, in place of replacing them
 * @param settings the values that differ from the server's for this import alone
 */
public record Upload(
    ImportKind kind, String name, byte[] bytes, boolean adding, Map<String, String> settings) {
  /** The largest file that this node takes. */
  public static int mostBytes() {
    return Math.min(Limits.UPLOAD_BYTES, Limits.fileBytes());
  }

  public static Upload of(ImportKind kind, String name, byte[] bytes) {
    return new Upload(kind, name.isBlank() ? "upload" : Text.oneLine(name), bytes, false, Map.of());
  }

  public Upload adding(boolean toTheRest) {
    return new Upload(kind, name, bytes, toTheRest, settings);
  }

  public Upload with(Map<String, String> overrides) {
    return new Upload(kind, name, bytes, adding, Map.copyOf(overrides));
  }
}
