package org.quakebrake.web.shaking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.engine.Standstills;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;

/** Finds the trains that an alert's page shows. */
@ApplicationScoped
public class TrainWarnings {
  @Inject ReferenceData reference;
  @Inject Situations situations;
  @Inject CurrentSettings settings;

  /** Every train under way, where it is now, with the S wave's arrival there. */
  List<TrainWarning> countingDown(SourceEstimate source, Instant now) {
    ShakingModel waves = new ShakingModel(settings.get());
    List<TrainWarning> warnings = new ArrayList<>();
    for (Train train :
        reference.traffic().heldBy(Standstills.in(situations.current())).trainsAt(now)) {
      String segment = train.segment();
      if (segment != null) {
        Instant arrival = waves.sArrival(source, source.epicentre().distanceKm(train.position()));
        warnings.add(
            new TrainWarning(
                train.name(),
                segment,
                train.position(),
                situations.stopped(segment),
                arrival.toEpochMilli(),
                Math.max(0, Seconds.between(now, arrival))));
      }
    }
    return warnings;
  }

  /** The trains that the alert's stops caught, as they were then. */
  List<TrainWarning> caughtBy(Alert alert) {
    return alert.trains().stream()
        .map(
            train ->
                new TrainWarning(
                    train.name(),
                    train.segment(),
                    train.position(),
                    true,
                    null,
                    train.secondsToS()))
        .toList();
  }
}
