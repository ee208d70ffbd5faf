package org.quakebrake.ejb.railway;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.formats.imports.Changes;

/**
 * What new segments do to the stored ones. It is worked out alike for a preview and for a change.
 */
public final class SegmentPlan {
  private final Map<String, SegmentRow> stored = new LinkedHashMap<>();
  private final Map<String, Segment> given = new LinkedHashMap<>();
  private final Map<String, Segment> before;
  private final List<String> removed;
  private final Origin origin;
  private final List<Phrase> notes = new ArrayList<>();

  SegmentPlan(List<SegmentRow> rows, List<Segment> segments, Origin origin) {
    this.origin = origin;
    rows.forEach(row -> stored.put(row.id(), row));
    before = rows.stream().collect(Collectors.toMap(SegmentRow::id, SegmentRow::segment));
    if (origin == Origin.TIMETABLE && rows.stream().anyMatch(row -> row.origin() == Origin.FILE)) {
      notes.add(Phrase.of("segment.keptFromFile"));
      removed = List.of();
      return;
    }
    segments.forEach(
        origin == Origin.TIMETABLE
            ? this::takeFromTimetable
            : segment -> given.put(segment.id(), segment));
    removed =
        rows.stream()
            .filter(
                row ->
                    origin == Origin.FILE
                        || (origin == Origin.TIMETABLE && row.origin() == Origin.TIMETABLE))
            .map(SegmentRow::id)
            .filter(id -> !given.containsKey(id))
            .toList();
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

  /** A feed knows nothing of limits and wayside stations, so those that were set are kept. */
  private void takeFromTimetable(Segment segment) {
    SegmentRow row = stored.get(segment.id());
    if (row == null) {
      given.put(segment.id(), segment);
    } else if (row.origin() == Origin.TIMETABLE) {
      Segment set = row.segment();
      given.put(
          segment.id(),
          new Segment(
              segment.id(),
              segment.name(),
              segment.line(),
              segment.path(),
              set.limitGal(),
              set.wayside()));
    }
  }
}
