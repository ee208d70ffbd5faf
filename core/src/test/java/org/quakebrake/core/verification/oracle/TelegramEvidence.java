package org.quakebrake.core.verification.oracle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.verification.oracle.Danger.Answer;
import org.quakebrake.core.verification.oracle.Happening.TelegramIn;
import org.quakebrake.core.verification.world.Episode.JmaMessage;
import org.quakebrake.core.verification.world.Episode.JmaMessage.Says;
import org.quakebrake.core.verification.world.Episode.Rupture;

/** Finds the stops that JMA's telegrams call for. Each product's newest word stands by itself. */
final class TelegramEvidence {
  private static final double ASSUMED_KM = 30;

  /** Intensity 4, which ends at about 80 gal and so may reach only a lower limit. */
  private static final double ASSUMED_INTENSITY = 3.5;

  /** Intensity 5 lower, which is over any limit that the railways here have. */
  private static final double FORECAST_INTENSITY = 4.5;

  private static final double FASTEST_S_KM_S = 4.5;

  /** The least time for which a forecast without a hypocentre stands. */
  private static final long FORECAST_MS = 10_000;

  private final List<SegmentLedger> segments;
  private final List<Rupture> quakes;
  private final Map<String, JmaMessage> newest = new HashMap<>();
  private final Map<String, Danger> dangers = new HashMap<>();

  TelegramEvidence(List<SegmentLedger> segments, List<Rupture> quakes) {
    this.segments = segments;
    this.quakes = quakes;
  }

  void take(TelegramIn in, int line) {
    JmaMessage telegram = in.telegram();
    if (telegram.says() == Says.DRILL || telegram.says() == Says.DRILL_CANCELLED) {
      return;
    }
    String word = telegram.event() + " " + telegram.product();
    JmaMessage before = newest.get(word);
    if (before != null && rank(telegram) <= rank(before)) {
      return;
    }
    newest.put(word, telegram);
    for (SegmentLedger segment : segments) {
      Danger danger = dangerIn(telegram, segment, in.ms());
      Danger standing = dangers.get(word + " " + segment.id());
      if (standing != null && !standing.withdrawn) {
        standing.withdrawn = danger == null;
      } else if (danger != null && Math.abs(in.ageS()) < StationDeliveries.LATE_S - 1) {

        boolean overruled =
            segment.first(other -> other.source.equals(danger.source) && other.overruled) != null;
        if (!overruled && in.ms() < danger.waveMs) {
          dangers.put(word + " " + segment.id(), danger);
          segment.add(danger, line);
          segment.demandStopFor(danger, 0);
        }
      }
    }
  }

  /** A cancellation may bear the serial number of the telegram that it cancels. */
  private static int rank(JmaMessage telegram) {
    return 2 * telegram.serial() + (telegram.says() == Says.CANCELLED ? 1 : 0);
  }

  private @Nullable Danger dangerIn(JmaMessage telegram, SegmentLedger segment, long ms) {
    if (telegram.says() == Says.CANCELLED) {
      return null;
    }
    Answer answer =
        quakes.stream()
            .filter(quake -> quake.name().equals(telegram.event()))
            .map(quake -> StationEvidence.answerTo(segment, quake))
            .findFirst()
            .orElse(Answer.PASSING);
    double km = segment.section.kmTo(telegram.epicentre());
    boolean assumed = telegram.says() == Says.ASSUMED_HYPOCENTRE;
    long sMs =
        telegram.originMs()
            + Math.round(1000 * Math.hypot(km, telegram.depthKm()) / FASTEST_S_KM_S);
    if (!assumed && km < 0.97 * DamageLine.km(telegram.magnitude() - 0.01, segment.limitGal())) {
      long waveMs = Math.max(sMs, telegram.issuedMs() + 2000);
      return new Danger(SafetyCheck.STOP_WARNED, telegram.event(), ms, waveMs, answer);
    }
    boolean forecast =
        telegram.area() != null
            && telegram.area().equals(segment.section.area())
            && telegram.intensity() >= FORECAST_INTENSITY;
    double least = segment.limitGal() < 80 ? ASSUMED_INTENSITY : FORECAST_INTENSITY;
    if (forecast || (assumed && km < ASSUMED_KM - 1 && telegram.intensity() >= least)) {
      long waveMs = telegram.issuedMs() + FORECAST_MS;
      return new Danger(SafetyCheck.STOP_FORECAST, telegram.event(), ms, waveMs, answer);
    }
    return null;
  }
}
