package org.quakebrake.web.admin;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.web.page.TypedNumber;

/** A segment as it is typed: its path has one point on each line. */
public final class SegmentForm implements Serializable {
  /** Kilometre posts come only from a file, and hold for as long as the path's ends stay. */
  private double[] posts = {};

  private String postedEnds = "";
  private String id = "";
  private String name = "";
  private String line = "";
  private String limitGal = "";
  private String wayside = "";
  private String feedingSections = "";
  private String path = "";

  SegmentForm() {}

  SegmentForm(Segment segment) {
    Segment.Posts given = segment.posts();
    posts = given == null ? new double[0] : new double[] {given.kmFrom(), given.kmTo()};
    postedEnds = ends(segment.path());
    id = segment.id();
    name = segment.name();
    line = segment.line();
    limitGal = Fields.spell(segment.limitGal());
    wayside = String.join(", ", segment.wayside());
    feedingSections = String.join(", ", segment.feedingSections());
    path =
        segment.path().stream()
            .map(point -> Fields.spell(point.latitude()) + ", " + Fields.spell(point.longitude()))
            .collect(Collectors.joining("\n"));
  }

  Segment segment(Fields fields, Texts texts, UnaryOperator<String> stationId) {
    String chosenId = fields.text("label.id", id);
    List<Position> points = points(fields, texts);
    return new Segment(
        chosenId,
        name.isBlank() ? chosenId : fields.text("label.name", name),
        fields.text("segments.line", line),
        points,
        fields.optionalNumber("segments.limit", limitGal, RailwaySettings.LIMIT_GAL),
        ids(wayside).map(stationId).distinct().toList(),
        ends(points).equals(postedEnds) && posts.length > 0
            ? new Segment.Posts(posts[0], posts[1])
            : null,
        ids(feedingSections).distinct().toList());
  }

  private static Stream<String> ids(String typed) {
    return Pattern.compile("[,、，]")
        .splitAsStream(typed)
        .map(String::strip)
        .filter(id -> !id.isEmpty());
  }

  private static String ends(List<Position> points) {
    return points.isEmpty() ? "" : points.get(0) + " " + points.get(points.size() - 1);
  }

  private List<Position> points(Fields fields, Texts texts) {
    List<Position> points = new ArrayList<>();
    List<String> lines = path.lines().map(TypedNumber::halfWidth).toList();
    for (int index = 0; index < lines.size(); index++) {
      String[] parts = lines.get(index).split("[\\s,、]+", -1);
      try {
        if (parts.length == 2) {
          points.add(fields.position(parts[0], parts[1]));
        } else if (!lines.get(index).isEmpty()) {
          throw new Refusal(texts.text("segments.pathHelp"));
        }
      } catch (Refusal refusal) {
        throw new Refusal(
            texts.text("segments.badPoint", index + 1, String.valueOf(refusal.getMessage())));
      }
    }
    return fields.present("segments.path", points.isEmpty() ? null : points);
  }

  /** Keeps what was typed, and takes the other values from a colleague's change. */
  void rebase(SegmentForm was, SegmentForm is) {
    name = Fields.rebased(name, was.name, is.name);
    line = Fields.rebased(line, was.line, is.line);
    limitGal = Fields.rebased(limitGal, was.limitGal, is.limitGal);
    wayside = Fields.rebased(wayside, was.wayside, is.wayside);
    feedingSections = Fields.rebased(feedingSections, was.feedingSections, is.feedingSections);
    path = Fields.rebased(path, was.path, is.path);
  }

  public String getId() {
    return id;
  }

  public void setId(String id) {
    this.id = id;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getLine() {
    return line;
  }

  public void setLine(String line) {
    this.line = line;
  }

  public String getLimitGal() {
    return limitGal;
  }

  public void setLimitGal(String limitGal) {
    this.limitGal = limitGal;
  }

  public String getWayside() {
    return wayside;
  }

  public void setWayside(String wayside) {
    this.wayside = wayside;
  }

  public String getFeedingSections() {
    return feedingSections;
  }

  public void setFeedingSections(String feedingSections) {
    this.feedingSections = feedingSections;
  }

  public String getPath() {
    return path;
  }

  public void setPath(String path) {
    this.path = path.replace("\r\n", "\n");
  }
}
