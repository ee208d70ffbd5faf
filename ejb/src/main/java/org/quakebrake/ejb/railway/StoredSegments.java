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
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.HandEditStore;
import org.quakebrake.ejb.edit.HandEdits;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.ejb.edit.Plausible;

/** The stored segments. No change removes one that is stopped. */
@ApplicationScoped
public class StoredSegments {
  /** A path, as a stale edit is told of it. */
  private record PathSummary(List<Position> points) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f km", new Polyline(points).lengthKm());
    }
  }

  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private ReferenceData reference;
  @Inject private Situations situations;
  @Inject private HandEditStore handEdits;
  @Inject private ChangeReview review;
  @Inject private AuditLog audit;

  /** Adds a segment, or restores a withdrawn one with these values. */
  public void add(Editor editor, @Plausible Segment segment) {
    revisions.change(
        ReferencePart.SEGMENTS,
        () -> {
          if (entities.find(SegmentRow.class, segment.id()) != null) {
            throw new BadInputException(named(segment), Phrase.of("edit.idTaken"));
          }
          approve(editor, segment.id(), segment);
          audit.record(editor.name(), "segment.add", segment.id(), describe(segment));
          List<SegmentRow> rows = rows();
          int ordinal = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).ordinal() + 1;
          entities.persist(new SegmentRow(segment, originOfAdded(segment, rows), ordinal));
          note(edits -> edits.edited(segment.id(), SegmentPlan.withoutRules(segment)));
        });
  }

  /** Corrects a segment, unless it has changed since the editor saw it. */
  public void correct(Editor editor, Segment seen, @Plausible Segment segment) {
    revisions.change(
        ReferencePart.SEGMENTS,
        () -> {
          SegmentRow row = unchanged(seen);
          approve(editor, seen.id(), segment);
          audit.record(
              editor.name(),
              "segment.correct",
              seen.id(),
              describe(seen) + " → " + describe(segment));
          entities.merge(new SegmentRow(segment, row.origin(), row.ordinal()));
          note(edits -> edits.edited(seen.id(), seen));
        });
  }

  /** Takes a segment out, and keeps imports from bringing it back. */
  public void withdraw(Editor editor, Segment seen) {
    revisions.change(
        ReferencePart.SEGMENTS,
        () -> {
          SegmentRow row = unchanged(seen);
          requireRunning(named(seen), List.of(seen.id()));
          approve(editor, seen.id(), null);
          audit.record(editor.name(), "segment.withdraw", seen.id(), describe(seen));
          entities.remove(row);
          note(edits -> edits.withdrawn(seen.id(), seen));
        });
  }

  /** The withdrawn segments, as they last stood. */
  public List<Segment> withdrawn() {
    return revisions.read(() -> handEdits.read(Segment.class).withdrawals());
  }

  /** What storing a file's segments would do; {@code source} names them in a refusal. */
  public SegmentPlan planFile(
      String source, List<@Plausible Segment> segments, boolean adding, boolean overwriting) {
    return plan(source, segments, adding ? Origin.ADDED : Origin.FILE, overwriting);
  }

  /** What storing the segments that a timetable gives would do. */
  public SegmentPlan planTimetable(String source, Timetable timetable, boolean overwriting) {
    return plan(source, timetable.segments(), Origin.TIMETABLE, overwriting);
  }

  /** Writes a plan that was made in the same change of {@link ReferencePart#SEGMENTS}. */
  public void carryOut(SegmentPlan plan) {
    plan.removed().forEach(id -> entities.remove(entities.find(SegmentRow.class, id)));
    plan.rows().forEach(entities::merge);
    handEdits.write(plan.edits());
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

  private SegmentPlan plan(
      String source, List<Segment> segments, Origin origin, boolean overwriting) {
    SegmentPlan plan =
        new SegmentPlan(rows(), handEdits.read(Segment.class), segments, origin, overwriting);
    requireRunning(Phrase.verbatim(source), plan.removed());
    return plan;
  }

  private void approve(Editor editor, String id, @Nullable Segment wanted) {
    review.approve(
        editor,
        id,
        railway ->
            railway.withSegments(
                Stream.concat(
                        railway.segments().all().stream().filter(other -> !other.id().equals(id)),
                        Stream.ofNullable(wanted))
                    .toList()));
  }

  private void note(Consumer<HandEdits<Segment>> edit) {
    HandEdits<Segment> edits = handEdits.read(Segment.class);
    edit.accept(edits);
    handEdits.write(edits);
  }

  /** A restored segment of the timetable follows the timetable again. */
  private Origin originOfAdded(Segment segment, List<SegmentRow> rows) {
    boolean timetabled =
        reference.timetable().stream()
            .flatMap(timetable -> timetable.segments().stream())
            .anyMatch(other -> other.id().equals(segment.id()));
    return timetabled && rows.stream().noneMatch(row -> row.origin() == Origin.FILE)
        ? Origin.TIMETABLE
        : Origin.ADDED;
  }

  private SegmentRow unchanged(Segment seen) {
    SegmentRow row = entities.find(SegmentRow.class, seen.id());
    ItemVersion.requireUnchanged(seen, row == null ? null : row.segment(), StoredSegments::version);
    return Objects.requireNonNull(row);
  }

  private void requireRunning(Phrase source, List<String> leaving) {
    if (leaving.isEmpty()) {
      return;
    }
    if (situations.awaitKnown().isEmpty()) {
      throw new BadInputException(source, Phrase.of("segment.stateUnknown"));
    }
    List<String> stopped = leaving.stream().filter(stopped()::contains).toList();
    if (!stopped.isEmpty()) {
      throw new BadInputException(source, Phrase.of("segment.stopped", stopped));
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

  private static Phrase named(Segment segment) {
    return Phrase.of("segment.named", Text.quote(segment.id()));
  }

  private static ItemVersion version(Segment segment) {
    return new ItemVersion(named(segment))
        .with(Phrase.of("field.name"), segment.name())
        .with(Phrase.of("field.line"), segment.line())
        .with(Phrase.of("field.path"), new PathSummary(segment.path()))
        .with(Phrase.of("field.limit"), segment.limitGal())
        .with(Phrase.of("field.wayside"), segment.wayside())
        .with(Phrase.of("field.feedingSections"), segment.feedingSections());
  }

  private static String describe(Segment segment) {
    return String.format(
        Locale.ROOT,
        "%s, line %s, %.2f km, limit %s, wayside %s%s",
        segment.name(),
        segment.line(),
        new Polyline(segment.path()).lengthKm(),
        segment.limitGal() == null ? "by default" : Decimals.plain(segment.limitGal()) + " gal",
        segment.wayside().isEmpty() ? "by distance" : String.join(" ", segment.wayside()),
        segment.feedingSections().isEmpty()
            ? ""
            : ", feeding sections " + String.join(" ", segment.feedingSections()));
  }
}
