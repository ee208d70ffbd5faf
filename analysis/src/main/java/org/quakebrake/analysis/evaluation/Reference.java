package org.quakebrake.analysis.evaluation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.calibration.Label;
import org.quakebrake.analysis.calibration.Labels;
import org.quakebrake.formats.input.Column;

/** A label, with the columns that only an evaluation reads. */
public record Reference(
    Label label, @Nullable Double backAzimuthDeg, @Nullable Double sS, @Nullable Double intensity) {
  private static final Column AZIMUTH = Column.optional("back_azimuth_deg");
  private static final Column S_ONSET = Column.optional("s_s");
  private static final Column INTENSITY = Column.optional("intensity");

  /** The rows of a label file, by the names of their records' files. */
  public static Map<String, Reference> read(Path file) {
    return Labels.read(
        file,
        List.of(AZIMUTH, S_ONSET, INTENSITY),
        (label, row) ->
            new Reference(
                label,
                row.optionalNumber(AZIMUTH),
                row.optionalNumber(S_ONSET),
                row.optionalNumber(INTENSITY)));
  }
}
