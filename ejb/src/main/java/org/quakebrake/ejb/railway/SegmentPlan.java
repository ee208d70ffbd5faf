package org.quakebrake.ejb.railway;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.ejb.edit.HandEdits;
import org.quakebrake.formats.imports.Changes;

/**
 * What imported segments do to the stored ones. It is worked out alike for a preview and for a
 * change, and keeps what was set or withdrawn by hand.
 */
public final class SegmentPlan {
  private final Map<String, SegmentRow> stored = new LinkedHashMap<>();
  private final Map<String, Segment> given = new LinkedHashMap<>();
  private final Map<String, Segment> before;
  private final HandEdits<Segment> edits;
  private final List<String> removed;
  private final Origin origin;
  private final List<Phrase> notes = new ArrayList<>();

  SegmentPlan(
      List<SegmentRow> rows,
      HandEdits<Segment> edits,
      List<Segment> segments,
      Origin origin,
      boolean overwriting) {
    this.origin = origin;
    this.edits = edits;
    rows.forEach(row -> stored.put(row.id(), row));
    before = rows.stream().collect(Collectors.toMap(SegmentRow::id, SegmentRow::segment));
    if (origin == Origin.TIMETABLE && rows.stream().anyMatch(row -> row.origin() == Origin.FILE)) {
      notes.add(Phrase.of("segment.keptFromFile"));
      removed = List.of();
      return;
    }
    segments.forEach(segment -> take(segment, overwriting));
    removed =
        rows.stream()
            .filter(
                row ->
                    origin == Origin.FILE
                        || (origin == Origin.TIMETABLE && row.origin() == Origin.TIMETABLE))
            .map(SegmentRow::id)
            .filter(id -> !given.containsKey(id))
            .toList();
    removed.stream()
        .map(id -> Objects.requireNonNull(before.get(id)))
        .filter(this::isWorthKeeping)
        .forEach(segment -> edits.shelve(segment.id(), segment));
    notes.addAll(edits.notes());
  }

  public Changes changes() {
    return Changes.of(before, given, removed);
  }

  public List<Phrase> notes() {
    return notes;
  }

  /** All the segments as they will be. */
  public List<Segment> outcome() {
    Set<String> gone = Set.copyOf(removed);
    return Stream.concat(
            stored.values().stream()
                .filter(row -> !given.containsKey(row.id()) && !gone.contains(row.id()))
                .map(SegmentRow::segment),
            given.values().stream())
        .toList();
  }

  List<String> removed() {
    return removed;
  }

  HandEdits<Segment> edits() {
    return edits;
  }

  /** The rows to write. A segment that is added again keeps its place in the order. */
  List<SegmentRow> rows() {
    int next = stored.values().stream().mapToInt(SegmentRow::ordinal).max().orElse(0) + 1;
    List<SegmentRow> rows = new ArrayList<>();
    for (Segment segment : given.values()) {
      SegmentRow row = stored.get(segment.id());
      rows.add(
          row != null && origin == Origin.ADDED
              ? new SegmentRow(segment, row.origin(), row.ordinal())
              : new SegmentRow(segment, origin, next++));
    }
    return rows;
  }

  static Segment withoutRules(Segment segment) {
    return withRules(segment, null, List.of(), List.of());
  }

  private static Segment withRules(
      Segment segment,
      @Nullable Double limitGal,
      List<String> wayside,
      List<String> feedingSections) {
    return new Segment(
        segment.id(),
        segment.name(),
        segment.line(),
        segment.path(),
        limitGal,
        wayside,
        segment.posts(),
        feedingSections);
  }

  private void take(Segment segment, boolean overwriting) {
    String id = segment.id();
    SegmentRow row = stored.get(id);
    if (origin == Origin.TIMETABLE && row != null && row.origin() != Origin.TIMETABLE) {
      return;
    }
    Optional<Segment> present = Optional.ofNullable(before.get(id)).or(() -> edits.shelved(id));
    if (overwriting) {
      edits.forget(id);
    }
    // A feed knows nothing of limits, stations or power, so it repeats what was last said of them.
    Segment complete =
        edits
            .asImported(id)
            .or(() -> present)
            .filter(last -> origin == Origin.TIMETABLE)
            .map(
                last -> withRules(segment, last.limitGal(), last.wayside(), last.feedingSections()))
            .orElse(segment);
    edits
        .importing(id, complete, before.get(id), SegmentPlan::merged)
        .ifPresent(merged -> given.put(id, merged));
  }

  private boolean isWorthKeeping(Segment segment) {
    return edits.asImported(segment.id()).isPresent()
        || segment.limitGal() != null
        || !segment.wayside().isEmpty()
        || !segment.feedingSections().isEmpty();
  }

  /** A limit that was set by hand yields only to a new and stricter one. */
  private static Segment merged(Segment imported, Segment edited, Segment given) {
    Double own = edited.limitGal();
    Double offered = given.limitGal();
    boolean stricter =
        offered != null && !offered.equals(imported.limitGal()) && (own == null || offered < own);
    boolean untouched = Objects.equals(own, imported.limitGal());
    return new Segment(
        given.id(),
        HandEdits.kept(Segment::name, imported, edited, given),
        HandEdits.kept(Segment::line, imported, edited, given),
        HandEdits.kept(Segment::path, imported, edited, given),
        stricter || untouched ? offered : own,
        HandEdits.kept(Segment::wayside, imported, edited, given),
        HandEdits.kept(Segment::path, imported, edited, given).equals(given.path())
            ? given.posts()
            : edited.posts(),
        HandEdits.kept(Segment::feedingSections, imported, edited, given));
  }
}
