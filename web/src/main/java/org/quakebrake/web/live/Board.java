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
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.StopReason;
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
    situation = situations.current();
    known = situations.known() && situation.recovered();
    Map<String, List<Train>> trains = heldTrains.of(situation);
    Map<String, Integer> alongLines = new HashMap<>();
    reference.segments().all().forEach(segment -> alongLines.put(segment.id(), alongLines.size()));
    Set<String> unprotected = Set.copyOf(situation.unprotected());
    Map<String, LiveSegment> bySegment = new HashMap<>();
    unprotected.forEach(id -> bySegment.put(id, LiveSegment.onlyUnprotected(id)));
    for (Situation.SegmentState state : situation.segments()) {
      String id = state.segment();
      if (state.stopped() || state.overdue() || state.inspectionOwed()) {
        bySegment.put(
            id,
            new LiveSegment(state, trains.getOrDefault(id, List.of()), unprotected.contains(id)));
      }
    }
    rows = new ArrayList<>(bySegment.values());
    rows.sort(
        Comparator.comparing((LiveSegment row) -> !row.stands())
            .thenComparing(row -> row.next() == LiveSegment.Next.CHECK_STATIONS)
            .thenComparing(LiveSegment::isStoppedOnlyByHand)
            .thenComparing(row -> !row.due())
            .thenComparing(row -> !row.reasons().contains(StopReason.MEASURED_SHAKING))
            .thenComparing(row -> row.trains().isEmpty())
            .thenComparing(row -> alongLines.getOrDefault(row.id(), 0))
            .thenComparing(LiveSegment::id));
  }

  /** Whether what is shown can be trusted. */
  public boolean isKnown() {
    return known;
  }

  /**
   * Stopped segments first, and among them those that wait for a person, then those that measured
   * the limit, then those with trains.
   */
  public List<LiveSegment> getRows() {
    return rows;
  }

  /** The gravest first; empty if all is well. */
  public List<Headline> getHeadlines() {
    return Headline.of(rows, known);
  }

  /** The segment's row; missing if it simply runs. */
  public @Nullable LiveSegment of(String segment) {
    return rows.stream().filter(row -> row.id().equals(segment)).findAny().orElse(null);
  }

  public long versionOf(String segment) {
    return situation.versions().of(segment);
  }

  public boolean isListed(String segment) {
    return reference.segments().find(segment).isPresent();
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
