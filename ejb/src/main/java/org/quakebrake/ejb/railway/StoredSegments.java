package org.quakebrake.ejb.railway;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.SegmentRules;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.control.Situations;

/** The stored segments. No change removes one that is stopped. */
@ApplicationScoped
public class StoredSegments {
  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private ReferenceData reference;
  @Inject private Situations situations;
  @Inject private AuditLog audit;

  /** Adds a segment, or corrects the one with its id. */
  public void save(String who, Segment segment) {
    SegmentRules.checked(Phrase.of("segment.named", Text.quote(segment.id())), segment);
    revisions.change(
        ReferencePart.SEGMENTS,
        () -> {
          SegmentRow row = entities.find(SegmentRow.class, segment.id());
          audit.record(
              who,
              row == null ? "segment.add" : "segment.correct",
              segment.id(),
              (row == null ? "" : describe(row.segment()) + " → ") + describe(segment));
          carryOut(plan(segment.id(), List.of(segment), Origin.ADDED));
        });
  }

  public void withdraw(String who, String id) {
    revisions.change(
        ReferencePart.SEGMENTS,
        () -> {
          SegmentRow row = entities.find(SegmentRow.class, id);
          if (row == null) {
            throw new BadInputException("segment " + Text.quote(id), "there is no such segment");
          }
          requireRunning("segment " + Text.quote(id), List.of(id));
          audit.record(who, "segment.withdraw", id, describe(row.segment()));
          entities.remove(row);
        });
  }

  /** What storing the segments would do; {@code source} names them in a refusal. */
  public SegmentPlan plan(String source, List<Segment> segments, Origin origin) {
    SegmentPlan plan = new SegmentPlan(rows(), segments, origin);
    requireRunning(source, plan.removed());
    return plan;
  }

  /** Writes a plan that was made in the same change of {@link ReferencePart#SEGMENTS}. */
  public void carryOut(SegmentPlan plan) {
    plan.removed().forEach(id -> entities.remove(entities.find(SegmentRow.class, id)));
    plan.rows().forEach(entities::merge);
  }

  /** A segment that was stopped while its removal was being stored stays until the next change. */
  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.SEGMENTS) {
      Map<String, Segment> segments = new LinkedHashMap<>();
      rows().forEach(row -> segments.put(row.id(), row.segment()));
      stopped()
          .forEach(
              id ->
                  reference
                      .segments()
                      .find(id)
                      .ifPresent(segment -> segments.putIfAbsent(id, segment)));
      reference.setSegments(List.copyOf(segments.values()));
    }
  }

  private void requireRunning(String source, List<String> leaving) {
    if (leaving.isEmpty()) {
      return;
    }
    if (situations.awaitKnown().isEmpty()) {
      throw new BadInputException(
          source, "no segment can be removed while it is not known which are stopped; try again");
    }
    List<String> stopped = leaving.stream().filter(stopped()::contains).toList();
    if (!stopped.isEmpty()) {
      throw new BadInputException(
          source,
          "a stopped segment cannot be removed, so nothing was changed; release these first: "
              + String.join(", ", stopped));
    }
  }

  private Set<String> stopped() {
    return situations.current().segments().stream()
        .filter(Situation.SegmentState::stopped)
        .map(Situation.SegmentState::segment)
        .collect(Collectors.toSet());
  }

  private List<SegmentRow> rows() {
    return entities
        .createQuery("select s from SegmentRow s order by s.ordinal", SegmentRow.class)
        .getResultList();
  }

  private static String describe(Segment segment) {
    return String.format(
        Locale.ROOT,
        "%s, line %s, %.2f km, limit %s, wayside %s",
        segment.name(),
        segment.line(),
        new Polyline(segment.path()).lengthKm(),
        segment.limitGal() == null ? "by default" : Decimals.plain(segment.limitGal()) + " gal",
        segment.wayside().isEmpty() ? "by distance" : String.join(" ", segment.wayside()));
  }
}
