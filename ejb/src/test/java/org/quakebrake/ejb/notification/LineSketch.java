package org.quakebrake.ejb.notification;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.RestartState;
import org.quakebrake.core.engine.SegmentVersions;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;

/** A made-up railway, whose situation a test sets segment by segment. */
final class LineSketch {
  static final Position PLACE = new Position(37.8, 140.5);
  static final Segments SEGMENTS =
      new Segments(
          List.of(
              segment("a", "福島～白石蔵王", "Tohoku"),
              segment("b", "Shiroishi\r\n- Sendai {0}", "Tohoku"),
              segment("c", "Omiya - Kumagaya", "Joetsu")));
  static final RailwayAssets ASSETS =
      RailwayAssets.NONE.withTeams(
          List.of(
              new Team("north", "北班", "", PLACE, null), new Team("south", "南班", "", PLACE, null)));

  private final Map<String, List<Hold>> holds = new TreeMap<>();
  private final Map<String, List<SpeedRestriction>> limits = new TreeMap<>();
  private final Map<String, InspectionTask> tasks = new TreeMap<>();
  private final Map<String, Instant> threats = new TreeMap<>();
  private List<String> blind = List.of();
  private Instant lastThreat = Letters.NOON;

  /** Stops the segment for the alert, or threatens it once more. */
  void threaten(String segment, String alert) {
    limits.remove(segment);
    lastThreat = lastThreat.plusMillis(1);
    threats.put(segment, lastThreat);
    List<Hold> own = holds.computeIfAbsent(segment, id -> new ArrayList<>());
    if (own.stream().noneMatch(hold -> alert.equals(hold.alert()))) {
      own.add(
          new Hold(
              segment + alert,
              segment,
              alert,
              StopReason.P_WAVE_ESTIMATE,
              lastThreat,
              Evidence.of("test"),
              null,
              null,
              null,
              false,
              List.of(),
              null));
    }
  }

  void release(String segment) {
    holds.remove(segment);
    limits.remove(segment);
    tasks.values().removeIf(task -> task.site().segment().equals(segment));
  }

  void runAt(String segment, int kmH) {
    holds.remove(segment);
    limits.put(
        segment,
        List.of(
            new SpeedRestriction(
                "r",
                segment,
                270,
                275,
                kmH,
                SpeedRestriction.Origin.RELEASE,
                "ann",
                "",
                Letters.NOON)));
  }

  void setTask(String id, String segment, InspectionTask.State state, String team) {
    String line = SEGMENTS.find(segment).orElseThrow().line();
    tasks.put(
        id,
        new InspectionTask(
            id,
            "first",
            new InspectionSite(segment, line, 270, 275, PLACE, null, StructureKind.TRACK),
            new InspectionDue(Measured.Inspection.FULL_LINE, 70),
            new ShakingLevel(30, 300, 5.5),
            true,
            InspectionTask.Stranded.NONE,
            Letters.NOON,
            1,
            null,
            state,
            team,
            null,
            false));
  }

  void blind(String... segments) {
    blind = List.of(segments);
  }

  Situation situation() {
    return new Situation(
        Letters.NOON,
        Status.EXERCISE,
        true,
        List.of(),
        Stream.concat(holds.keySet().stream(), limits.keySet().stream()).map(this::state).toList(),
        blind,
        0,
        SegmentVersions.NONE,
        0);
  }

  private Situation.SegmentState state(String id) {
    List<SpeedRestriction> inForce = limits.getOrDefault(id, List.of());
    return new Situation.SegmentState(
        id,
        true,
        List.copyOf(holds.getOrDefault(id, List.of())),
        null,
        false,
        List.of(),
        false,
        List.of(),
        new RestartState(
            RestartState.NextStep.NONE,
            tasks.values().stream().filter(task -> task.site().segment().equals(id)).toList(),
            inForce,
            inForce,
            List.of(),
            List.of(),
            false,
            false,
            null,
            threats.get(id)));
  }

  private static Segment segment(String id, String name, String line) {
    return new Segment(id, name, line, List.of(PLACE), null, List.of());
  }
}
