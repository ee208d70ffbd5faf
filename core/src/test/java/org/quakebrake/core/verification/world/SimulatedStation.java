package org.quakebrake.core.verification.world;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.verification.world.Episode.FalseTrigger;
import org.quakebrake.core.verification.world.Episode.Rupture;
import org.quakebrake.core.verification.world.Episode.ShortRange;
import org.quakebrake.core.verification.world.Episode.StationFailure;
import org.quakebrake.core.verification.world.Episode.SteadyMotion;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;
import org.quakebrake.core.verification.world.StationReport.Level;
import org.quakebrake.core.verification.world.StationReport.PWave;
import org.quakebrake.core.verification.world.StationReport.Unsound;

/** Reports the true shaking at one station as a real one would, errors and failures included. */
public final class SimulatedStation {
  public static final int STEP_MS = 250;

  private static final double TRIGGER_GAL = 0.5;
  private static final double HOME_TRIGGER_GAL = 3;
  private static final double REPORT_GAL = 5;

  /** A P wave is hidden this soon after another, or if it is not this many times the coda. */
  private static final long DEAF_MS = 4000;

  private static final double OVER_CODA = 2;
  private static final double[] WINDOWS_S = {0.5, 1, 2, 3};

  private record Felt(Rupture quake, TrueWave wave) {}

  private final Seismometer station;
  private final List<Felt> felt = new ArrayList<>();
  private final List<SteadyMotion> machines;
  private final List<StationFailure> failures;
  private final Deque<PWave> triggers;
  private final double rangeGal;
  private @Nullable StationFailure failure;
  private long failedUntil;
  private double peakGal;
  private double reportedGal;
  private double lastGal;

  /**
   * The earthquake named {@code unseen} is not reported, but still hides the P waves that it would
   * have hidden.
   */
  public SimulatedStation(Seismometer station, Storyline story, String unseen) {
    this.station = station;
    String id = station.id();
    for (Rupture quake : story.all(Rupture.class)) {
      felt.add(new Felt(quake, TrueWave.of(quake, station.place(), station.site())));
    }
    felt.sort(Comparator.comparingLong(one -> one.wave.pMs()));
    List<PWave> all = pWaves(unseen);
    felt.removeIf(one -> one.quake.name().equals(unseen));
    story.all(FalseTrigger.class).stream()
        .filter(trigger -> trigger.station().equals(id))
        .forEach(trigger -> addFalse(trigger, all));
    all.sort(Comparator.comparingLong(PWave::ms));
    triggers = new ArrayDeque<>(all);
    machines = story.all(SteadyMotion.class).stream().filter(m -> m.station().equals(id)).toList();
    failures = new ArrayList<>(story.all(StationFailure.class));
    failures.removeIf(other -> !other.station().equals(id));
    rangeGal =
        story.all(ShortRange.class).stream()
            .filter(range -> range.station().equals(id))
            .mapToDouble(ShortRange::gal)
            .min()
            .orElse(Double.MAX_VALUE);
  }

  /** When the ground here is at rest for good. */
  public long restMs() {
    return felt.stream().mapToLong(one -> one.wave.underMs(1.5)).max().orElse(0);
  }

  public boolean hasFailedAt(long ms) {
    return ms < failedUntil;
  }

  /** Gives what the station says in the step that ends at {@code ms}. */
  public void report(long ms, Consumer<StationReport> out) {
    boolean working = works(ms);
    while (!triggers.isEmpty() && triggers.peek().ms() <= ms) {
      PWave due = triggers.remove();
      if (working) {
        out.accept(due);
      }
    }
    if (working) {
      measure(ms, out);
    } else if (failure.saysSo() && ms % 1000 == 0) {
      out.accept(new Unsound(station, ms, null));
    }
  }

  private boolean works(long ms) {
    for (int i = 0; i < failures.size() && ms >= failedUntil; i++) {
      if (ms >= failures.get(i).ms() && lastGal >= failures.get(i).afterGal()) {
        failure = failures.remove(i);
        failedUntil = ms + failure.seconds() * 1000L;
        peakGal = 0;
      }
    }
    return ms >= failedUntil;
  }

  private void measure(long ms, Consumer<StationReport> out) {
    double strongest = TrueWave.REST_GAL;
    Rupture cause = null;
    for (Felt one : felt) {
      double gal = one.wave.galAt(ms);
      if (gal > strongest) {
        // Peaks of real shaking come and go under its envelope.
        gal *= 1 - 0.15 * new SplittableRandom(seed(one.quake) + ms / 1000).nextDouble();
      }
      if (gal > strongest) {
        strongest = gal;
        cause = one.quake;
      }
    }
    for (SteadyMotion machine : machines) {
      if (ms >= machine.ms()
          && ms < machine.ms() + machine.seconds() * 1000L
          && machine.gal() > strongest) {
        strongest = machine.gal();
        cause = null;
      }
    }
    peakGal = Math.max(peakGal, strongest);
    boolean routine = ms % 1000 == 0;
    double gal = Math.min(peakGal, rangeGal);
    if (routine || (gal >= REPORT_GAL && gal > reportedGal * 1.1)) {
      out.accept(new Level(station, ms, cause, gal, peakGal > rangeGal));
      reportedGal = Math.max(gal, routine ? reportedGal * 0.9 : reportedGal);
      lastGal = gal;
      peakGal = 0;
    }
  }

  private long seed(Rupture quake) {
    return quake.seed() + 1_000_003L * station.id().hashCode();
  }

  private List<PWave> pWaves(String unseen) {
    double leastGal = station.duty() == RailwayPlan.Duty.HOME ? HOME_TRIGGER_GAL : TRIGGER_GAL;
    List<Felt> seen = new ArrayList<>();
    for (Felt one : felt) {
      long pMs = one.wave.pMs();
      double codaGal = felt.stream().mapToDouble(other -> other.wave.galAt(pMs)).max().orElse(0);
      boolean deaf = !seen.isEmpty() && pMs < seen.get(seen.size() - 1).wave.pMs() + DEAF_MS;
      if (!deaf && one.wave.pGal() >= Math.max(leastGal, OVER_CODA * codaGal)) {
        seen.add(one);
      }
    }
    List<PWave> all = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      // A station follows one earthquake at a time.
      long untilMs = i + 1 < seen.size() ? seen.get(i + 1).wave.pMs() + 500 : Long.MAX_VALUE;
      if (!seen.get(i).quake.name().equals(unseen)) {
        follow(seen.get(i), untilMs, all);
      }
    }
    return all;
  }

  private void follow(Felt one, long untilMs, List<PWave> all) {
    SplittableRandom random = new SplittableRandom(seed(one.quake));
    Rupture quake = one.quake;
    TrueWave wave = one.wave;
    long onsetMs = wave.pMs() + Math.round(150 * error(random));
    double decades = 0.13 * error(random);
    double km = Math.max(3, station.place().kmTo(quake.epicentre()) * StrictMath.pow(10, decades));
    double magnitude =
        quake.firstMagnitude() + 0.17 * error(random) + PWave.MAGNITUDE_A_DECADE * decades;
    double azimuth =
        station.place().azimuthTo(quake.epicentre())
            + (random.nextInt(12) == 0 ? random.nextInt(360) : 360 + 14 * error(random));
    double predictedGal = wave.firstGal() * StrictMath.pow(10, 0.2 * error(random));
    int pick = random.nextInt(12);
    long sMs = pick == 0 ? 0 : pick == 1 ? (onsetMs + wave.sMs()) / 2 : wave.sMs();
    List<Long> times = new ArrayList<>();
    for (double windowS : WINDOWS_S) {
      times.add(onsetMs + Math.round(windowS * 1000));
    }
    if (sMs > onsetMs) {
      times.add(Math.max(sMs + 500, onsetMs + 600));
    }
    for (long ms : times) {
      double windowS = Math.min(3, (ms - onsetMs) / 1000.0);
      // The first moments of a large earthquake look like a smaller one.
      double shortfall = 0.12 * (3 - windowS) * Math.max(0, Math.min(2, magnitude - 5));
      if (ms < untilMs) {
        all.add(
            new PWave(
                station,
                ms,
                quake,
                onsetMs,
                false,
                windowS,
                magnitude - shortfall,
                km,
                azimuth % 360,
                predictedGal * Math.min(1, 0.25 + 0.25 * windowS),
                sMs > onsetMs && ms >= sMs + 500 ? sMs : 0));
      }
    }
    if (pick == 2 && wave.sMs() > onsetMs + DEAF_MS && wave.sMs() < untilMs) {
      // The S wave triggers the station again, and is taken for a P wave.
      addFalse(
          new FalseTrigger(
              wave.sMs(), station.id(), magnitude - 0.3, km / 2, random.nextInt(360), 0, false),
          all);
    }
  }

  private void addFalse(FalseTrigger trigger, List<PWave> all) {
    for (double windowS : WINDOWS_S) {
      boolean noise = trigger.takenBack() && windowS == 3;
      all.add(
          new PWave(
              station,
              trigger.ms() + Math.round(windowS * 1000),
              null,
              trigger.ms(),
              noise,
              windowS,
              trigger.magnitude(),
              trigger.distanceKm(),
              trigger.azimuthDeg(),
              noise ? 0 : trigger.predictedGal(),
              0));
    }
  }

  /** A normal error, cut off at two standard deviations. */
  private static double error(SplittableRandom random) {
    return Math.max(-2, Math.min(2, random.nextGaussian()));
  }
}
