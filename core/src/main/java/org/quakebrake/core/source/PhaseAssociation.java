package org.quakebrake.core.source;

import java.util.List;
import java.util.Optional;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.StationEstimate;

/**
 * An earthquake's claim to have caused a trigger.
 *
 * @param strength decides between earthquakes; it grows with how closely the onset was predicted,
 *     and with the stations behind the prediction
 */
record PhaseAssociation(TrackedEarthquake track, Phase phase, double strength) {
  /** The part of the earthquake that a trigger is. */
  enum Phase {
    P,
    /** A fresh rise between P and S. */
    SURGE,
    S,
    CODA
  }

  /** No wave of an earthquake triggers a station this long after the first one. */
  private static final double LONGEST_S = 600;

  /** Stations whose onsets differ by this much less than P needs between them share no source. */
  private static final double MOST_SLACK_S = 120;

  private static final double LONGEST_FALSE_START_S = 12;
  private static final double LEAST_P_CHANCE = 0.01;
  private static final double LEAST_LATER_CHANCE = 0.2;
  private static final double LIKELY = 0.5;

  /** An onset that is right on an S wave outweighs a doubtful P; one that is merely late, none. */
  private static final double ON_S_STRENGTH = 0.4;

  private static final double LATE_STRENGTH = LEAST_P_CHANCE / 2;
  private static final double CODA_STRENGTH = LEAST_P_CHANCE / 4;

  /** Up to this many picks, a location is too rough to turn a neighbour away. */
  private static final int FEW = 4;

  /** How much larger an S wave or its coda makes an earthquake look when it is taken for P. */
  private static final double S_AS_P_MAGNITUDE = 1.5;

  /** A second trigger that is this much too large is no S wave, but a main shock. */
  private static final double MAIN_SHOCK_MAGNITUDE = 2.2;

  private static final double FORESHOCK_STEP = 0.3;

  /** A station that puts the source this many times nearer is looking at another one. */
  private static final double LOCAL_RATIO = 3;

  /** A station that reads this much more than the others may be looking at another earthquake. */
  private static final double STATION_SCATTER = 1;

  /** The same in what a P wave foretells, which errs high, as a factor over the median shaking. */
  private static final double FORECAST_SCATTER = 6;

  /** A P wave that foretells the usual limit always counts for itself. */
  private static final double FAINT_GAL = 40;

  /** A station that neither P nor S set off is set off by no coda later than this after S. */
  private static final double UNTRIGGERED_CODA_S = 15;

  /** By this age an onset has shown whether its earthquake is large. */
  private static final double SIZE_SHOWN_S = 3;

  private static final double DISTANT_KM = 100;
  static final double LARGE_MAGNITUDE = 6;
  private static final double DWARFING_MAGNITUDE = 0.8;

  /** The track's claim on the pick, if its waves explain it. */
  static Optional<PhaseAssociation> of(
      TrackedEarthquake track, Pick pick, AssociationContext context) {
    if (track.size() == 0
        || !isInTime(track, pick, context)
        || dwarfs(pick, track)
        || outsizes(pick, track)) {
      return Optional.empty();
    }
    Location location = track.location();
    Pick earlier = track.pickAt(pick.id());
    double onP = chanceOfP(location, pick, context);
    if (earlier != null && earlier.counts() && earlier.onset().isBefore(pick.onset())) {
      boolean earlierWasStray = onP > LIKELY && chanceOfP(location, earlier, context) < LIKELY;
      return earlierWasStray
          ? Optional.of(new PhaseAssociation(track, Phase.P, onP))
          : later(track, pick, true, context);
    }
    return onP >= LEAST_P_CHANCE || isNeighbour(track, pick, context)
        ? Optional.of(
            new PhaseAssociation(
                track, Phase.P, Math.max(onP * track.size() / (track.size() + 1), LEAST_P_CHANCE)))
        : later(track, pick, false, context).or(() -> overrun(track, pick));
  }

  /**
   * Whether a trigger is far too large and too near for an earthquake, however well its time fits.
   * A large earthquake must not pass for a distant small one whose waves happen to be going by.
   */
  static boolean dwarfs(Pick pick, TrackedEarthquake track) {
    SourceEstimate source = track.estimate();
    StationEstimate own = pick.estimate();
    if (source == null || own == null) {
      return false;
    }
    double km = source.epicentre().distanceKm(pick.position());
    // A large earthquake's own S wave looks near and larger still.
    double margin =
        DWARFING_MAGNITUDE + (source.magnitude() > LARGE_MAGNITUDE ? S_AS_P_MAGNITUDE : 0);
    return km > DISTANT_KM
        && km > LOCAL_RATIO * own.distanceKm()
        && own.magnitude() > source.magnitude() + margin;
  }

  /**
   * Whether a large trigger would join one lone, far smaller one elsewhere. One station's place is
   * so vague that almost any later onset fits its P wave.
   */
  private static boolean outsizes(Pick pick, TrackedEarthquake track) {
    StationEstimate own = pick.estimate();
    if (own == null || own.magnitude() < LARGE_MAGNITUDE || track.size() > 2) {
      return false;
    }
    List<Pick> others =
        track.picks().stream()
            .filter(other -> other.counts() && !other.id().equals(pick.id()))
            .toList();
    StationEstimate lone = others.size() == 1 ? others.get(0).estimate() : null;
    return lone != null
        && Seconds.between(others.get(0).onset(), pick.detection().at()) >= SIZE_SHOWN_S
        && own.magnitude() - lone.magnitude() > S_AS_P_MAGNITUDE;
  }

  /** Whether the trigger, as it now looks, has to be judged again. */
  boolean isInDoubt(Pick pick) {
    return phase == Phase.CODA
        || dwarfs(pick, track)
        || outsizes(pick, track)
        || (phase != Phase.P && isMainShock(track, pick, phase == Phase.SURGE));
  }

  /** Whether the earthquake's estimate says all that the trigger does. */
  boolean accountsFor(Pick pick) {
    boolean alone = track.size() == 1 && pick.equals(track.pickAt(pick.id()));
    return alone
        || (phase == Phase.P
            && !standsOut(pick)
            && excessMagnitude(track, pick) <= STATION_SCATTER);
  }

  /**
   * Whether a trigger comes with a well located earthquake's P or S wave, and is as faint as these
   * are at a distance. Among many such, some always read like a large earthquake.
   */
  boolean isItsFaintWave(Pick pick, AssociationContext context) {
    SourceEstimate source = track.estimate();
    double gal = pick.detection().predictedGal();
    if (source == null || track.size() <= FEW || phase == Phase.CODA || gal <= 0) {
      return false;
    }
    double km = source.epicentre().distanceKm(pick.position());
    double medianGal =
        new ShakingModel(context.settings()).peakGal(source, Math.max(DISTANT_KM, km));
    // A late onset near the source is the likeliest to be a main shock's.
    double margin = phase == Phase.P || km > DISTANT_KM ? FORECAST_SCATTER : 1;
    return gal < Math.min(FAINT_GAL, margin * medianGal);
  }

  /**
   * Whether a trigger reads far larger than all the few others. It may then have dragged the
   * estimate to its own size, while they keep it in the wrong place.
   */
  private boolean standsOut(Pick pick) {
    StationEstimate own = pick.estimate();
    return own != null
        && track.size() <= FEW
        && track.picks().stream()
            .filter(other -> other.counts() && !other.id().equals(pick.id()))
            .map(Pick::estimate)
            .allMatch(
                other -> other == null || own.magnitude() - other.magnitude() > DWARFING_MAGNITUDE);
  }

  /** Whether the onset lies right on the P or the S wave. */
  boolean isClose() {
    return strength > LATE_STRENGTH;
  }

  /** The claim on a trigger after P; {@code again} if the station has already given its pick. */
  private static Optional<PhaseAssociation> later(
      TrackedEarthquake track, Pick pick, boolean again, AssociationContext context) {
    Location location = track.location();
    double ratio = context.times().ratio();
    double ruptureS = ruptureS(track);
    double beforeCoda =
        location.chance(
            pick,
            (onset, travel) ->
                (again || onset > travel)
                    && onset < 1.15 * ratio * travel + 2 * context.toleranceS(travel) + ruptureS);
    if (beforeCoda < (again ? LIKELY : LEAST_LATER_CHANCE)) {
      return coda(track, pick, again, context);
    }
    if (!again && excessMagnitude(track, pick) > S_AS_P_MAGNITUDE && looksLocal(location, pick)) {
      return Optional.empty();
    }
    double onS =
        location.chance(
            pick,
            (onset, travel) ->
                Math.abs(onset - 1.03 * ratio * travel) < ratio * context.toleranceS(travel));
    boolean surge =
        again
            && onS < LEAST_LATER_CHANCE
            && location.chance(pick, (onset, travel) -> onset < ratio * travel) > LIKELY;
    if (again && isMainShock(track, pick, surge)) {
      return Optional.empty();
    }
    return Optional.of(
        new PhaseAssociation(
            track,
            surge ? Phase.SURGE : Phase.S,
            Math.max(LATE_STRENGTH, onS > LIKELY ? ON_S_STRENGTH * onS : 0)));
  }

  /**
   * A trigger in the coda is part of it, unless it is large enough to be an earthquake of its own.
   */
  private static Optional<PhaseAssociation> coda(
      TrackedEarthquake track, Pick pick, boolean again, AssociationContext context) {
    Settings settings = context.settings();
    double ratio = context.times().ratio();
    double codaS =
        again
            ? settings.get(NetworkSettings.CODA_S) * Math.pow(2, Math.max(0, magnitude(track) - 5))
            : UNTRIGGERED_CODA_S + 2 * ruptureS(track);
    double inCoda =
        track
            .location()
            .chance(pick, (onset, travel) -> onset > travel && onset < ratio * travel + codaS);
    double excess = excessMagnitude(track, pick);
    StationEstimate own = pick.estimate();
    boolean large =
        own != null && own.magnitude() >= settings.get(NetworkSettings.OWN_SHOCK_MAGNITUDE);
    boolean fresh =
        again
            ? large
                || isMainShock(track, pick, false)
                || excess > settings.get(NetworkSettings.NEW_SHOCK_MAGNITUDE)
            : excess > S_AS_P_MAGNITUDE || (large && excess > 0);
    return inCoda >= LIKELY && !fresh
        ? Optional.of(new PhaseAssociation(track, Phase.CODA, CODA_STRENGTH * inCoda))
        : Optional.empty();
  }

  /**
   * Whether a station's second trigger is a larger earthquake's P wave, whenever it came. Behind an
   * earthquake too small to stop a train, a stronger trigger gets the benefit of the doubt.
   */
  private static boolean isMainShock(TrackedEarthquake track, Pick pick, boolean surge) {
    Pick first = track.pickAt(pick.id());
    double excess = excessMagnitude(track, pick);
    boolean stronger = first != null && pick.riseOver(first) > 0;
    return (first != null && pick.outgrows(first))
        || (stronger && magnitude(track) < LARGE_MAGNITUDE && excess > FORESHOCK_STEP)
        || (!surge && excess > MAIN_SHOCK_MAGNITUDE);
  }

  /** A cheap first test, which spares unrelated triggers a location. */
  private static boolean isInTime(TrackedEarthquake track, Pick pick, AssociationContext context) {
    Pick first = track.picks().get(0);
    double lagS = Seconds.between(first.onset(), pick.onset());
    if (Math.abs(lagS) > LONGEST_S) {
      return false;
    }
    double crossingS = context.times().longestLagS(first.position().distanceKm(pick.position()));
    return crossingS - Math.abs(lagS) < MOST_SLACK_S
        && lagS > -crossingS - context.toleranceS(crossingS);
  }

  private static double chanceOfP(Location location, Pick pick, AssociationContext context) {
    return location.chance(
        pick, (onset, travel) -> Math.abs(onset - travel) <= context.toleranceS(travel));
  }

  /** Whether one wave could have caused this onset and all the few others, one of them close by. */
  private static boolean isNeighbour(
      TrackedEarthquake track, Pick pick, AssociationContext context) {
    if (track.size() > FEW) {
      return false;
    }
    boolean close = false;
    for (Pick other : track.picks()) {
      if (other.counts()) {
        double km = other.position().distanceKm(pick.position());
        if (Math.abs(Seconds.between(other.onset(), pick.onset()))
            > context.times().longestLagS(km) + context.toleranceS(0)) {
          return false;
        }
        close |= km <= context.settings().get(NetworkSettings.NEIGHBOUR_KM);
      }
    }
    return close;
  }

  /**
   * A faint trigger just ahead of the P wave, which only that wave made look like an earthquake.
   */
  private static Optional<PhaseAssociation> overrun(TrackedEarthquake track, Pick pick) {
    double judgedAfterS =
        Math.min(LONGEST_FALSE_START_S, Seconds.between(pick.onset(), pick.detection().at()));
    boolean overrun =
        track.size() > FEW
            && track
                    .location()
                    .chance(
                        pick,
                        (onset, travel) -> onset < travel && travel < onset + judgedAfterS + 1)
                > LIKELY;
    return overrun
        ? Optional.of(new PhaseAssociation(track, Phase.S, LATE_STRENGTH))
        : Optional.empty();
  }

  /** A typical rupture, and so shorter than the one that a release waits for. */
  private static double ruptureS(TrackedEarthquake track) {
    return Math.pow(10, 0.5 * magnitude(track) - 2.5);
  }

  private static double magnitude(TrackedEarthquake track) {
    SourceEstimate estimate = track.estimate();
    return estimate == null ? 0 : Math.min(estimate.magnitude(), 9);
  }

  /** By how much the trigger is too large for the earthquake, if it came from the same place. */
  private static double excessMagnitude(TrackedEarthquake track, Pick pick) {
    SourceEstimate source = track.estimate();
    StationEstimate own = pick.estimate();
    if (own == null) {
      return Double.NEGATIVE_INFINITY;
    }
    return source == null
        ? Double.POSITIVE_INFINITY
        : own.magnitudeAt(source.epicentre().distanceKm(pick.position())) - source.magnitude();
  }

  private static boolean looksLocal(Location location, Pick pick) {
    StationEstimate own = pick.estimate();
    return own != null
        && location.epicentre().distanceKm(pick.position()) > LOCAL_RATIO * own.distanceKm();
  }
}
