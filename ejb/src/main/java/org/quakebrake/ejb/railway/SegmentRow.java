package org.quakebrake.ejb.railway;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.SecondaryTable;
import jakarta.persistence.Table;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.formats.input.Json;

@Entity
@Table(name = "segment")
@SecondaryTable(name = "segment_posts")
class SegmentRow {
  @Id private String id;
  private String name;
  private String line;
  private String path;

  @Column(name = "limit_gal")
  private @Nullable Double limitGal;

  private String wayside;

  @Column(name = "feeding_sections")
  private @Nullable String feedingSections;

  @Enumerated(EnumType.STRING)
  private Origin origin;

  private int ordinal;

  @Column(table = "segment_posts", name = "km_from")
  private @Nullable Double kmFrom;

  @Column(table = "segment_posts", name = "km_to")
  private @Nullable Double kmTo;

  protected SegmentRow() {}

  SegmentRow(Segment segment, Origin origin, int ordinal) {
    id = segment.id();
    name = segment.name();
    line = segment.line();
    path =
        Json.write(
            segment.path().stream()
                .map(point -> List.of(point.longitude(), point.latitude()))
                .toList());
    limitGal = segment.limitGal();
    wayside = Json.write(segment.wayside());
    feedingSections = Json.write(segment.feedingSections());
    Segment.Posts posts = segment.posts();
    kmFrom = posts == null ? null : posts.kmFrom();
    kmTo = posts == null ? null : posts.kmTo();
    this.origin = origin;
    this.ordinal = ordinal;
  }

  String id() {
    return id;
  }

  Origin origin() {
    return origin;
  }

  int ordinal() {
    return ordinal;
  }

  Segment segment() {
    List<Position> points =
        Stream.of(Json.read(id, path, double[][].class))
            .map(point -> new Position(point[1], point[0]))
            .toList();
    return new Segment(
        id,
        name,
        line,
        points,
        limitGal,
        List.of(Json.read(id, wayside, String[].class)),
        kmFrom == null || kmTo == null ? null : new Segment.Posts(kmFrom, kmTo),
        feedingSections == null
            ? List.of()
            : List.of(Json.read(id, feedingSections, String[].class)));
  }
}
