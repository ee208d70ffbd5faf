package org.quakebrake.core.verification.oracle;

import java.util.List;
import org.quakebrake.core.verification.world.Episode.BrokenTimetable;
import org.quakebrake.core.verification.world.Episode.JmaMessage;
import org.quakebrake.core.verification.world.Episode.Rupture;
import org.quakebrake.core.verification.world.RailwayPlan;
import org.quakebrake.core.verification.world.RailwayPlan.Section;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;
import org.quakebrake.core.verification.world.Spot;
import org.quakebrake.core.verification.world.Storyline;
import org.quakebrake.core.verification.world.TrueWave;

/** Finds the segments that the rules must release by themselves, so that caution cannot pass. */
public final class NeedlessStops {
  private static final double NEAR_KM = 31;

  /** Track between stations may shake several times as hard as they do, so only this is plain. */
  private static final double PLAINLY_WEAK = 0.3;

  private NeedlessStops() {}

  /** The segments of which working stations show plainly that they have nothing to fear. */
  public static List<String> segmentsOf(Storyline story) {
    RailwayPlan railway = story.railway();
    if (!story.isCalm()
        || railway.unprotectedStopS() > 0
        || railway.stations().stream().anyMatch(Seismometer::inMaintenance)) {
      return List.of();
    }
    List<String> broken =
        story.all(BrokenTimetable.class).stream().map(BrokenTimetable::segment).toList();
    return railway.sections().stream()
        .filter(section -> !broken.contains(section.id()) && isPlainlySafe(story, section))
        .map(Section::id)
        .toList();
  }

  private static boolean isPlainlySafe(Storyline story, Section section) {
    List<Rupture> quakes = story.all(Rupture.class);
    List<Seismometer> stations = story.railway().stations();
    if (stations.stream().noneMatch(one -> one.isWaysideOf(section))) {
      return quakes.isEmpty() && story.all(JmaMessage.class).isEmpty();
    }
    for (Rupture quake : quakes) {
      Spot nearest = section.nearestTo(quake.epicentre());
      if (TrueWave.of(quake, nearest, 1).peakGal() >= PLAINLY_WEAK * section.limitGal()) {
        return false;
      }
      for (Seismometer one : stations) {
        double gal = TrueWave.of(quake, one.place(), one.site()).peakGal();
        if (section.kmTo(one.place()) <= NEAR_KM && gal >= 0.9 * section.limitGal()) {
          return false;
        }
      }
    }
    return true;
  }
}
