package org.quakebrake.formats.recording;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.Row;

/** Gathers a table's three columns of gal. A column is either full, or empty and so dead. */
final class Samples {
  private final List<Column> columns;
  private final double[][] gal = new double[3][1024];
  private final boolean[] dead = new boolean[3];
  private int length;

  Samples(Column ud, Column ns, Column ew) {
    columns = List.of(ud, ns, ew);
  }

  static void checkRate(String path, double rateHz) {
    if (!Frame.isUsableRate(rateHz)) {
      throw new BadInputException(
          path,
          Phrase.of(
              "record.unusableRate", (float) rateHz, Frame.LEAST_RATE_HZ, Frame.MOST_RATE_HZ));
    }
  }

  /** The file's name without its endings, for a record that names no station. */
  static String stationNamedBy(Archives.Member file) {
    String stem = Text.oneLine(file.name().replaceFirst("(?<=.)\\.[^.]*$", "")).strip();
    return stem.isEmpty()
        ? "record"
        : stem.substring(Math.max(0, stem.length() - Station.MAX_ID_LENGTH));
  }

  void add(Row row) {
    row.checkWidth();
    if (length == Limits.RECORD_SAMPLES) {
      throw row.problem(Phrase.of("record.tooManySamples", Limits.RECORD_SAMPLES));
    }
    for (int c = 0; c < 3; c++) {
      Column column = columns.get(c);
      boolean blank = row.isBlank(column);
      dead[c] = length == 0 ? blank : dead[c];
      if (blank != dead[c]) {
        throw row.problem(
            column,
            blank ? Phrase.of("record.sampleMissing") : Phrase.of("record.samplesMissingAbove"));
      }
      if (length == gal[c].length) {
        gal[c] = Arrays.copyOf(gal[c], 2 * length);
      }
      gal[c][length] = blank ? 0 : row.number(column, -Frame.MOST_GAL, Frame.MOST_GAL);
    }
    length++;
  }

  Frame frame(String path, String station, Instant start, double rateHz) {
    Frame frame = new Frame(station, start, rateHz, channel(0), channel(1), channel(2));
    if (frame.length() == 0) {
      throw new BadInputException(path, Phrase.of("record.noSamples"));
    }
    return frame;
  }

  private double[] channel(int c) {
    return Arrays.copyOf(gal[c], dead[c] ? 0 : length);
  }
}
