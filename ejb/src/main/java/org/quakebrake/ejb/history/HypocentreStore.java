package org.quakebrake.ejb.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.history.Hypocentre;

/** The hypocentre table. It is read as values and written in batches, since it is large. */
@ApplicationScoped
class HypocentreStore {
  private static final int BATCH = 2000;
  private static final int PAGE = 20_000;
  private static final String VALUE =
      "new org.quakebrake.core.history.Hypocentre(h.originTime, h.latitude, h.longitude, h.depthKm, h.magnitude)";

  @PersistenceContext private EntityManager entities;

  /** The system's own earthquakes or the catalogues', without the withdrawn. */
  List<StoredHypocentre> current(boolean own) {
    List<StoredHypocentre> all = new ArrayList<>();
    forEach("not h.withdrawn and h.alert is " + (own ? "not null" : "null"), all::add);
    return all;
  }

  /** All that a catalogue or an administrator ever gave, the withdrawn too. */
  void forEachEverCatalogued(Consumer<StoredHypocentre> reader) {
    forEach("h.alert is null", reader);
  }

  /** Reads in pages, since a driver holds the whole of a query's answer. */
  private void forEach(String condition, Consumer<StoredHypocentre> reader) {
    String query =
        "select h.id, "
            + VALUE
            + ", h.alert from HypocentreRow h where h.id > :after and "
            + condition
            + " order by h.id";
    long after = Long.MIN_VALUE;
    List<Object[]> page;
    do {
      page =
          entities
              .createQuery(query, Object[].class)
              .setParameter("after", after)
              .setMaxResults(PAGE)
              .getResultList();
      for (Object[] row : page) {
        after = (Long) row[0];
        reader.accept(new StoredHypocentre(after, (Hypocentre) row[1], (String) row[2]));
      }
    } while (page.size() == PAGE);
  }

  List<HypocentreRow> ofAlert(String alert) {
    return entities
        .createQuery("select h from HypocentreRow h where h.alert = :alert", HypocentreRow.class)
        .setParameter("alert", alert)
        .getResultList();
  }

  /** Empty also for a withdrawn one. */
  Optional<HypocentreRow> find(long id) {
    return Optional.ofNullable(entities.find(HypocentreRow.class, id))
        .filter(row -> !row.withdrawn());
  }

  HypocentreRow add(Hypocentre hypocentre, @Nullable String alert) {
    HypocentreRow row = new HypocentreRow(hypocentre, alert);
    entities.persist(row);
    return row;
  }

  void remove(HypocentreRow row) {
    entities.remove(row);
  }

  void addAll(List<Hypocentre> hypocentres, DoubleConsumer progress) {
    for (int done = 1; done <= hypocentres.size(); done++) {
      add(hypocentres.get(done - 1), null);
      if (done % BATCH == 0) {
        entities.flush();
        entities.clear();
        progress.accept((double) done / hypocentres.size());
      }
    }
  }
}
