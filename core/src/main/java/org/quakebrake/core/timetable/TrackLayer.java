package org.quakebrake.core.timetable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Polyline;

/**
 * Finds the track from the trains' calls. Hops are laid shortest first: one that can follow the
 * track already laid is an express's, and any other becomes a new link.
 */
public final class TrackLayer {
  /** With no shape, a way through other stations is the same track if at most this much longer. */
  private static final double LIKELY_DETOUR = 1.5;

  /** The same, where a stopping train is seen to take that way. */
  private static final double WITNESSED_DETOUR = 3;

  /** A way that follows a shape is at most this much longer than the shape. */
  private static final double SHAPED_DETOUR = 1.1;

  /** Trains are taken to run through a station where the line turns by no more than this. */
  private static final double GENTLE_TURN_DEG = 40;

  /** A shape passes a station within a tenth of the hop's length, kept between these bounds. */
  private static final double PASSING_SHARE = 0.1;

  private static final double LEAST_PASSING_KM = 0.15;
  private static final double MOST_PASSING_KM = 1;

  /** Trains that skip alternate stations meet again within this many calls. */
  private static final int REJOINING_CALLS = 4;

  /** Hops between the same stations take the same track if they are equally long. */
  private record Kind(Stop from, Stop to, long shapeKm) {
    static Kind of(Hop hop) {
      return new Kind(
          hop.from(), hop.to(), hop.shape() == null ? -1 : Math.round(hop.shape().lengthKm()));
    }
  }

  private final TrackNetwork track = new TrackNetwork();
  private final Map<Kind, List<Leg>> laid = new HashMap<>();
  private final Map<Stop, Set<Stop>> nextCalls = new HashMap<>();
  private final Map<Stop, Set<List<Stop>>> callsThrough = new HashMap<>();

  /** Lays the track for these journeys, each a train's hops in order. */
  public TrackLayer(Collection<List<Hop>> journeys) {
    for (List<Hop> journey : journeys) {
      List<Stop> calls =
          Stream.concat(Stream.of(journey.get(0).from()), journey.stream().map(Hop::to)).toList();
      calls.forEach(stop -> callsThrough.computeIfAbsent(stop, key -> new HashSet<>()).add(calls));
      for (Hop hop : journey) {
        nextCalls.computeIfAbsent(hop.from(), key -> new HashSet<>()).add(hop.to());
        nextCalls.computeIfAbsent(hop.to(), key -> new HashSet<>()).add(hop.from());
      }
    }
    journeys.stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparingDouble(Hop::straightKm).thenComparing(hop -> hop.shape() == null))
        .forEachOrdered(hop -> laid.computeIfAbsent(Kind.of(hop), kind -> lay(hop)));
  }

  public TrackNetwork track() {
    return track;
  }

  /** The course of one of the journeys. */
  public Course course(List<Hop> journey) {
    return new Course(
        journey.stream().map(hop -> Objects.requireNonNull(laid.get(Kind.of(hop)))).toList());
  }

  private List<Leg> lay(Hop hop) {
    return follow(hop).or(() -> splitAtSkippedStation(hop)).orElseGet(() -> newLink(hop));
  }

  private Optional<List<Leg>> follow(Hop hop) {
    Polyline shape = hop.shape();
    if (shape != null) {
      double mostKm = shape.lengthKm() * SHAPED_DETOUR + 2 * (MOST_PASSING_KM + hop.slackKm());
      return track.shortest(hop.from(), hop.to(), mostKm, leg -> runsAlong(leg, hop));
    }
    if (isCalledAtBetween(hop)) {
      return track.shortest(hop.from(), hop.to(), hop.straightKm() * WITNESSED_DETOUR, leg -> true);
    }
    return track
        .shortest(hop.from(), hop.to(), hop.straightKm() * LIKELY_DETOUR, leg -> true)
        .filter(
            legs ->
                IntStream.range(1, legs.size())
                    .allMatch(
                        i ->
                            runsThrough(
                                legs.get(i - 1).start(), legs.get(i).start(), legs.get(i).end())));
  }

  /** A sharp turn that no train is seen to take is the corner of a triangle of tracks. */
  private boolean runsThrough(Stop before, Stop at, Stop after) {
    return isInLine(before, at, after)
        || callsThrough.getOrDefault(at, Set.of()).stream()
            .anyMatch(calls -> hasInARow(calls, before, at, after));
  }

  private static boolean isInLine(Stop before, Stop at, Stop after) {
    double angleDeg =
        Math.abs(
            at.position().azimuthDeg(before.position())
                - at.position().azimuthDeg(after.position()));
    return Math.abs(180 - angleDeg) <= GENTLE_TURN_DEG;
  }

  private static boolean hasInARow(List<Stop> calls, Stop... stops) {
    List<Stop> back = new ArrayList<>(List.of(stops));
    Collections.reverse(back);
    return Collections.indexOfSubList(calls, List.of(stops)) >= 0
        || Collections.indexOfSubList(calls, back) >= 0;
  }

  private static boolean runsAlong(Leg leg, Hop hop) {
    Polyline way = leg.link().way();
    double middleKm = way.lengthKm() / 2;
    return (leg.end().equals(hop.to()) || isOnShape(leg.end(), hop))
        && hop.way().nearest(way.at(middleKm)).offsetKm()
            <= MOST_PASSING_KM + hop.slackKm() + way.slackKm(middleKm);
  }

  private static boolean isOnShape(Stop stop, Hop hop) {
    double passingKm =
        Math.max(LEAST_PASSING_KM, Math.min(MOST_PASSING_KM, PASSING_SHARE * hop.straightKm()));
    return hop.way().nearest(stop.position()).offsetKm() <= passingKm + hop.slackKm();
  }

  /** Whether some train calls at both ends of the hop, and always at other stations between. */
  private boolean isCalledAtBetween(Hop hop) {
    return callsThrough.getOrDefault(hop.from(), Set.of()).stream()
        .anyMatch(calls -> calls.contains(hop.to()) && !hasInARow(calls, hop.from(), hop.to()));
  }

  /** Where trains call at A, B, D and at A, C, D, none shows that B and C are neighbours. */
  private Optional<List<Leg>> splitAtSkippedStation(Hop hop) {
    return Stream.concat(skipped(hop, hop.from(), hop.to()), skipped(hop, hop.to(), hop.from()))
        .findFirst()
        .map(
            stop ->
                Stream.concat(
                        lay(part(hop, hop.from(), stop)).stream(),
                        lay(part(hop, stop, hop.to())).stream())
                    .toList());
  }

  private Stream<Stop> skipped(Hop hop, Stop near, Stop far) {
    return track.from(near).stream()
        .map(Leg::end)
        .filter(stop -> liesBetween(stop, hop) && leadsTo(stop, far, near))
        .toList()
        .stream();
  }

  private static boolean liesBetween(Stop stop, Hop hop) {
    double before = hop.from().straightKm(stop);
    double after = stop.straightKm(hop.to());
    return Math.max(before, after) < hop.straightKm()
        && (hop.shape() != null ? isOnShape(stop, hop) : isInLine(hop.from(), stop, hop.to()));
  }

  /** Tells a skipped station from the first one on a branch that starts beside the line. */
  private boolean leadsTo(Stop start, Stop goal, Stop avoided) {
    Set<Stop> reached = Set.of(start);
    for (int call = 0; call < REJOINING_CALLS && !reached.contains(goal); call++) {
      reached =
          reached.stream()
              .flatMap(stop -> nextCalls.getOrDefault(stop, Set.of()).stream())
              .filter(stop -> !stop.equals(avoided))
              .collect(Collectors.toSet());
    }
    return reached.contains(goal);
  }

  private static Hop part(Hop hop, Stop from, Stop to) {
    Polyline shape = hop.shape();
    if (shape == null) {
      return Hop.straight(from, to);
    }
    double fromKm = shape.nearest(from.position()).alongKm();
    double toKm = shape.nearest(to.position()).alongKm();
    return fromKm < toKm
        ? new Hop(from, to, shape.slice(fromKm, toKm), hop.slackKm())
        : Hop.straight(from, to);
  }

  private List<Leg> newLink(Hop hop) {
    TrackLink link = new TrackLink(hop.from(), hop.to(), hop.way());
    track.add(link);
    return List.of(link.leaving(hop.from()));
  }
}
