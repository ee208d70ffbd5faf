package org.quakebrake.ejb.account;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.quakebrake.ejb.messaging.Changed;
import org.quakebrake.ejb.node.HomeCopy;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;

/** All users, in memory, so that logging in and every later request need no database. */
@Singleton
@Startup
@DependsOn("Schema")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionManagement(TransactionManagementType.BEAN)
public class Users {
  /** Whom the audit log names for what no person did. */
  public static final String SYSTEM = "system";

  static final String SUBJECT = "users";

  /** Catches up after an outage of the database, or of the broker that carries the notices. */
  private static final Duration RELOAD_PAUSE = Duration.ofSeconds(5);

  @Inject private UserStore store;
  @Inject private DatabaseHealth database;
  @Inject private Workers workers;
  @Inject private Node node;

  private volatile Map<String, User> byName = Map.of();
  private boolean administratorEstablished;

  @PostConstruct
  void start() {
    hold(copy().read());
    if (database.up()) {
      reload();
    }
    workers.every(SUBJECT, RELOAD_PAUSE, this::catchUp);
  }

  public Optional<User> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** In the order of their names. */
  public List<User> all() {
    return List.copyOf(byName.values());
  }

  public void follow(@Observes Changed change) {
    if (change.concerns(SUBJECT)) {
      catchUp();
    }
  }

  /** Takes up what is stored now. */
  public synchronized void reload() {
    if (!administratorEstablished) {
      new HomeAdministrator(node.home(), store).establish();
      administratorEstablished = true;
    }
    List<User> stored = store.all();
    if (!Set.copyOf(stored).equals(Set.copyOf(all()))) {
      hold(stored);
      copy().write(stored);
    }
  }

  private void catchUp() {
    if (database.up()) {
      reload();
    }
  }

  private void hold(List<User> users) {
    Map<String, User> latest = new TreeMap<>();
    users.forEach(user -> latest.put(user.name(), user));
    byName = latest;
  }

  private HomeCopy<User> copy() {
    return new HomeCopy<>(node.home().resolve("reference/users.json"), User.class);
  }
}
