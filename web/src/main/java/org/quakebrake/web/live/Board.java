package org.quakebrake.web.live;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.railway.ReferenceData;

/** The Live page's lists, all from one look at the situation. */
@Named
@RequestScoped
public class Board {
  @Inject Situations situations;
  @Inject ReferenceData reference;
  @Inject HeldTrains heldTrains;

  private Situation situation;
  private boolean known;
  private List<LiveSegment> rows;

  @PostConstruct
  void look() {
    known = situations.known();
    situation = situations.current();
    Map<String, List<Train>> trains = heldTrains.of(situation);
    Map<String, Integer> alongLines = new HashMap<>();
    reference.segments().all().forEach(segment -> alongLines.put(segment.id(), alongLines.size()));
    rows =
        situation.segments().stream()
            .filter(state -> state.stopped() || state.overdue() || state.inspectionOwed())
            .map(state -> new LiveSegment(state, trains.getOrDefault(state.segment(), List.of())))
            .sorted(
                Comparator.comparing((LiveSegment row) -> !row.state().stopped())
                    .thenComparing(LiveSegment::isStoppedOnlyByHand)
                    .thenComparing(row -> !row.due())
                    .thenComparing(row -> row.trains().isEmpty())
                    .thenComparing(row -> alongLines.getOrDefault(row.id(), 0)))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Whether what is shown can be trusted. */
  public boolean isKnown() {
    return known;
  }

  /**
   * Stopped segments first, and among them those that wait for a person, then those with trains.
   */
  public List<LiveSegment> getRows() {
    return rows;
  }

  public long getStopped() {
    return rows.stream().filter(row -> row.state().stopped()).count();
  }

  public long getHeldTrains() {
    return rows.stream().flatMap(row -> row.trains().stream()).map(Train::trip).distinct().count();
  }

  public List<Segment> getSegments() {
    return reference.segments().all();
  }

  /** Newest first. */
  public List<Alert> getAlerts() {
    return situation.alerts().stream()
        .sorted(Comparator.comparing(Alert::opened).reversed())
        .toList();
  }
}
