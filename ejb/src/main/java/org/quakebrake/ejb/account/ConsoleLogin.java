package org.quakebrake.ejb.account;

import java.time.Instant;

/**
 * One browser's login, which outlasts the server's session.
 *
 * @param id the hash of the browser's cookie
 * @param sessionKey the user's at the time; see {@link User}
 * @param ended whether it was logged out
 */
public record ConsoleLogin(
    String id, String user, String sessionKey, Instant opened, Instant used, boolean ended) {
  ConsoleLogin usedAt(Instant now) {
    return new ConsoleLogin(id, user, sessionKey, opened, now, ended);
  }

  ConsoleLogin endedAt(Instant now) {
    return new ConsoleLogin(id, user, sessionKey, opened, now, true);
  }

  /** Two nodes' knowledge of it together. Nothing undoes a logout. */
  ConsoleLogin with(ConsoleLogin other) {
    return new ConsoleLogin(
        id,
        user,
        sessionKey,
        opened,
        used.isAfter(other.used) ? used : other.used,
        ended || other.ended);
  }
}
