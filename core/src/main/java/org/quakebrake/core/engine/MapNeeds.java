package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.inspection.InspectionNeed;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.StretchShaking;

/** What one alert's estimate along the track calls for that its segments have not been told yet. */
final class MapNeeds {
  private final LiveAlert alert;
  private final Map<String, List<StretchShaking>> newest = new HashMap<>();

  /** The figures that tasks were last set by, for each segment by its stretches' lower posts. */
  private final Map<String, Map<Double, StretchShaking>> answered = new HashMap<>();

  /** The segments that have not been looked at since the estimate changed. */
  private final Set<String> unread = new TreeSet<>();

  private Instant mapTime = Instant.MIN;

  MapNeeds(LiveAlert alert) {
    this.alert = alert;
  }

  /** Takes the alert's map, if that is new. */
  void update() {
    ShakingMap map = alert.map().filter(any -> alert.isConfirmed()).orElse(null);
    Instant time = map == null ? Instant.MIN : map.at();
    if (!time.equals(mapTime)) {
      mapTime = time;
      newest.clear();
      unread.clear();
      for (StretchShaking stretch : map == null ? List.<StretchShaking>of() : map.stretches()) {
        newest.computeIfAbsent(stretch.segment(), id -> new ArrayList<>()).add(stretch);
        if (stretch.inspection() != null) {
          unread.add(stretch.segment());
        }
      }
    }
  }

  LiveAlert alert() {
    return alert;
  }

  Set<String> unread() {
    return Collections.unmodifiableSet(unread);
  }

  /** Leaves a segment alone until the estimate changes. */
  void skip(String segment) {
    unread.remove(segment);
  }

  boolean covers(String segment) {
    return newest.containsKey(segment);
  }

  /** Whether three stations or more stand behind the estimate for a segment. */
  boolean isLocated(String segment) {
    return covers(segment) && alert.shaking().source().filter(LiveAlert::isLocated).isPresent();
  }

  /** Whether somebody must go and look at a segment, even if nothing stopped it. */
  boolean callsForACrew(String segment) {
    return isLocated(segment)
        && newest.getOrDefault(segment, List.of()).stream()
            .anyMatch(stretch -> method(stretch).compareTo(Measured.Inspection.SPOT_CHECK) >= 0);
  }

  /**
   * The needs of the stretches that have proved worse than was last taken. An estimate goes on
   * moving a little, which reopens nothing once the crews have finished.
   *
   * @param crewsOut whether tasks are open, so that any more thorough method counts
   */
  List<InspectionNeed> take(String segment, ProtectionLayout layout, boolean crewsOut) {
    unread.remove(segment);
    Map<Double, StretchShaking> before = answered.computeIfAbsent(segment, id -> new HashMap<>());
    List<InspectionNeed> needs = new ArrayList<>();
    for (StretchShaking stretch : newest.getOrDefault(segment, List.of())) {
      StretchShaking old = before.get(stretch.kmFrom());
      if (old == null
          || stretch.peakGalHigh() > layout.get(ControlSettings.REGROWTH) * old.peakGalHigh()
          || (crewsOut && method(stretch).compareTo(method(old)) > 0)) {
        before.put(stretch.kmFrom(), stretch);
        needs.addAll(layout.planner().needs(stretch, layout.limitGal(segment), alert.id()));
      }
    }
    return needs;
  }

  /** Takes over what was answered of an alert that turned out to be this one. */
  void absorb(MapNeeds other) {
    other.answered.forEach(answered::putIfAbsent);
  }

  private static Measured.Inspection method(StretchShaking stretch) {
    return Objects.requireNonNullElse(stretch.inspection(), Measured.Inspection.NONE);
  }
}
