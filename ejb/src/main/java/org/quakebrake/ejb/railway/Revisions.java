package org.quakebrake.ejb.railway;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.quakebrake.core.input.BadInputException;

/** Keeps what this node holds in memory at the revisions that the database has. */
@ApplicationScoped
public class Revisions {
  @Inject private RevisionStore store;
  @Inject private Event<Outdated> outdated;

  private final Map<ReferencePart, Long> loaded = new ConcurrentHashMap<>();

  /** Changes queue here, since the database gives up on its own lock sooner than an import ends. */
  private final Map<ReferencePart, Lock> changing = new ConcurrentHashMap<>();

  private final Map<ReferencePart, Lock> loading = new ConcurrentHashMap<>();

  /** Makes a change whole or not at all. On return it is in force on this node; others follow. */
  public <T> T change(Set<ReferencePart> parts, Supplier<T> change) {
    List<Lock> locks = parts.stream().sorted().map(part -> lock(changing, part)).toList();
    locks.forEach(Lock::lock);
    try {
      T result = unwrapping(() -> store.change(parts, change));
      catchUp(parts);
      return result;
    } finally {
      locks.forEach(Lock::unlock);
    }
  }

  public void change(ReferencePart part, Runnable change) {
    change(
        Set.of(part),
        () -> {
          change.run();
          return part;
        });
  }

  /** Runs queries. Like a change, it lets a {@link BadInputException} out as it is. */
  public <T> T read(Supplier<T> queries) {
    return unwrapping(() -> store.read(queries));
  }

  /** Reloads those of the parts that have changed. One that fails does not keep the others back. */
  public void catchUp(Set<ReferencePart> parts) {
    Map<ReferencePart, Long> stored = store.all();
    RuntimeException failure = null;
    for (ReferencePart part : new TreeSet<>(parts)) {
      try {
        reload(part, stored.getOrDefault(part, 0L));
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void reload(ReferencePart part, long revision) {
    Lock lock = lock(loading, part);
    lock.lock();
    try {
      if (loaded.getOrDefault(part, -1L) < revision) {
        read(
            () -> {
              outdated.fire(new Outdated(part));
              return part;
            });
        loaded.put(part, revision);
      }
    } finally {
      lock.unlock();
    }
  }

  private static <T> T unwrapping(Supplier<T> call) {
    try {
      return call.get();
    } catch (RevisionStore.Refusal e) {
      throw e.reason;
    }
  }

  private static Lock lock(Map<ReferencePart, Lock> locks, ReferencePart part) {
    return locks.computeIfAbsent(part, key -> new ReentrantLock());
  }
}
