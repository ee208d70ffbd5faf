package org.quakebrake.analysis.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;

/** What people call segments, sites and teams. One that is no longer listed goes by its id. */
public final class RailwayNames {
  private final Segments segments;
  private final RailwayAssets assets;
  private final ReportWords words;

  public RailwayNames(Segments segments, RailwayAssets assets, ReportWords words) {
    this.segments = segments;
    this.assets = assets;
    this.words = words;
  }

  public String segment(String id) {
    return segments.find(id).map(Segment::name).orElse(id);
  }

  /** With its line. */
  public String placed(String id) {
    String line = segments.find(id).map(Segment::line).orElse("");
    return line.isEmpty() ? segment(id) : words.text("bracketed", segment(id), line);
  }

  /** Orders the ids of segments as the railway lists them. */
  public Comparator<String> alongTheLine() {
    Map<String, Integer> places = new HashMap<>();
    segments.all().forEach(segment -> places.put(segment.id(), places.size()));
    return Comparator.<String, Integer>comparing(id -> places.getOrDefault(id, places.size()))
        .thenComparing(Comparator.naturalOrder());
  }

  /** The structure with its kind, or plain track. */
  public String site(InspectionSite site) {
    String kind = words.phrase(site.kind().phrase());
    return site.structure() == null ? kind : words.text("bracketed", structure(site), kind);
  }

  /** Empty on plain track. */
  String structure(InspectionSite site) {
    String id = site.structure();
    return id == null ? "" : assets.structure(id).map(Structure::name).orElse(id);
  }

  /** A task may name its team by id or by name. */
  public Optional<Team> listedTeam(@Nullable String team) {
    return Optional.ofNullable(team)
        .flatMap(assets::team)
        .or(() -> assets.teams().stream().filter(one -> one.name().equals(team)).findFirst());
  }

  /** Empty for none. */
  public String team(@Nullable String team) {
    return listedTeam(team).map(Team::name).orElse(Objects.requireNonNullElse(team, ""));
  }

  /** A segment's limits by rising posts, or full speed. */
  public String speed(List<SpeedRestriction> limits) {
    return limits.isEmpty()
        ? words.text("speed.full")
        : words.list(
            limits.stream()
                .sorted(Comparator.comparingDouble(SpeedRestriction::kmFrom))
                .map(
                    one ->
                        words.text(
                            "speed.limit", one.limitKmH(), words.km(one.kmFrom(), one.kmTo())))
                .toList());
  }
}
