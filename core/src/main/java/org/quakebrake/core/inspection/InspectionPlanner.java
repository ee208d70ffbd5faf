package org.quakebrake.core.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.InspectionTable;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.StretchShaking;

/** Puts shaking to the railway's table, place by place. Immutable. */
public final class InspectionPlanner {
  /** Above every bound that a table can have. */
  private static final ShakingLevel UNBOUNDED =
      new ShakingLevel(Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);

  private final RailwayAssets assets;
  private final InspectionTable table;
  private final Map<String, List<Structure>> byLine;

  public InspectionPlanner(RailwayAssets assets, Settings settings) {
    this.assets = assets;
    table = assets.table(settings);
    byLine =
        assets.structures().stream()
            .sorted(Comparator.comparingDouble(Structure::kmFrom))
            .collect(Collectors.groupingBy(Structure::line));
  }

  /** What an estimate's upper bounds call for on a stretch; nothing below the segment's limit. */
  public List<InspectionNeed> needs(
      StretchShaking stretch, double limitGal, @Nullable String alert) {
    return stretch.peakGalHigh() < limitGal
        ? List.of()
        : needs(
            InspectionSite.of(stretch),
            new ShakingLevel(stretch.siKineHigh(), stretch.peakGalHigh(), stretch.intensityHigh()),
            false,
            alert);
  }

  /**
   * What shaking calls for on each structure of a stretch, and on the plain track between them.
   *
   * @param cutOff whether the level is only a lower bound, so that the table's worst is due
   */
  public List<InspectionNeed> needs(
      InspectionSite stretch, ShakingLevel level, boolean cutOff, @Nullable String alert) {
    ShakingLevel asked = cutOff ? UNBOUNDED : level;
    InspectionDue onTrack = table.due(StructureKind.TRACK, asked);
    List<InspectionNeed> needs = new ArrayList<>();
    double reached = stretch.kmFrom();
    for (Structure structure : byLine.getOrDefault(stretch.line(), List.of())) {
      if (structure.overlaps(stretch.line(), stretch.kmFrom(), stretch.kmTo())) {
        InspectionSite part = stretch.partOf(structure);
        if (part.lengthKm() > 0 && part.kmFrom() > reached) {
          needs.add(
              new InspectionNeed(stretch.between(reached, part.kmFrom()), onTrack, level, alert));
        }
        needs.add(new InspectionNeed(part, table.due(structure, asked), level, alert));
        reached = part.lengthKm() > 0 ? Math.max(reached, part.kmTo()) : reached;
      }
    }
    if (reached < stretch.kmTo() || stretch.lengthKm() == 0) {
      needs.add(
          new InspectionNeed(stretch.between(reached, stretch.kmTo()), onTrack, level, alert));
    }
    needs.removeIf(need -> need.due().equals(InspectionDue.NOTHING));
    return needs;
  }

  /** The same map, with the most thorough inspection that is due anywhere on each stretch. */
  public ShakingMap classify(ShakingMap map, ToDoubleFunction<String> limitGal) {
    List<StretchShaking> stretches = new ArrayList<>();
    for (StretchShaking stretch : map.stretches()) {
      Measured.Inspection method =
          needs(stretch, limitGal.applyAsDouble(stretch.segment()), null).stream()
              .map(InspectionNeed::due)
              .reduce(InspectionDue.NOTHING, InspectionDue::worse)
              .method();
      stretches.add(method == Measured.Inspection.NONE ? stretch : stretch.calling(method));
    }
    return new ShakingMap(map.alert(), map.at(), map.fault(), stretches, map.stations());
  }

  /** What a measurement calls for on plain track. */
  public Measured.Inspection onPlainTrack(ShakingLevel level, boolean cutOff) {
    return table.due(StructureKind.TRACK, cutOff ? UNBOUNDED : level).method();
  }

  /** The team of a site's structure, if it has one of its own. */
  public Optional<String> ownTeam(InspectionSite site) {
    return Optional.ofNullable(site.structure()).flatMap(assets::structure).map(Structure::team);
  }

  /** The limits that the table names, rising: the steps by which speed is restored. */
  public List<Integer> stepsKmH() {
    return table.rules().stream()
        .map(rule -> rule.due().limitKmH())
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }
}
