package org.quakebrake.formats.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.SpatialIndex;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.SegmentRules;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.input.Imported;

/**
 * Reads segments from GeoJSON. A line with an id is a segment; one without is cut into segments.
 */
public final class SegmentFile {
  private static final int MOST_SEGMENTS = 100_000;
  private static final int DOUBTS_NAMED = 5;

  /** Longer than any stretch between two stations, so probably a whole line. */
  private static final double SUSPECT_KM = 100;

  /** An unbroken way that is still to be cut. */
  private record Uncut(Polyline way, String stem, Feature.Traits traits) {}

  private record Group(String stem, Feature.Traits traits) {}

  private final String source;
  private final Map<String, Segment> segments = new LinkedHashMap<>();
  private final List<Phrase> notes = new ArrayList<>();

  private SegmentFile(String source) {
    this.source = source;
  }

  public static Imported<List<Segment>> read(
      String source, byte[] bytes, @Nullable Timetable timetable, Settings settings) {
    GeoJson file = new GeoJson(source, bytes);
    if (file.lines().isEmpty()) {
      throw new BadInputException(source, Phrase.of("geojson.noLines"));
    }
    SegmentFile reader = new SegmentFile(source);
    double cutKm = settings.get(RailwaySettings.CUT_KM);
    if (file.lines().stream()
            .flatMap(line -> line.parts().stream())
            .mapToDouble(Polyline::lengthKm)
            .sum()
        > MOST_SEGMENTS * cutKm) {
      throw new BadInputException(source, Phrase.of("geojson.tooManySegments", MOST_SEGMENTS));
    }
    Map<Boolean, List<Feature>> whole =
        file.lines().stream()
            .collect(
                Collectors.partitioningBy(
                    line ->
                        !line.id().isEmpty() && !settings.get(RailwaySettings.CUT_LINES_WITH_IDS)));
    whole.getOrDefault(true, List.of()).forEach(reader::takeWhole);
    reader.noteSuspects();
    reader.cut(whole.getOrDefault(false, List.of()), new Cutter(timetable, cutKm));
    file.lines().stream()
        .flatMap(
            line ->
                line.parts().stream()
                    .flatMap(part -> SegmentRules.doubt(line.place(), part.points()).stream()))
        .limit(DOUBTS_NAMED)
        .forEach(reader.notes::add);
    if (file.others() > 0) {
      reader.notes.add(Phrase.of("geojson.others", file.others()));
    }
    return new Imported<>(List.copyOf(reader.segments.values()), List.copyOf(reader.notes));
  }

  private void takeWhole(Feature feature) {
    if (segments.containsKey(feature.id())) {
      throw new BadInputException(
          source, feature.place(), Phrase.of("geojson.idTwice", Text.quote(feature.id())));
    }
    String name = feature.traits().name().isEmpty() ? feature.id() : feature.traits().name();
    PostedWays posts = new PostedWays(List.of(feature));
    List<Polyline> ways = new ArrayList<>();
    for (Polyline way : Joiner.join(feature.parts())) {
      if (!Joiner.liesBeside(way, ways)) {
        ways.add(way);
        Segment segment = feature.traits().segment(feature.id(), name, way);
        add(
            feature.place(),
            feature.parts().equals(List.of(way))
                ? segment.withPosts(feature.posts())
                : posts.posted(segment));
      }
    }
    if (ways.size() > 1) {
      notes.add(Phrase.of("geojson.apart", Text.quote(feature.id()), ways.size()));
    }
  }

  private void noteSuspects() {

    long suspects =
        segments.values().stream()
            .filter(segment -> new Polyline(segment.path()).lengthKm() > SUSPECT_KM)
            .count();
    if (suspects > 0) {
      notes.add(
          Phrase.of(
              "geojson.longLines", SUSPECT_KM, suspects, RailwaySettings.CUT_LINES_WITH_IDS.key()));
    }
  }

  private void cut(List<Feature> features, Cutter cutter) {
    Map<Group, List<Polyline>> groups = new LinkedHashMap<>();
    features.forEach(
        feature ->
            groups
                .computeIfAbsent(group(feature), key -> new ArrayList<>())
                .addAll(feature.parts()));
    List<Uncut> ways = new ArrayList<>();
    groups.forEach(
        (group, parts) ->
            Joiner.join(parts)
                .forEach(way -> ways.add(new Uncut(way, group.stem(), group.traits()))));
    SpatialIndex<Uncut> index = SpatialIndex.ofWays(ways, Uncut::way);
    Set<Uncut> kept = new HashSet<>();
    for (Uncut uncut :
        ways.stream().sorted(Comparator.comparingDouble(each -> -each.way().lengthKm())).toList()) {
      List<Polyline> longer =
          index.near(uncut.way().start(), uncut.way().lengthKm() + 1).stream()
              .filter(kept::contains)
              .map(Uncut::way)
              .toList();
      if (!Joiner.liesBeside(uncut.way(), longer)) {
        kept.add(uncut);
      }
    }
    ways.stream()
        .filter(kept::contains)
        .flatMap(uncut -> cutter.cut(uncut.way(), uncut.stem(), uncut.traits()).stream())
        .filter(piece -> !isTaken(piece))
        .map(new PostedWays(features)::posted)
        .forEachOrdered(piece -> add(Phrase.verbatim(piece.name()), piece));
    if (kept.size() < ways.size()) {
      notes.add(Phrase.of("geojson.alongside", ways.size() - kept.size()));
    }
  }

  /** Lines that share their track between two stations give that segment once. */
  private boolean isTaken(Segment piece) {
    Segment same = segments.get(piece.id());
    return same != null
        && Joiner.liesBeside(new Polyline(piece.path()), List.of(new Polyline(same.path())));
  }

  private void add(Phrase place, Segment segment) {
    String id = segment.id();
    for (int number = 2; segments.containsKey(id); number++) {
      id = segment.id() + "~" + number;
    }
    segments.put(
        id,
        SegmentRules.checked(
            Phrase.verbatim(source).at(place),
            new Segment(
                id,
                segment.name(),
                segment.line(),
                segment.path(),
                segment.limitGal(),
                segment.wayside(),
                segment.posts(),
                segment.feedingSections())));
  }

  private static Group group(Feature feature) {
    Feature.Traits given = feature.traits();
    String name =
        Stream.of(given.name(), given.line(), feature.id())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("Line");
    String stem =
        feature.id().isEmpty()
            ? name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "")
            : feature.id();
    return new Group(
        stem.isEmpty() ? "line" : stem,
        new Feature.Traits(
            name, given.line(), given.limitGal(), given.wayside(), given.feedingSections()));
  }
}
