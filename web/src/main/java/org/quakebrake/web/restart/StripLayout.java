package org.quakebrake.web.restart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.railway.Kilometrage.Covered;
import org.quakebrake.web.live.LiveSegment;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.TaskWording;
import org.quakebrake.web.restart.LineStrip.Kind;
import org.quakebrake.web.restart.LineStrip.Lane;
import org.quakebrake.web.restart.LineStrip.Mark;
import org.quakebrake.web.restart.ReopeningEstimate.Whereabouts;

/** Lays out a {@link LineStrip}. A team is drawn at its last report, or else at its depot. */
record StripLayout(
    RailwayAssets assets,
    Map<String, Whereabouts> lastReports,
    Format format,
    TaskWording wording) {
  /** A team that is further from the strip's track is not drawn on it. */
  private static final double TEAM_NEAR_KM = 30;

  /** The share of the strip that a train's or a team's label is given, in per cent. */
  private static final double LABEL_WIDTH = 16;

  private static final int MOST_POSTS = 16;

  private record Scale(double kmFrom, double kmTo) {
    Mark mark(double from, double to, String style, String label, String title) {
      return new Mark(at(from), at(to) - at(from), style, label, title);
    }

    /** A label that would leave the strip stands to the left of its point. */
    Mark point(double km, String style, String label, String title) {
      boolean last = at(km) > 100 - LABEL_WIDTH;
      return new Mark(
          last ? at(km) - LABEL_WIDTH : at(km),
          LABEL_WIDTH,
          last ? style + " last" : style,
          label,
          title);
    }

    double at(double km) {
      double share = kmTo == kmFrom ? 0 : (km - kmFrom) / (kmTo - kmFrom);
      return Math.rint(1e4 * Math.max(0, Math.min(1, share))) / 100;
    }
  }

  /** Nothing for a line that runs at full speed throughout. */
  Optional<LineStrip> of(List<Covered> line, List<RestartSegment> all) {
    List<RestartSegment> rows =
        all.stream().filter(row -> row.covered() != null && line.contains(row.covered())).toList();
    List<Covered> affected =
        rows.stream().flatMap(row -> Stream.ofNullable(row.covered())).toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Scale scale =
        new Scale(
            affected.stream().mapToDouble(Covered::kmFrom).min().orElseThrow(),
            affected.stream().mapToDouble(Covered::kmTo).max().orElseThrow());
    List<Covered> drawn =
        line.stream()
            .filter(
                each ->
                    affected.contains(each)
                        || (each.kmTo() > scale.kmFrom && each.kmFrom() < scale.kmTo))
            .toList();
    String name = line.get(0).segment().line();
    List<Lane> lanes = new ArrayList<>();
    stack(Kind.TRAINS, each(rows, RestartSegment::trains).map(train -> train(train, scale)), lanes);
    add(Kind.SEGMENTS, drawn.stream().map(segment -> segment(segment, rows, scale)), lanes);
    add(
        Kind.LIMITS,
        each(rows, row -> row.restart().restrictions())
            .sorted(Comparator.comparing(SpeedRestriction::limitKmH).reversed())
            .map(limit -> limit(limit, scale)),
        lanes);
    add(
        Kind.STRUCTURES,
        assets.structuresOn(name, scale.kmFrom, scale.kmTo).stream()
            .map(built -> structure(built, scale)),
        lanes);
    add(
        Kind.TASKS,
        each(rows, row -> row.restart().tasks())
            .sorted(
                Comparator.comparing(InspectionTask::blocks).thenComparing(InspectionTask::state))
            .map(task -> task(task, scale)),
        lanes);
    stack(
        Kind.TEAMS,
        assets.teams().stream().flatMap(team -> team(team, drawn, scale).stream()),
        lanes);
    add(Kind.POSTS, posts(scale), lanes);
    return Optional.of(new LineStrip(name, lanes));
  }

  private static <T> Stream<T> each(
      List<RestartSegment> rows, Function<RestartSegment, List<T>> part) {
    return rows.stream().flatMap(row -> part.apply(row).stream());
  }

  private static void add(Kind kind, Stream<Mark> marks, List<Lane> lanes) {
    List<Mark> all = marks.toList();
    if (!all.isEmpty()) {
      lanes.add(new Lane(kind, true, all));
    }
  }

  /** Puts each mark in the first row that has room for it. */
  private static void stack(Kind kind, Stream<Mark> marks, List<Lane> lanes) {
    List<List<Mark>> rows = new ArrayList<>();
    for (Mark mark : marks.sorted(Comparator.comparingDouble(Mark::left)).toList()) {
      rows.stream()
          .filter(row -> row.get(row.size() - 1).left() + LABEL_WIDTH <= mark.left())
          .findFirst()
          .ifPresentOrElse(row -> row.add(mark), () -> rows.add(new ArrayList<>(List.of(mark))));
    }
    IntStream.range(0, rows.size())
        .forEach(row -> lanes.add(new Lane(kind, row == 0, rows.get(row))));
  }

  private Mark train(StrandedTrain train, Scale scale) {
    Structure structure = train.structure();
    String label =
        structure == null
            ? train.name()
            : train.name() + " · " + format.name("standsIn", structure.kind());
    return scale.point(
        train.km(),
        train.exposed() ? "exposed" : "",
        label,
        label + " · " + wording.range(train.km(), train.km()));
  }

  private Mark segment(Covered segment, List<RestartSegment> rows, Scale scale) {
    String state =
        rows.stream()
            .filter(row -> segment.equals(row.covered()))
            .map(RestartSegment::live)
            .map(LiveSegment::look)
            .findAny()
            .orElse("running");
    String name = segment.segment().name();
    return scale.mark(
        segment.kmFrom(), segment.kmTo(), state, name, name + ": " + format.name("state", state));
  }

  private Mark limit(SpeedRestriction limit, Scale scale) {
    return scale.mark(
        limit.kmFrom(),
        limit.kmTo(),
        "",
        String.valueOf(limit.limitKmH()),
        wording.range(limit.kmFrom(), limit.kmTo())
            + ": "
            + format.text("speed.limit", limit.limitKmH()));
  }

  private Mark structure(Structure built, Scale scale) {
    return scale.mark(
        built.kmFrom(),
        built.kmTo(),
        built.kind().wireName(),
        "",
        wording.named(built) + " · " + wording.range(built.kmFrom(), built.kmTo()));
  }

  private Mark task(InspectionTask task, Scale scale) {
    return scale.mark(
        task.site().kmFrom(),
        task.site().kmTo(),
        task.state().name().toLowerCase(Locale.ROOT),
        "",
        String.join(" · ", wording.place(task.site()), wording.method(task), wording.state(task))
            + " "
            + wording.team(task.team()));
  }

  private Optional<Mark> team(Team team, List<Covered> drawn, Scale scale) {
    Whereabouts report = lastReports.get(team.id());
    Position place = report == null ? team.position() : report.place();
    String title =
        report == null
            ? format.text("restart.atDepot", team.name(), team.depot())
            : format.text("restart.lastReport", team.name(), format.time(report.at()));
    Function<Covered, Double> offsetKm = segment -> segment.rising().nearest(place).offsetKm();
    return drawn.stream()
        .min(Comparator.comparing(offsetKm))
        .filter(segment -> offsetKm.apply(segment) <= TEAM_NEAR_KM)
        .map(
            segment ->
                scale.point(
                    StrandedTrain.postOf(place, segment),
                    report == null ? "depot" : "",
                    team.name(),
                    title));
  }

  private static Stream<Mark> posts(Scale scale) {
    long step =
        LongStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500)
            .filter(km -> (scale.kmTo - scale.kmFrom) / km <= MOST_POSTS)
            .findFirst()
            .orElse(1000);
    return LongStream.rangeClosed(
            (long) Math.ceil(scale.kmFrom / step), (long) Math.floor(scale.kmTo / step))
        .map(count -> count * step)
        .mapToObj(km -> scale.mark((double) km, (double) km, "", String.valueOf(km), ""));
  }
}
