package org.quakebrake.ejb.alert;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.ejb.storage.Revised;

/**
 * An alert. A hold, an order or a trigger may name it before its own entry arrives; until then the
 * row is only reserved, and every column but the id is empty.
 */
@Entity
@Table(name = "alert")
public class AlertRow extends Revised {
  private Instant opened;
  private Instant updated;

  @Enumerated(EnumType.STRING)
  private Alert.State state;

  @Enumerated(EnumType.STRING)
  private @Nullable ReleaseReason reason;

  @Column(name = "damage_radius_km")
  private double damageRadiusKm;

  @Column(name = "held_magnitude")
  private @Nullable Double heldMagnitude;

  @Embedded private @Nullable SourceColumns source;
  @Embedded private @Nullable WarningColumns warning;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "merged_into")
  private @Nullable AlertRow mergedInto;

  /** The alert at the end of the chain of merges, whose record takes in this one's. */
  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "survivor_id")
  private @Nullable AlertRow survivor;

  @ElementCollection
  @CollectionTable(name = "alert_pick", joinColumns = @JoinColumn(name = "alert_id"))
  @OrderColumn(name = "ordinal")
  @BatchSize(size = BATCH)
  private List<DetectionColumns> picks = new ArrayList<>();

  @ElementCollection
  @CollectionTable(name = "alert_train", joinColumns = @JoinColumn(name = "alert_id"))
  @OrderColumn(name = "ordinal")
  @BatchSize(size = BATCH)
  private List<TrainColumns> trains = new ArrayList<>();

  @ElementCollection
  @CollectionTable(name = "alert_forecast", joinColumns = @JoinColumn(name = "alert_id"))
  @OrderColumn(name = "ordinal")
  @BatchSize(size = BATCH)
  private List<ForecastColumns> forecasts = new ArrayList<>();

  /** This alert, or the one of which it turned out to be a part. */
  public AlertRow surviving() {
    return survivor == null ? this : survivor;
  }

  boolean isReserved() {
    return opened == null;
  }

  void set(Alert alert) {
    Warning telegram = alert.warning();
    opened = alert.opened();
    updated = alert.updated();
    state = alert.state();
    reason = alert.reason();
    damageRadiusKm = alert.damageRadiusKm();
    heldMagnitude = alert.heldMagnitude();
    source = alert.estimate() == null ? null : SourceColumns.of(alert.estimate());
    warning = telegram == null ? null : WarningColumns.of(telegram);
    replace(picks, alert.picks(), DetectionColumns::of);
    replace(trains, alert.trains(), TrainColumns::of);
    replace(forecasts, telegram == null ? List.of() : telegram.areas(), ForecastColumns::of);
  }

  void mergeInto(AlertRow other) {
    mergedInto = other;
    survivor = other.surviving();
  }

  void passTo(AlertRow newSurvivor) {
    survivor = newSurvivor;
  }

  Alert alert() {
    return new Alert(
        getId(),
        opened,
        updated,
        state,
        source == null ? null : source.estimate(),
        damageRadiusKm,
        picks.stream().map(DetectionColumns::detection).toList(),
        warning == null
            ? null
            : warning.warning(forecasts.stream().map(ForecastColumns::forecast).toList()),
        trains.stream().map(TrainColumns::train).toList(),
        reason,
        mergedInto == null ? null : mergedInto.getId(),
        heldMagnitude);
  }
}
