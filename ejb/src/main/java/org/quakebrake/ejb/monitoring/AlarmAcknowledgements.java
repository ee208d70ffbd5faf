package org.quakebrake.ejb.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.quakebrake.ejb.storage.DatabaseHealth;

/**
 * The acknowledgements of the alarm's causes that still last, shared by all nodes and kept through
 * restarts. Only {@link #exchange} touches the database, which may be the very fault.
 */
@ApplicationScoped
public class AlarmAcknowledgements {
  @Inject private AlarmAcknowledgementStore store;
  @Inject private DatabaseHealth database;

  private final Map<String, AlarmAcknowledgement> standing = new HashMap<>();
  private final Set<AlarmAcknowledgement> unwritten = new HashSet<>();
  private final Set<String> lapsed = new HashSet<>();
  private final Object exchanging = new Object();

  public synchronized Set<String> causes() {
    return standing.values().stream().map(AlarmAcknowledgement::cause).collect(Collectors.toSet());
  }

  public synchronized void add(Collection<String> causes, String by, Instant at) {
    for (String cause : causes) {
      AlarmAcknowledgement one =
          new AlarmAcknowledgement(UUID.randomUUID().toString(), cause, by, at);
      standing.put(one.id(), one);
      unwritten.add(one);
    }
  }

  /** Ends the acknowledgements of causes that are over, so that their return sounds again. */
  public synchronized void lapse(Set<String> causes) {
    for (AlarmAcknowledgement one : List.copyOf(standing.values())) {
      if (causes.contains(one.cause())) {
        standing.remove(one.id());
        unwritten.remove(one);
        lapsed.add(one.id());
      }
    }
  }

  /** Stores this node's changes and takes up the others', unless the database is down. */
  public void exchange() {
    synchronized (exchanging) {
      if (database.up()) {
        List<AlarmAcknowledgement> added;
        List<String> deleted;
        synchronized (this) {
          added = List.copyOf(unwritten);
          deleted = List.copyOf(lapsed);
        }
        take(store.exchange(added, deleted), added, deleted);
      }
    }
  }

  private synchronized void take(
      List<AlarmAcknowledgement> stored, List<AlarmAcknowledgement> added, List<String> deleted) {
    added.forEach(unwritten::remove);
    deleted.forEach(lapsed::remove);
    standing.clear();
    stored.stream()
        .filter(one -> !lapsed.contains(one.id()))
        .forEach(one -> standing.put(one.id(), one));
    unwritten.forEach(one -> standing.put(one.id(), one));
  }
}
