package org.quakebrake.ejb.imports;

import java.util.Map;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.input.Limits;

/**
 * A file to import.
 *
 * @param adding whether its segments join those that are there, in place of replacing them
 * @param overwriting whether the file also undoes what was corrected or withdrawn by hand
 * @param settings the values that differ from the server's for this import alone
 */
public record Upload(
    ImportKind kind,
    String name,
    byte[] bytes,
    boolean adding,
    boolean overwriting,
    Map<String, String> settings) {
  /** The largest file that this node takes. */
  public static int mostBytes() {
    return Math.min(Limits.UPLOAD_BYTES, Limits.fileBytes());
  }

  public static Upload of(ImportKind kind, String name, byte[] bytes) {
    return new Upload(
        kind, name.isBlank() ? "upload" : Text.oneLine(name), bytes, false, false, Map.of());
  }

  public Upload adding(boolean toTheRest) {
    return new Upload(kind, name, bytes, toTheRest, overwriting, settings);
  }

  public Upload overwriting(boolean handEdits) {
    return new Upload(kind, name, bytes, adding, handEdits, settings);
  }

  public Upload with(Map<String, String> overrides) {
    return new Upload(kind, name, bytes, adding, overwriting, Map.copyOf(overrides));
  }
}
