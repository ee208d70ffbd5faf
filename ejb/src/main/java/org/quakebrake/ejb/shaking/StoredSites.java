package org.quakebrake.ejb.shaking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.shaking.SiteAmplification.Learnt;
import org.quakebrake.core.shaking.SiteAmplification.Surveyed;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.formats.imports.Changes;

/** The imported table of site amplification, and what the stations' own records have taught. */
@ApplicationScoped
public class StoredSites {
  @PersistenceContext private EntityManager entities;
  @Inject private ReferenceData reference;

  /** What {@link #store} would change. */
  public Changes preview(List<Surveyed> sites) {
    Map<String, Double> before = byPlace(table());
    Map<String, Double> given = byPlace(sites);
    return Changes.of(
        before,
        given,
        before.keySet().stream().filter(place -> !given.containsKey(place)).toList());
  }

  /** Replaces the table, within a change of {@link ReferencePart#SITES}. */
  public void store(List<Surveyed> sites) {
    entities.merge(new SiteTableRow(sites));
  }

  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.SITES) {
      Map<String, Learnt> learnt = new HashMap<>();
      for (Object[] row :
          entities
              .createQuery(
                  "select d.station, avg(d.departure), count(d) from StationDepartureRow d group by d.station",
                  Object[].class)
              .getResultList()) {
        learnt.put((String) row[0], new Learnt((Double) row[1], (Long) row[2]));
      }
      reference.setSites(new SiteAmplification(table(), learnt));
    }
  }

  private List<Surveyed> table() {
    SiteTableRow row = entities.find(SiteTableRow.class, SiteTableRow.ID);
    return row == null ? List.of() : row.sites();
  }

  private static Map<String, Double> byPlace(List<Surveyed> sites) {
    Map<String, Double> factors = new LinkedHashMap<>();
    sites.forEach(
        site ->
            factors.put(
                Decimals.plain(site.position().latitude())
                    + ", "
                    + Decimals.plain(site.position().longitude()),
                site.factor()));
    return factors;
  }
}
