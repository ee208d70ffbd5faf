package org.quakebrake.core.source;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;

/**
 * Joins the stations' detections into earthquakes, and keeps each one's location and magnitude up
 * to date. It runs on the data's own times, and is not thread-safe.
 */
public final class EventAssociator {
  /** An earthquake that nothing has been heard of for this long is let go. */
  private static final double MEMORY_S = 900;

  /** An earthquake with more picks than this stands on its own, and is never absorbed. */
  private static final int MOST_PICKS_TO_ABSORB = 30;

  /** An onset that foretells less is hardly above the noise, and no measure for the next one. */
  private static final double FAINTEST_GAL = 0.5;

  private record Trigger(String station, Instant onset) {
    static Trigger of(Detection detection) {
      return new Trigger(detection.station(), detection.onset());
    }
  }

  private final UntriggeredStations watch = new UntriggeredStations();
  private final Map<String, TrackedEarthquake> tracks = new LinkedHashMap<>();
  private final Map<Trigger, PhaseAssociation> claims = new HashMap<>();
  private AssociationContext context;

  public EventAssociator(Settings settings) {
    context = new AssociationContext(settings, new TravelTimes(settings), watch);
  }

  public void configure(Settings settings, Collection<Station> stations) {
    watch.configure(stations);
    context = new AssociationContext(settings, new TravelTimes(settings), watch);
    tracks.values().forEach(track -> track.use(context));
  }

  /**
   * Takes a detection, and gives the earthquakes that it changed. The first is the one that the
   * detection belongs to; a later trigger at a station, such as its S wave, belongs to it without
   * replacing the station's pick. A trigger that is pending or noise starts no earthquake and joins
   * none. An estimate that has not changed is the same object as before.
   */
  public List<Earthquake> accept(Detection detection) {
    Station station = watch.station(detection.station());
    if (station == null) {
      return List.of();
    }
    watch.triggered(detection);
    Pick pick = new Pick(station, detection);
    PhaseAssociation before = claims.get(Trigger.of(detection));
    if (before == null && !pick.counts()) {
      return List.of();
    }
    PhaseAssociation claim =
        before != null && (!pick.counts() || isSettled(before, pick))
            ? before
            : strongestClaim(pick);
    TrackedEarthquake left =
        before == null || before.track().equals(claim.track()) ? null : before.track();
    if (left != null) {
      left.remove(pick);
      left.revise();
    }
    TrackedEarthquake track = claim.track();
    join(claim, pick);
    if (track.revise()) {
      track = mergeAround(track);
    }
    return left != null && tracks.containsKey(left.id()) && !left.equals(track)
        ? List.of(track.snapshot(), left.snapshot())
        : List.of(track.snapshot());
  }

  /**
   * The sources that a detection may mean, beyond the estimate of the earthquake that it was put
   * down to. Its own counts unless it is that earthquake's P wave, and of about its size. And amid
   * earlier waves an onset looks far nearer and smaller than it is, so it is also taken to come
   * from their source, as a main shock does from its foreshock's.
   */
  public List<SourceEstimate> otherSources(Detection detection) {
    Station station = watch.station(detection.station());
    StationEstimate own = detection.estimate();
    if (station == null || own == null || station.role() == Station.Role.HOME) {
      return List.of();
    }
    Pick pick = new Pick(station, detection);
    List<SourceEstimate> sources = new ArrayList<>();
    PhaseAssociation claim = claims.get(Trigger.of(detection));
    if (claim == null || !(claim.accountsFor(pick) || claim.isItsFaintWave(pick, context))) {
      sources.add(OneStationSource.of(pick, own, own.magnitude(), detection.at(), context));
    }
    for (TrackedEarthquake track : tracks.values()) {
      Pick first = track.pickAt(station.id());
      SourceEstimate earlier = track.estimate();
      if (first != null
          && earlier != null
          && first.detection().predictedGal() >= FAINTEST_GAL
          && pick.outgrows(first)
          && Seconds.between(first.onset(), pick.onset())
              <= context.settings().get(NetworkSettings.CODA_S)) {
        sources.add(OneStationSource.repeating(earlier, first, pick, own, context));
      }
    }
    return sources;
  }

  /** Notes that a station is listening, so that its silence shows where the waves have not been. */
  public void heard(Shaking shaking) {
    watch.heard(shaking.station(), shaking.at());
  }

  /** Follows a stored earthquake again after a restart. Its stations must be configured. */
  public void restore(Earthquake earthquake) {
    forget(earthquake.id());
    List<Pick> picks = new ArrayList<>();
    for (Detection detection : earthquake.picks()) {
      Station station = watch.station(detection.station());
      if (station != null) {
        picks.add(new Pick(station, detection));
      }
    }
    if (!picks.isEmpty()) {
      TrackedEarthquake track = TrackedEarthquake.restored(earthquake, picks, context);
      tracks.put(track.id(), track);
      picks.forEach(
          pick ->
              claims.put(
                  Trigger.of(pick.detection()),
                  new PhaseAssociation(track, PhaseAssociation.Phase.P, 1)));
    }
  }

  /** Stops following an earthquake. More news of one of its triggers starts a new one. */
  public void forget(String id) {
    TrackedEarthquake track = tracks.remove(id);
    if (track != null) {
      claims.values().removeIf(claim -> claim.track().equals(track));
    }
  }

  /** A trigger that was put down to an earthquake may yet grow into an earthquake of its own. */
  private static boolean isSettled(PhaseAssociation claim, Pick pick) {
    TrackedEarthquake track = claim.track();
    boolean alone = track.size() == 1 && pick.onset().equals(track.picks().get(0).onset());
    return alone || !claim.isInDoubt(pick);
  }

  private PhaseAssociation strongestClaim(Pick pick) {
    return tracks.values().stream()
        .flatMap(track -> PhaseAssociation.of(track, pick, context).stream())
        .max(Comparator.comparingDouble(PhaseAssociation::strength))
        .orElseGet(() -> new PhaseAssociation(open(pick), PhaseAssociation.Phase.P, 1));
  }

  private TrackedEarthquake open(Pick pick) {
    Instant now = pick.detection().at();
    tracks.values().stream()
        .filter(track -> Seconds.between(track.newest(), now) > MEMORY_S)
        .map(TrackedEarthquake::id)
        .toList()
        .forEach(this::forget);
    String seed = pick.id() + " " + pick.onset() + " " + now;
    TrackedEarthquake track =
        new TrackedEarthquake(
            UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8)).toString(), context);
    tracks.put(track.id(), track);
    return track;
  }

  private void join(PhaseAssociation claim, Pick pick) {
    TrackedEarthquake track = claim.track();
    PhaseAssociation before = claims.put(Trigger.of(pick.detection()), claim);
    Pick held = track.pickAt(pick.id());
    boolean arriving = before == null || !before.equals(claim);
    if (claim.phase() == PhaseAssociation.Phase.CODA) {
      // A coda says nothing of where or how large its earthquake is.
      track.remove(pick);
    } else if (held == null
        || held.onset().equals(pick.onset())
        || (pick.counts()
            && (!held.counts() || (arriving && claim.phase() == PhaseAssociation.Phase.P)))) {
      track.put(pick);
    } else if (claim.phase() == PhaseAssociation.Phase.SURGE) {
      track.surge(pick);
    }
  }

  /** Joins the newly located earthquake with any that proves to be the same; the older id stays. */
  private TrackedEarthquake mergeAround(TrackedEarthquake moved) {
    TrackedEarthquake survivor = moved;
    boolean older = true;
    for (TrackedEarthquake other : List.copyOf(tracks.values())) {
      if (other.equals(moved)) {
        older = false;
      } else if (other.size() <= survivor.size()
          ? explains(survivor, other)
          : explains(other, survivor)) {
        survivor =
            older && survivor.equals(moved) ? merge(other, survivor) : merge(survivor, other);
      }
    }
    return survivor;
  }

  /** Whether the waves of one earthquake account for most of the other's picks. */
  private boolean explains(TrackedEarthquake large, TrackedEarthquake small) {
    if (small.size() == 0 || small.size() > MOST_PICKS_TO_ABSORB) {
      return false;
    }
    int unexplained = 0;
    for (Pick pick : small.picks()) {
      if (pick.counts()
          && PhaseAssociation.of(large, pick, context)
              .filter(claim -> claim.isClose() || large.pickAt(pick.id()) == null)
              .isEmpty()
          && ++unexplained * 3 > small.size()) {
        return false;
      }
    }
    return true;
  }

  private TrackedEarthquake merge(TrackedEarthquake kept, TrackedEarthquake gone) {
    tracks.remove(gone.id());
    kept.absorb(gone);
    claims.replaceAll(
        (trigger, claim) ->
            claim.track().equals(gone)
                ? new PhaseAssociation(kept, claim.phase(), claim.strength())
                : claim);
    for (Pick pick : gone.picks()) {
      Pick held = kept.pickAt(pick.id());
      if (held == null
          || (pick.counts() && (!held.counts() || pick.onset().isBefore(held.onset())))) {
        kept.put(pick);
      }
    }
    kept.revise();
    return kept;
  }
}
