package org.quakebrake.core.engine;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;

/** Which segments the wayside stations guard, exactly as the engine sees it. Immutable. */
public final class Coverage {
  /** A segment that no working station guards, with the stations that should. */
  public record Gap(Segment segment, List<String> wayside) {}

  private final ProtectionLayout layout;

  public Coverage(Settings settings, Collection<Station> stations, Segments segments) {
    layout = new ProtectionLayout(settings, stations, segments, RailwayAssets.NONE);
  }

  /** In the segments' order. */
  public List<Gap> gaps(Set<String> working) {
    return layout.segments().all().stream()
        .map(segment -> new Gap(segment, layout.waysideOf(segment.id())))
        .filter(gap -> gap.wayside().stream().noneMatch(working::contains))
        .toList();
  }
}
