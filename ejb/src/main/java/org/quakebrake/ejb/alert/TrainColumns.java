package org.quakebrake.ejb.alert;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.geo.Position;
import org.quakebrake.ejb.storage.StorableText;

@Embeddable
record TrainColumns(
    String trip,
    String name,
    @Column(name = "segment_id") String segment,
    double latitude,
    double longitude,
    @Column(name = "speed_km_h") double speedKmH,
    @Column(name = "seconds_to_s") double secondsToS,
    @Column(name = "speed_at_s_km_h") double speedAtSKmH) {
  static TrainColumns of(AffectedTrain train) {
    return new TrainColumns(
        StorableText.of(train.trip()),
        StorableText.of(train.name()),
        train.segment(),
        train.position().latitude(),
        train.position().longitude(),
        train.speedKmH(),
        train.secondsToS(),
        train.speedAtSKmH());
  }

  AffectedTrain train() {
    return new AffectedTrain(
        trip, name, segment, new Position(latitude, longitude), speedKmH, secondsToS, speedAtSKmH);
  }
}
