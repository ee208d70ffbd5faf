package org.quakebrake.ejb.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.messaging.Notice;
import org.quakebrake.ejb.node.HomeCopy;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;

/**
 * The browsers' logins, shared by all nodes and kept through restarts. No request waits for the
 * database: a change goes to memory, the home's copy and the other nodes, and is stored behind it.
 */
@ApplicationScoped
public class ConsoleLogins {
  private static final String SUBJECT = "login";
  private static final long EXCHANGE_PAUSE_S = 5;

  @Inject private ConsoleLoginStore store;
  @Inject private DatabaseHealth database;
  @Inject private Nodes nodes;
  @Inject private Workers workers;
  @Inject private Node node;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;

  private final Semaphore changes = new Semaphore(0);
  private LoginRegister register;
  private List<ConsoleLogin> copied = List.of();

  @PostConstruct
  void recall() {
    register = new LoginRegister(monotonic);
    register.recall(copy().read(), now());
  }

  /** Reads what is stored, so that the first request finds its login, and then keeps up with it. */
  public void start() {
    try {
      exchange();
    } catch (RuntimeException e) {
      Logger.getLogger(ConsoleLogins.class.getName())
          .log(
              Level.WARNING,
              "The logins are the home directory's copy until the database answers",
              e);
    }
    workers.every(
        "logins",
        Duration.ZERO,
        () -> {
          if (changes.tryAcquire(EXCHANGE_PAUSE_S, TimeUnit.SECONDS)) {
            changes.drainPermits();
          }
          exchange();
        });
  }

  /** Empty for one that was never opened, has been idle for too long, or was logged out. */
  public Optional<ConsoleLogin> find(String id) {
    return register.find(id).filter(login -> !login.ended());
  }

  public boolean hasEnded(String id) {
    return register.find(id).filter(ConsoleLogin::ended).isPresent();
  }

  public ConsoleLogin open(String id, User user) {
    return change(new ConsoleLogin(id, user.name(), user.sessionKey(), now(), now(), false));
  }

  /** Keeps a login from going idle. */
  public void use(ConsoleLogin login) {
    if (!register.isUseNoted(login.id())) {
      change(login.usedAt(now()));
    }
  }

  public void end(String id) {
    find(id).ifPresent(login -> change(login.endedAt(now())));
  }

  void heard(@Observes Notice notice) {
    notice.about(SUBJECT, ConsoleLogin.class).ifPresent(login -> register.learn(login, now()));
  }

  private ConsoleLogin change(ConsoleLogin login) {
    ConsoleLogin changed = register.change(login);
    keepCopy();
    changes.release();
    if (!nodes.alone()) {
      workers.once("login-told", () -> nodes.tell(SUBJECT, changed));
    }
    return changed;
  }

  private void exchange() {
    keepCopy();
    if (database.up()) {
      List<ConsoleLogin> changed = register.unwritten();
      List<ConsoleLogin> forgotten = register.forgotten();
      List<ConsoleLogin> stored = store.exchange(changed, forgotten);
      register.stored(changed, forgotten);
      stored.forEach(login -> register.learn(login, now()));
    }
  }

  private synchronized void keepCopy() {
    List<ConsoleLogin> current = register.current();
    if (!current.equals(copied)) {
      copy().write(current);
      copied = current;
    }
  }

  private Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }

  private HomeCopy<ConsoleLogin> copy() {
    return new HomeCopy<>(node.home().resolve("reference/logins.json"), ConsoleLogin.class);
  }
}
