package org.quakebrake.core.inspection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quakebrake.core.control.Measured;

/** Joins neighbouring needs into lengths that one crew can take on. */
public final class TaskLengths {
  private static final double WALK_KM = 5;
  private static final double SPOT_CHECK_KM = 10;
  private static final double SLOW_RUN_KM = 50;

  /** A crew on plain track goes on across a structure this short. */
  private static final double GAP_KM = 0.5;

  /** A structure this short is one task, whatever its two ends call for. */
  private static final double SHORT_STRUCTURE_KM = 2;

  private TaskLengths() {}

  /** About the longest that a task of this method is. */
  public static double longestKm(Measured.Inspection method) {
    return switch (method) {
      case FULL_LINE -> WALK_KM;
      case SPOT_CHECK -> SPOT_CHECK_KM;
      case SLOW_RUN, NONE -> SLOW_RUN_KM;
    };
  }

  /** Takes one segment's needs, at most one a site, and gives them joined, by rising posts. */
  public static List<InspectionNeed> join(Collection<InspectionNeed> needs) {
    Comparator<InspectionNeed> rising =
        Comparator.<InspectionNeed>comparingDouble(need -> need.site().kmFrom())
            .thenComparingDouble(need -> need.site().kmTo());
    Map<String, List<InspectionNeed>> byStructure = new TreeMap<>();
    needs.stream()
        .sorted(rising)
        .forEach(
            need ->
                byStructure
                    .computeIfAbsent(
                        Objects.requireNonNullElse(need.site().structure(), ""),
                        id -> new ArrayList<>())
                    .add(need));
    List<InspectionNeed> joined = new ArrayList<>();
    byStructure.forEach(
        (structure, parts) -> {
          if (!structure.isEmpty() && spanKm(parts) <= SHORT_STRUCTURE_KM) {
            joined.add(asOne(parts));
          } else {
            runs(parts).forEach(run -> joined.addAll(cutEvenly(run)));
          }
        });
    joined.sort(rising);
    return joined;
  }

  /** Neighbours that call for the same. */
  private static List<List<InspectionNeed>> runs(List<InspectionNeed> parts) {
    List<List<InspectionNeed>> runs = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= parts.size(); next++) {
      InspectionNeed last = parts.get(next - 1);
      if (next == parts.size()
          || !parts.get(next).due().equals(last.due())
          || parts.get(next).site().kmFrom() - last.site().kmTo() > GAP_KM) {
        runs.add(parts.subList(first, next));
        first = next;
      }
    }
    return runs;
  }

  private static Collection<InspectionNeed> cutEvenly(List<InspectionNeed> run) {
    double from = run.get(0).site().kmFrom();
    double count = Math.ceil(spanKm(run) / longestKm(run.get(0).due().method()));
    if (count <= 1) {
      return List.of(asOne(run));
    }
    double eachKm = spanKm(run) / count;
    return run.stream()
        .collect(
            Collectors.groupingBy(
                part -> (int) (((part.site().kmFrom() + part.site().kmTo()) / 2 - from) / eachKm),
                Collectors.collectingAndThen(Collectors.toList(), TaskLengths::asOne)))
        .values();
  }

  private static InspectionNeed asOne(List<InspectionNeed> parts) {
    InspectionSite whole =
        parts.get(parts.size() / 2).site().between(parts.get(0).site().kmFrom(), endKm(parts));
    return parts.stream().reduce(InspectionNeed::worse).orElseThrow().at(whole);
  }

  private static double spanKm(List<InspectionNeed> parts) {
    return endKm(parts) - parts.get(0).site().kmFrom();
  }

  private static double endKm(List<InspectionNeed> parts) {
    return parts.stream().mapToDouble(part -> part.site().kmTo()).max().orElseThrow();
  }
}
