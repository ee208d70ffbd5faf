package org.quakebrake.ejb.account;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quakebrake.ejb.node.MonotonicClock;

/**
 * The logins that one node knows, and which of them the database has yet to hear of. Idle time is
 * counted on the monotonic clock, so neither an outage nor a step of the clock adds to it.
 */
final class LoginRegister {
  /** As long as the server keeps an unused session. */
  static final Duration IDLE = Duration.ofMinutes(30);

  /** The longest outage that a login outlasts. A logout is remembered for as long. */
  static final Duration OUTAGE = Duration.ofHours(24);

  /** A login's use is noted at most this often. */
  private static final Duration NOTED_EVERY = Duration.ofMinutes(1);

  private record Known(ConsoleLogin login, long changedNanos) {}

  private final Map<String, Known> known = new HashMap<>();
  private final Map<String, ConsoleLogin> unwritten = new HashMap<>();
  private final Map<String, ConsoleLogin> forgotten = new HashMap<>();
  private final MonotonicClock monotonic;

  LoginRegister(MonotonicClock monotonic) {
    this.monotonic = monotonic;
  }

  /** An ended one too. */
  synchronized Optional<ConsoleLogin> find(String id) {
    return Optional.ofNullable(known.get(id)).filter(one -> !isOver(one)).map(Known::login);
  }

  synchronized boolean isUseNoted(String id) {
    Known one = known.get(id);
    return one != null && age(one).compareTo(NOTED_EVERY) < 0;
  }

  /** Takes what happened on this node, and gives the login as it then stands. */
  synchronized ConsoleLogin change(ConsoleLogin login) {
    ConsoleLogin merged = merged(login);
    known.put(login.id(), new Known(merged, monotonic.nanos()));
    unwritten.put(login.id(), merged);
    forgotten.remove(login.id());
    return merged;
  }

  /** Takes what another node or the database knows. */
  synchronized void learn(ConsoleLogin login, Instant now) {
    Known before = known.get(login.id());
    if (before == null && login.used().plus(OUTAGE).isBefore(now)) {
      forgotten.put(login.id(), login);
    } else if (!login.equals(forgotten.get(login.id()))) {
      ConsoleLogin merged = merged(login);
      if (before == null || !merged.equals(before.login())) {
        known.put(login.id(), new Known(merged, monotonic.nanos()));
      }
    }
  }

  /** Takes the home's copy, of which the database may know nothing. */
  synchronized void recall(List<ConsoleLogin> copy, Instant now) {
    copy.forEach(login -> learn(login, now));
    known.forEach((id, one) -> unwritten.put(id, one.login()));
  }

  /** Forgets the logins whose time is over, and gives the rest by id. */
  synchronized List<ConsoleLogin> current() {
    for (Known one : List.copyOf(known.values())) {
      if (isOver(one)) {
        known.remove(one.login().id());
        unwritten.remove(one.login().id());
        forgotten.put(one.login().id(), one.login());
      }
    }
    return byId(known.values().stream().map(Known::login).toList());
  }

  synchronized List<ConsoleLogin> unwritten() {
    return byId(unwritten.values());
  }

  synchronized List<ConsoleLogin> forgotten() {
    return byId(forgotten.values());
  }

  /** Notes that the database has taken these, whatever has changed since. */
  synchronized void stored(List<ConsoleLogin> written, List<ConsoleLogin> deleted) {
    written.forEach(login -> unwritten.remove(login.id(), login));
    deleted.forEach(login -> forgotten.remove(login.id(), login));
  }

  private ConsoleLogin merged(ConsoleLogin login) {
    Known before = known.get(login.id());
    return before == null ? login : login.with(before.login());
  }

  private boolean isOver(Known one) {
    return age(one).compareTo(one.login().ended() ? OUTAGE : IDLE.plus(NOTED_EVERY)) > 0;
  }

  private Duration age(Known one) {
    return Duration.ofNanos(monotonic.nanos() - one.changedNanos());
  }

  /** Every node locks rows in this order. */
  private static List<ConsoleLogin> byId(Collection<ConsoleLogin> logins) {
    return logins.stream().sorted(Comparator.comparing(ConsoleLogin::id)).toList();
  }
}
