package org.quakebrake.web.live;

import jakarta.websocket.Session;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.quakebrake.web.page.Words;

/** One connected page. */
final class Screen {
  /** What a page asked for. Screens with the same taste get the same pulse. */
  record Taste(Locale language, boolean scene) {}

  private final Session session;
  private final BooleanSupplier loggedIn;
  private final Taste taste;
  private final AtomicBoolean sending = new AtomicBoolean();

  /** {@code loggedIn} turns false once the user is disabled or changed. */
  Screen(Session session, BooleanSupplier loggedIn) {
    this.loggedIn = loggedIn;
    this.session = session;
    this.taste =
        new Taste(
            Words.language(parameter(session, "language")),
            parameter(session, "scene").equals("true"));
  }

  String id() {
    return session.getId();
  }

  Taste taste() {
    return taste;
  }

  /**
   * Each pulse holds the whole state, so a screen that is still busy with the last one simply
   * misses this one, and delays nobody else.
   *
   * @return whether the screen is still there
   */
  boolean offer(String pulse) {
    // Closing could wait for a slow reader. The page notices the silence, and goes to the login.
    if (!loggedIn.getAsBoolean()) {
      return false;
    }
    try {
      if (sending.compareAndSet(false, true)) {
        session.getAsyncRemote().sendText(pulse, result -> sending.set(false));
      }
      return session.isOpen();
    } catch (RuntimeException closed) {
      // Tyrus has no narrower exception for a socket that has just closed.
      return false;
    }
  }

  private static String parameter(Session session, String name) {
    return String.join("", session.getRequestParameterMap().getOrDefault(name, List.of()));
  }
}
