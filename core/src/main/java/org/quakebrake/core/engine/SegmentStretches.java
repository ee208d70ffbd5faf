package org.quakebrake.core.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.shaking.Stretches;

/** Each segment's stretches. They are cut when first needed, which no stop waits for. */
final class SegmentStretches {
  private final Supplier<ProtectionLayout> layout;
  private Segments cutFrom = Segments.NONE;
  private Map<String, List<InspectionSite>> bySegment = Map.of();

  SegmentStretches(Supplier<ProtectionLayout> layout) {
    this.layout = layout;
  }

  /** By rising posts; none for a segment that has been withdrawn. */
  List<InspectionSite> of(String segment) {
    Segments segments = layout.get().segments();
    if (!segments.equals(cutFrom)) {
      bySegment =
          Stretches.of(segments).stream()
              .map(StretchShaking::atRest)
              .map(InspectionSite::of)
              .collect(Collectors.groupingBy(InspectionSite::segment));
      cutFrom = segments;
    }
    return bySegment.getOrDefault(segment, List.of());
  }

  Optional<InspectionSite> nearest(String segment, Position place) {
    return of(segment).stream()
        .min(Comparator.comparingDouble(stretch -> stretch.position().distanceKm(place)));
  }
}
