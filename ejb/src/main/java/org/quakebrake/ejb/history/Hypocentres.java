package org.quakebrake.ejb.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.history.HypocentreRules;
import org.quakebrake.core.history.KnownHypocentres;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.RevisionStore;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.formats.imports.Changes;

/** The epicentre history. Searches run in memory, so they also work while the database is down. */
@ApplicationScoped
public class Hypocentres {
  private static final Set<ReferencePart> PARTS =
      Set.of(ReferencePart.CATALOGUES, ReferencePart.OWN_HYPOCENTRES);

  @Inject private HypocentreStore store;
  @Inject private Revisions revisions;
  @Inject private RevisionStore transactions;
  @Inject private ReferenceData reference;
  @Inject private DatabaseHealth database;
  @Inject private AuditLog audit;

  private volatile LoadedHistory loaded = LoadedHistory.EMPTY;

  /** A page of the matching hypocentres, the newest first. */
  public List<StoredHypocentre> search(HypocentreFilter filter, int first, int count) {
    return matching(filter).stream().skip(first).limit(count).toList();
  }

  public int count(HypocentreFilter filter) {
    return matching(filter).size();
  }

  public void add(String who, Hypocentre hypocentre) {
    HypocentreRules.checked(Phrase.of("hypocentre.new"), hypocentre);
    revisions.change(
        ReferencePart.CATALOGUES,
        () -> {
          if (new KnownHypocentres(
                  store.current(false).stream().map(StoredHypocentre::hypocentre).toList())
              .has(hypocentre)) {
            throw new BadInputException(
                "hypocentre", "the history already has an earthquake at that time and place");
          }
          audit.record(who, "hypocentre.add", hypocentre.time().toString(), describe(hypocentre));
          store.add(hypocentre, null);
        });
  }

  /** Withdraws a hypocentre and adds its correction, which has a new id. */
  public void correct(String who, long id, Hypocentre corrected) {
    HypocentreRules.checked(Phrase.of("hypocentre.numbered", id), corrected);
    revisions.change(
        partOf(id),
        () -> {
          HypocentreRow row = store.existing(id);
          audit.record(
              who,
              "hypocentre.correct",
              row.stored().hypocentre().time().toString(),
              describe(row.stored().hypocentre()) + " → " + describe(corrected));
          row.withdraw();
          store.add(corrected, row.stored().alert());
        });
  }

  public void withdraw(String who, long id) {
    revisions.change(
        partOf(id),
        () -> {
          HypocentreRow row = store.existing(id);
          audit.record(
              who,
              "hypocentre.withdraw",
              row.stored().hypocentre().time().toString(),
              describe(row.stored().hypocentre()));
          row.withdraw();
        });
  }

  /**
   * Adds an earthquake that the system confirmed, in the caller's transaction. A second report of
   * an alert replaces the first, unless an administrator has corrected or withdrawn that.
   */
  public void addOwn(String alertId, Hypocentre hypocentre) {
    transactions.change(
        Set.of(ReferencePart.OWN_HYPOCENTRES),
        () -> {
          List<HypocentreRow> earlier = store.ofAlert(alertId);
          if (earlier.stream().noneMatch(HypocentreRow::withdrawn)) {
            earlier.forEach(store::remove);
            store.add(hypocentre, alertId);
          }
          return alertId;
        });
  }

  /** What {@link #store} would change. */
  public Changes preview(List<Hypocentre> catalogue) {
    return changes(catalogue, unknown(catalogue));
  }

  /** Adds what is new in a catalogue, within a change of {@link ReferencePart#CATALOGUES}. */
  public Changes store(List<Hypocentre> catalogue, DoubleConsumer progress) {
    List<Hypocentre> unknown = unknown(catalogue);
    store.addAll(unknown, progress);
    return changes(catalogue, unknown);
  }

  void reload(@Observes Outdated outdated) {
    if (PARTS.contains(outdated.part())) {
      boolean own = outdated.part() == ReferencePart.OWN_HYPOCENTRES;
      List<StoredHypocentre> stored = store.current(own);
      synchronized (this) {
        loaded = own ? loaded.withOwn(stored) : loaded.withCatalogued(stored);
        reference.setHistory(loaded.history());
      }
    }
  }

  /** Just after a start the history may still be loading, and an empty answer would mislead. */
  private List<StoredHypocentre> matching(HypocentreFilter filter) {
    if (database.up()) {
      revisions.catchUp(PARTS);
    }
    return loaded.search(filter);
  }

  private ReferencePart partOf(long id) {
    return revisions.read(() -> store.existing(id).stored().own())
        ? ReferencePart.OWN_HYPOCENTRES
        : ReferencePart.CATALOGUES;
  }

  private List<Hypocentre> unknown(List<Hypocentre> catalogue) {
    KnownHypocentres known = store.everCatalogued();
    return catalogue.stream().filter(hypocentre -> !known.has(hypocentre)).toList();
  }

  private static Changes changes(List<Hypocentre> catalogue, List<Hypocentre> unknown) {
    List<Changes.Example> examples =
        unknown.stream()
            .limit(Changes.EXAMPLES_OF_A_SORT)
            .map(one -> new Changes.Example(Changes.Sort.ADDED, describe(one)))
            .toList();
    return new Changes(unknown.size(), 0, 0, catalogue.size() - unknown.size(), examples);
  }

  private static String describe(Hypocentre one) {
    return one.time()
        + ", "
        + one.latitude()
        + " "
        + one.longitude()
        + (one.depthKm() == null ? "" : ", " + one.depthKm() + " km")
        + (one.magnitude() == null ? "" : ", M" + one.magnitude());
  }
}
