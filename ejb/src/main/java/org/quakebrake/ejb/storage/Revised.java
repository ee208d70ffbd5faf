package org.quakebrake.ejb.storage;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.Hibernate;

/**
 * A row that the journal writes. The journal may deliver an entry twice, or after a newer one, so a
 * row takes only revisions above its own. The version keeps that true when two nodes store at once,
 * as they can during a takeover: one of them fails, and tries again.
 */
@MappedSuperclass
public abstract class Revised {
  /** A list of rows loads the collections of this many with one query. */
  protected static final int BATCH = 100;

  @Id private String id = "";
  private long revision;

  @SuppressWarnings("UnusedVariable") // Hibernate's.
  @Version
  private long version;

  /** Under this name, Hibernate answers for a row that it has not loaded. */
  public String getId() {
    return id;
  }

  /** Refills a mapped list in place, so that Hibernate writes only the elements that differ. */
  protected static <T, C> void replace(List<C> stored, List<T> values, Function<T, C> columns) {
    stored.clear();
    values.stream().map(columns).forEach(stored::add);
  }

  /** Lets {@code change} fill the row {@code id}, new or not, unless it is that recent already. */
  public static <R extends Revised> void store(
      EntityManager entities,
      Class<R> type,
      Supplier<R> blank,
      String id,
      long revision,
      Consumer<R> change) {
    R found = Hibernate.unproxy(entities.find(type, id), type);
    R row = found == null ? blank.get() : found;
    Revised revised = row;
    if (found != null && revised.revision >= revision) {
      return;
    }
    revised.id = id;
    revised.revision = revision;
    change.accept(row);
    if (found == null) {
      entities.persist(row);
    }
  }

  /** The row {@code id}. If there is none yet, an empty one is stored that any entry replaces. */
  public static <R extends Revised> R findOrReserve(
      EntityManager entities, Class<R> type, Supplier<R> blank, String id) {
    store(entities, type, blank, id, 0, empty -> {});
    return entities.find(type, id);
  }
}
