package org.quakebrake.ejb.timetable;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quakebrake.core.timetable.Whereabouts;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.messaging.Notice;

/** The segments that each train-control system last reported as occupied, on every node. */
@ApplicationScoped
public class ReportedOccupancy {
  private static final String SUBJECT = "occupancy";

  /** One system's whole report. */
  record OccupiedSegments(String system, Instant at, List<String> segments) {}

  @Inject private Nodes nodes;
  @Inject private Clock clock;

  private final Map<String, OccupiedSegments> bySystem = new ConcurrentHashMap<>();

  /** Takes the place of that system's last report. */
  public void report(String system, List<String> segments) {
    OccupiedSegments report = new OccupiedSegments(system, clock.instant(), List.copyOf(segments));
    bySystem.put(system, report);
    nodes.tell(SUBJECT, report);
  }

  List<Whereabouts> trains() {
    return bySystem.values().stream()
        .<Whereabouts>flatMap(
            report ->
                report.segments().stream()
                    .map(id -> new Whereabouts.InSegment(report.system(), report.at(), id)))
        .toList();
  }

  void heard(@Observes Notice notice) {
    notice
        .about(SUBJECT, OccupiedSegments.class)
        .ifPresent(report -> bySystem.put(report.system(), report));
  }
}
