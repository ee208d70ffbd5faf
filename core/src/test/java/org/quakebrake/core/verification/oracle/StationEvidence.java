package org.quakebrake.core.verification.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.verification.oracle.Danger.Answer;
import org.quakebrake.core.verification.oracle.Happening.ReportIn;
import org.quakebrake.core.verification.world.Episode.Rupture;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;
import org.quakebrake.core.verification.world.Spot;
import org.quakebrake.core.verification.world.StationReport;
import org.quakebrake.core.verification.world.StationReport.Level;
import org.quakebrake.core.verification.world.StationReport.PWave;
import org.quakebrake.core.verification.world.TrueWave;

/** Finds the stops that stations' reports call for, each report on its own merits. */
final class StationEvidence {
  private static final double CARRY_KM = 30;
  private static final double BESIDE_THE_TRACK_KM = 3;
  private static final double KM_A_SECOND_OF_S_P = 8;

  /** By how much the stations' magnitude must exceed what reaches a segment. */
  private static final double MAGNITUDE_MARGIN = 0.3;

  /** Above what so little of a P wave can show, the margin doubles. */
  private static final double SHOWN_IN_2_S = 6.6;

  private static final double SHOWN_IN_3_S = 6.9;

  private static final long ESTIMATE_MS = 1000;
  private static final long SILENCE_MS = 16_500;

  /** A wayside station whose last word was a rise past half the limit. */
  private record LastWord(SegmentLedger segment, StationDeliveries from, Level level, long ms) {}

  private final List<SegmentLedger> segments;
  private final Map<String, StationDeliveries> stations;
  private final Map<Rupture, Map<String, PWave>> onsets = new HashMap<>();
  private final Map<String, Danger> dangers = new HashMap<>();
  private final Map<String, Double> worstGal = new HashMap<>();
  private final List<LastWord> lastWords = new ArrayList<>();
  private final Map<Danger, StationDeliveries> presumedDead = new LinkedHashMap<>();
  private int line;

  StationEvidence(List<SegmentLedger> segments, Map<String, StationDeliveries> stations) {
    this.segments = segments;
    this.stations = stations;
  }

  void take(ReportIn in, int atLine) {
    line = atLine;
    StationDeliveries from = stations.get(in.report().station().id());
    boolean newLevel = from.take(in);
    if (!from.station.counts()) {
      return;
    }
    if (newLevel && in.report() instanceof Level level) {
      lastWords.removeIf(word -> word.from == from && level.ms() > word.level.ms());
      presumedDead.forEach((danger, dead) -> danger.withdrawn |= dead == from);
      for (SegmentLedger segment : segments) {
        if (segment.wayside.contains(from)) {
          atTheWayside(segment, from, level, in);
        } else if (level.gal() >= segment.limitGal()
            && isFresh(in)
            && from.showsAnEarthquake(level, segment.limitGal())) {
          nearby(segment, level, in);
        }
      }
    } else if (in.report() instanceof PWave wave) {
      pWave(from, wave, in);
    }
  }

  /** A new engine has not heard what its predecessor did. */
  void forget() {
    lastWords.clear();
    onsets.clear();
  }

  void pass(long ms, int atLine) {
    while (!lastWords.isEmpty() && ms > lastWords.get(0).ms + SILENCE_MS) {
      LastWord word = lastWords.remove(0);
      long dueMs = word.ms + SILENCE_MS;
      Danger danger =
          new Danger(SafetyCheck.STOP_DIED_RISING, source(word.level), dueMs, 0, Answer.DISPATCHER);
      if (word.segment.inspectedMs < word.ms) {
        word.segment.add(danger, atLine);
        danger.news = false;
        presumedDead.put(danger, word.from);
        word.segment.demandStop(danger.check, dueMs, word.level.toString());
      }
    }
  }

  private void atTheWayside(
      SegmentLedger segment, StationDeliveries from, Level level, ReportIn in) {
    for (Danger danger : segment.dangers) {
      danger.answered |= danger.answer == Answer.MEASUREMENT && level.ms() >= danger.waveMs;
    }
    double limitGal = segment.limitGal();
    if (level.gal() >= limitGal || (level.clipped() && level.gal() >= limitGal / 2)) {
      if (level.ms() > segment.inspectedMs) {
        reachedTheLimit(segment, level, in);
      }
    } else if (level.gal() >= limitGal / 2
        && level == from.newest
        && StationDeliveries.isPrompt(in)
        && from.rises(level, 1.1)) {
      lastWords.add(new LastWord(segment, from, level, in.ms()));
    }
  }

  private void reachedTheLimit(SegmentLedger segment, Level level, ReportIn in) {
    SafetyCheck check =
        level.gal() >= segment.limitGal() ? SafetyCheck.STOP_MEASURED : SafetyCheck.STOP_CLIPPED;
    segment.demandStop(check, in.ms(), level.station().id() + " at " + Math.round(level.gal()));
    if (StationDeliveries.isPrompt(in)) {
      segment.shakenMs = Math.max(segment.shakenMs, level.ms());
    }
    String key = segment.id() + " measured " + source(level);
    Danger before = dangers.get(key);
    if (before == null || before.answered || level.gal() >= 2 * worstGal.get(key)) {
      Danger danger = new Danger(check, source(level), in.ms(), 0, Answer.INSPECTION);
      danger.news = true;
      segment.add(danger, line);
      dangers.put(key, danger);
      worstGal.put(key, level.gal());
    }
  }

  private void nearby(SegmentLedger segment, Level level, ReportIn in) {
    double km = segment.section.kmTo(level.station().place());
    double gal = level.gal() * StrictMath.pow(0.5, km / CARRY_KM);
    Rupture quake = level.cause();
    if (quake == null || km > CARRY_KM - 1 || gal < 1.05 * segment.limitGal()) {
      return;
    }
    boolean beside = km <= BESIDE_THE_TRACK_KM;
    if (StationDeliveries.isPrompt(in) && (beside || segment.wayside.isEmpty())) {
      segment.shakenMs = Math.max(segment.shakenMs, level.ms());
    }
    String key = segment.id() + " near " + level.station().id() + " " + quake.name();
    if (gal >= 1.3 * worstGal.getOrDefault(key, 0.0) && level.ms() > segment.inspectedMs) {
      worstGal.put(key, gal);
      Answer answer = beside ? Answer.DISPATCHER : answerTo(segment, quake);
      long waveMs = Math.min(segment.truth(quake).sMs(), level.ms() + 5000);
      raise(segment, new Danger(SafetyCheck.STOP_NEARBY, quake.name(), in.ms(), waveMs, answer), 0);
    }
  }

  private void pWave(StationDeliveries from, PWave wave, ReportIn in) {
    Rupture quake = wave.cause();
    if (quake != null && isFresh(in)) {
      from.triggeredMs = in.ms();
    }
    boolean newest = true;
    if (quake != null) {
      PWave kept =
          onsets
              .computeIfAbsent(quake, any -> new LinkedHashMap<>())
              .merge(from.station.id(), wave, (old, fresh) -> old.ms() < fresh.ms() ? fresh : old);
      newest = kept == wave;
    }
    for (SegmentLedger segment : segments) {
      long waveMs = quake == null ? wave.onsetMs() + 3000 : segment.truth(quake).sMs();
      boolean inTime = newest && isFresh(in) && in.ms() < waveMs;
      if (segment.wayside.contains(from)) {
        predicted(segment, wave, inTime, in.ms(), waveMs);
      }
      if (quake != null) {
        estimated(segment, quake, inTime, in.ms(), waveMs);
      }
    }
  }

  private void predicted(SegmentLedger segment, PWave wave, boolean inTime, long ms, long waveMs) {
    String key = segment.id() + " predicted " + wave.station().id() + " " + wave.onsetMs();
    Danger before = dangers.get(key);
    if (before != null) {
      before.withdrawn |= wave.noise();
    } else if (inTime && wave.predictedGal() >= segment.limitGal()) {
      Answer answer = wave.cause() == null ? Answer.PASSING : answerTo(segment, wave.cause());
      Danger danger = new Danger(SafetyCheck.STOP_PREDICTED, source(wave), ms, waveMs, answer);
      dangers.put(key, danger);
      raise(segment, danger, 0);
    }
  }

  private void estimated(
      SegmentLedger segment, Rupture quake, boolean inTime, long ms, long waveMs) {
    String key = segment.id() + " estimated " + quake.name();
    Danger before = dangers.get(key);
    boolean agreed = allStationsAgree(segment, quake);
    if (before != null) {
      before.withdrawn = !agreed;
    } else if (inTime && agreed && answerTo(segment, quake) == Answer.MEASUREMENT) {
      Danger danger =
          new Danger(
              SafetyCheck.STOP_ESTIMATED, quake.name(), ms, waveMs, answerTo(segment, quake));
      dangers.put(key, danger);
      raise(segment, danger, ESTIMATE_MS);
    }
  }

  /**
   * Whether the segment is well inside the damage area by the least of the stations' magnitudes and
   * the farthest of their epicentres, however they are combined.
   */
  private boolean allStationsAgree(SegmentLedger segment, Rupture quake) {
    double magnitude = Double.MAX_VALUE;
    double km = segment.section.kmTo(quake.epicentre());
    double windowS = 0;
    for (PWave wave : onsets.get(quake).values()) {
      Seismometer station = wave.station();
      double trueKm = station.place().kmTo(quake.epicentre());
      double sKm =
          wave.sMs() == 0
              ? wave.distanceKm()
              : KM_A_SECOND_OF_S_P * (wave.sMs() - wave.onsetMs()) / 1000;
      double nearestKm = Math.min(wave.distanceKm(), Math.min(trueKm, sKm));
      magnitude = Math.min(magnitude, wave.magnitudeAt(nearestKm));
      for (double guessKm : new double[] {wave.distanceKm(), sKm}) {
        Spot guess = station.place().moved(wave.azimuthDeg(), guessKm);
        km = Math.max(km, segment.section.kmTo(guess));
      }
      windowS = Math.max(windowS, wave.windowS());
    }
    double shown =
        Math.max(windowS < 3 ? SHOWN_IN_2_S : SHOWN_IN_3_S, magnitude - 2 * MAGNITUDE_MARGIN);
    return windowS >= 2
        && km < DamageLine.km(Math.min(shown, magnitude - MAGNITUDE_MARGIN), segment.limitGal());
  }

  private void raise(SegmentLedger segment, Danger danger, long allowedMs) {
    segment.add(danger, line);
    segment.demandStopFor(danger, allowedMs);
  }

  static Answer answerTo(SegmentLedger segment, Rupture quake) {
    TrueWave truth = segment.truth(quake);
    return truth.peakGal() >= segment.limitGal() ? Answer.MEASUREMENT : Answer.PASSING;
  }

  private static boolean isFresh(ReportIn in) {
    return in.ageS() < StationDeliveries.LATE_S - 1 && in.ageS() > -StationDeliveries.LATE_S + 1;
  }

  private static String source(StationReport report) {
    if (report.cause() != null) {
      return report.cause().name();
    }
    return report.station().id() + (report instanceof PWave wave ? "@" + wave.onsetMs() : "");
  }
}
