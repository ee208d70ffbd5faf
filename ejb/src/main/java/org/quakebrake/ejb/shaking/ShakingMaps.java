package org.quakebrake.ejb.shaking;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.RevisionStore;
import org.quakebrake.ejb.storage.Revised;

/** Each alert's newest estimate of the shaking along the track. */
@Stateless
public class ShakingMaps {
  @PersistenceContext private EntityManager entities;
  @Inject private RevisionStore revisions;

  /**
   * Also keeps what the map says of its stations' ground, if it {@code teaches}. Either way every
   * node loads the site terms again, which undoes what the engine has learnt from a drill.
   */
  public void store(ShakingMap map, long revision, boolean teaches) {
    Revised.store(
        entities,
        ShakingMapRow.class,
        ShakingMapRow::new,
        map.alert(),
        revision,
        row -> row.set(map));
    List<ShakingMap.StationPeak> telling =
        map.stations().stream().filter(peak -> peak.departure() != null).toList();
    if (!telling.isEmpty()) {
      revisions.change(
          Set.of(ReferencePart.SITES),
          () -> {
            if (teaches) {
              telling.forEach(peak -> store(map.alert(), peak, revision));
            }
            return telling;
          });
    }
  }

  public Optional<ShakingMap> of(String alert) {
    return Optional.ofNullable(entities.find(ShakingMapRow.class, alert)).map(ShakingMapRow::map);
  }

  /** When the stored map was made. It is cheap enough to ask every second. */
  public Optional<Instant> changedAt(String alert) {
    return entities
        .createQuery("select m.estimated from ShakingMapRow m where m.id = :alert", Instant.class)
        .setParameter("alert", alert)
        .getResultList()
        .stream()
        .findFirst();
  }

  private void store(String alert, ShakingMap.StationPeak peak, long revision) {
    Revised.store(
        entities,
        StationDepartureRow.class,
        StationDepartureRow::new,
        alert + " " + peak.station(),
        revision,
        row -> row.set(peak.station(), Objects.requireNonNull(peak.departure())));
  }
}
