package org.quakebrake.analysis.drill;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/**
 * What an instructor asks for: a scenario or a stored alert, and what comes with it.
 *
 * @param scenario as {@code M,LAT,LON,DEPTH}
 * @param at the timetable's time at the start: a time of day, or a day and a time; if null, now
 * @param delayS how long after the start the earthquake begins, at least
 * @param faults each as {@link DrillFault#parse} reads it
 * @param ownTrainControl whether a train-control client acknowledges, and not the drill itself
 */
public record DrillPlan(
    @Nullable String scenario,
    @Nullable Long seed,
    @Nullable String alert,
    @Nullable String at,
    int delayS,
    List<String> faults,
    boolean ownTrainControl) {
  public static final int MOST_FAULTS = 20;

  /** The longest that a delay or a fault's time may be. */
  public static final int MOST_S = 3600;

  private static final Pattern TIME =
      Pattern.compile(
          "(?:(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)[T ]+)?(\\d\\d?):(\\d\\d)(?::(\\d\\d))?");

  /** A request may leave the faults out. */
  public DrillPlan {
    faults = Objects.requireNonNullElse(faults, List.of());
  }

  /** Refuses what can be seen to be wrong without a railway. */
  public void check() {
    if ((scenario == null) == (alert == null)) {
      throw new BadInputException(Phrase.of("drill.drill"), Phrase.of("drill.oneSource"));
    }
    if (scenario != null) {
      Scenario.parse("scenario", scenario);
    }
    if (delayS < 0 || delayS > MOST_S) {
      throw new BadInputException(Phrase.of("drill.drill"), Phrase.of("drill.delay", MOST_S));
    }
    if (faults.size() > MOST_FAULTS) {
      throw new BadInputException(Phrase.of("drill.drill"), Phrase.of("drill.faults", MOST_FAULTS));
    }
    faults.forEach(fault -> DrillFault.parse(Objects.requireNonNullElse(fault, "")));
    timetableOffset(Instant.EPOCH, ZoneOffset.UTC);
  }

  /** How far the timetable runs ahead of the clock, in a drill that starts at {@code start}. */
  public Duration timetableOffset(Instant start, ZoneId zone) {
    if (at == null) {
      return Duration.ZERO;
    }
    String text = Normalizer.normalize(at, Normalizer.Form.NFKC).strip();
    try {
      Matcher time = TIME.matcher(text);
      if (!time.matches()) {
        // A year of more than four digits has a sign.
        return Duration.between(
            start, OffsetDateTime.parse(text.replaceFirst("^[-+]", "")).withNano(0).toInstant());
      }
      IntUnaryOperator part =
          group -> Integer.parseInt(Objects.requireNonNullElse(time.group(group), "0"));
      LocalDate day =
          time.group(1) == null
              ? LocalDate.ofInstant(start, zone)
              : LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3));
      return Duration.between(
          start.atZone(zone),
          day.atTime(part.applyAsInt(4), part.applyAsInt(5), part.applyAsInt(6)).atZone(zone));
    } catch (DateTimeException e) {
      throw new BadInputException(
          Phrase.of("drill.drill"), Phrase.of("drill.time", Text.quote(text)), e);
    }
  }
}
