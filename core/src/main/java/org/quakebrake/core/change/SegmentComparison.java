package org.quakebrake.core.change;

import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.SegmentRules;
import org.quakebrake.core.settings.RailwaySettings;

/**
 * Finds the track that a change leaves in no segment, and the limits and ground that it changes.
 */
record SegmentComparison(
    RailwayConfiguration before, RailwayConfiguration after, ChangeEffects effects) {
  private static final double STEP_KM = 0.5;

  void compare() {
    for (Segment old : before.segments().all()) {
      after
          .segments()
          .find(old.id())
          .ifPresentOrElse(
              kept -> compare(old, kept),
              () -> effects.weakens(Phrase.of("change.segmentRemoved"), old));
    }
    for (Segment segment : after.segments().all()) {
      if (before
          .segments()
          .find(segment.id())
          .filter(old -> old.path().equals(segment.path()))
          .isEmpty()) {
        SegmentRules.doubt(Phrase.of("segment.named", Text.quote(segment.id())), segment.path())
            .ifPresent(effects::weakens);
      }
    }
  }

  private void compare(Segment old, Segment kept) {
    double was = before.limitGal(old);
    double is = after.limitGal(kept);
    if (is > was) {
      effects.weakens(Phrase.of("change.limitRises", was, is), kept);
    } else if (is < was) {
      effects.also(Phrase.of("change.limitFalls", was, is), kept);
    }
    if (!before.sites().equals(after.sites()) && expectsLessShaking(kept)) {
      effects.weakens(Phrase.of("change.firmerGround"), kept);
    }
    if (!old.path().equals(kept.path()) && leavesTrackOut(old)) {
      effects.weakens(Phrase.of("change.trackLeftOut"), kept);
    }
  }

  private boolean expectsLessShaking(Segment segment) {
    Polyline way = new Polyline(segment.path());
    return way.steps(STEP_KM)
        .mapToObj(way::at)
        .anyMatch(
            place ->
                after.sites().factorAt(place, after.settings())
                    < before.sites().factorAt(place, after.settings()));
  }

  private boolean leavesTrackOut(Segment old) {
    Polyline way = new Polyline(old.path());
    double toleranceKm = after.settings().get(RailwaySettings.TRACK_TOLERANCE_KM);
    return way.steps(STEP_KM)
        .anyMatch(
            km -> after.segments().within(way.at(km), toleranceKm + way.slackKm(km)).isEmpty());
  }
}
