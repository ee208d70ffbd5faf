package org.quakebrake.ejb.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.history.KnownHypocentres;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.ejb.edit.Plausible;
import org.quakebrake.ejb.railway.ChangeReview;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.RevisionStore;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.formats.imports.Changes;
import org.quakebrake.formats.input.Limits;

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
  @Inject private ChangeReview review;
  @Inject private AuditLog audit;

  private volatile LoadedHistory loaded = LoadedHistory.EMPTY;

  /** A page of the matching hypocentres, the newest first. */
  public List<StoredHypocentre> search(HypocentreFilter filter, int first, int count) {
    return matching(filter).stream().skip(first).limit(count).toList();
  }

  public Optional<StoredHypocentre> find(long id) {
    return revisions.read(() -> store.find(id).map(HypocentreRow::stored));
  }

  public int count(HypocentreFilter filter) {
    return matching(filter).size();
  }

  public void add(Editor editor, @Plausible Hypocentre hypocentre) {
    revisions.change(
        ReferencePart.CATALOGUES,
        () -> {
          if (new KnownHypocentres(
                  store.current(false).stream().map(StoredHypocentre::hypocentre).toList())
              .has(hypocentre)) {
            throw new BadInputException(Phrase.of("hypocentre.new"), Phrase.of("hypocentre.known"));
          }
          review.approve(
              editor,
              hypocentre.time().toString(),
              railway -> replacing(railway, null, List.of(hypocentre)));
          audit.record(
              editor.name(), "hypocentre.add", hypocentre.time().toString(), describe(hypocentre));
          store.add(hypocentre, null);
        });
  }

  /** Corrects a hypocentre. Its old values stay as a withdrawn one, which no import brings back. */
  public void correct(Editor editor, StoredHypocentre seen, @Plausible Hypocentre corrected) {
    Hypocentre old = seen.hypocentre();
    revisions.change(
        partOf(seen),
        () -> {
          HypocentreRow row = unchanged(seen);
          review.approve(
              editor,
              old.time().toString(),
              railway -> replacing(railway, old, List.of(corrected)));
          audit.record(
              editor.name(),
              "hypocentre.correct",
              old.time().toString(),
              describe(old) + " → " + describe(corrected));
          store.add(old, seen.alert()).withdraw();
          row.correct(corrected);
        });
  }

  public void withdraw(Editor editor, StoredHypocentre seen) {
    Hypocentre old = seen.hypocentre();
    revisions.change(
        partOf(seen),
        () -> {
          HypocentreRow row = unchanged(seen);
          review.approve(
              editor, old.time().toString(), railway -> replacing(railway, old, List.of()));
          audit.record(editor.name(), "hypocentre.withdraw", old.time().toString(), describe(old));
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

  /** Those of a catalogue's earthquakes that are neither stored nor withdrawn. */
  public List<Hypocentre> unknown(String source, List<Hypocentre> catalogue) {
    KnownHypocentres given = new KnownHypocentres(catalogue);
    Set<Hypocentre> known = Collections.newSetFromMap(new IdentityHashMap<>());
    AtomicLong stored = new AtomicLong();
    store.forEachEverCatalogued(
        past -> {
          stored.incrementAndGet();
          given.sameAs(past.hypocentre()).forEach(known::add);
        });
    List<Hypocentre> unknown = catalogue.stream().filter(one -> !known.contains(one)).toList();
    if (!unknown.isEmpty()) {
      Limits.checkHypocentres(source, stored.get() + unknown.size());
    }
    return unknown;
  }

  /** Adds the {@link #unknown}, within a change of {@link ReferencePart#CATALOGUES}. */
  public void store(List<Hypocentre> unknown, DoubleConsumer progress) {
    store.addAll(unknown, progress);
  }

  /** The railway with one hypocentre less, if one is given, and some more. */
  public static RailwayConfiguration replacing(
      RailwayConfiguration railway, @Nullable Hypocentre old, List<Hypocentre> added) {
    return old == null && (added.isEmpty() || railway.segments().all().isEmpty())
        ? railway
        : railway.withHistory(
            History.of(
                Stream.concat(
                        railway.history().all().stream().filter(past -> !past.equals(old)),
                        added.stream())
                    .toList()));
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

  private HypocentreRow unchanged(StoredHypocentre seen) {
    Optional<HypocentreRow> row = store.find(seen.id());
    ItemVersion.requireUnchanged(
        seen.hypocentre(),
        row.map(found -> found.stored().hypocentre()).orElse(null),
        this::version);
    return row.orElseThrow();
  }

  private ItemVersion version(Hypocentre hypocentre) {
    return new ItemVersion(Phrase.of("hypocentre.new"))
        .with(Phrase.of("field.time"), LocalDateTime.ofInstant(hypocentre.time(), reference.zone()))
        .with(Phrase.of("hypocentre.latitude"), hypocentre.latitude())
        .with(Phrase.of("hypocentre.longitude"), hypocentre.longitude())
        .with(Phrase.of("hypocentre.depth"), hypocentre.depthKm())
        .with(Phrase.of("hypocentre.magnitude"), hypocentre.magnitude());
  }

  private static ReferencePart partOf(StoredHypocentre stored) {
    return stored.own() ? ReferencePart.OWN_HYPOCENTRES : ReferencePart.CATALOGUES;
  }

  public static Changes changes(List<Hypocentre> catalogue, List<Hypocentre> unknown) {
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
