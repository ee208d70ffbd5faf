package org.quakebrake.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.quakebrake.ejb.account.ConsoleLogin;
import org.quakebrake.ejb.account.ConsoleLogins;
import org.quakebrake.ejb.account.User;
import org.quakebrake.ejb.account.Users;
import org.quakebrake.web.page.Viewer;

/**
 * Ties a session to a user. The session holds no role: the user is looked up for each request, so
 * one who is disabled, demoted or given a new password is affected at once. A browser whose session
 * was lost with its node gets a new one for its {@link LoginToken}.
 */
@ApplicationScoped
public class Logins {
  private static final String ATTRIBUTE = Login.class.getName();

  /** A provider tells of groups only at a login, so one must not last for ever. */
  private static final Duration PROVIDERS_WORD = Duration.ofHours(24);

  @Inject private Users users;
  @Inject private Clock clock;
  @Inject private ConsoleLogins stored;

  private record Login(String id, String name, String sessionKey, Instant opened)
      implements Serializable {
    ConsoleLogin stored() {
      return new ConsoleLogin(id, name, sessionKey, opened, opened, false);
    }
  }

  /** For a connection that outlasts its request: true until the user's sessions have to end. */
  public BooleanSupplier lease(String name) {
    Optional<String> sessionKey = users.find(name).map(User::sessionKey);
    return () -> sessionKey.flatMap(key -> userOf(name, key)).isPresent();
  }

  /** Keeps the caller logged in, under a new id and token, after a page changed their password. */
  public void renew(HttpServletRequest request) {
    HttpServletResponse response =
        (HttpServletResponse) FacesContext.getCurrentInstance().getExternalContext().getResponse();
    request.changeSessionId();
    users
        .find(request.getUserPrincipal().getName())
        .ifPresent(user -> begin(user, request, response));
  }

  /** The user of the request's session, or else of its token. */
  Optional<User> userOf(HttpServletRequest request) {
    Optional<ConsoleLogin> inSession = loginIn(request).filter(login -> userOf(login).isPresent());
    Optional<ConsoleLogin> login =
        inSession.or(() -> LoginToken.idOf(request).flatMap(stored::find));
    Optional<User> user = login.flatMap(this::userOf);
    if (user.isPresent()) {
      if (inSession.isEmpty()) {
        endSession(request);
        bind(login.orElseThrow(), request.getSession(true));
      }
      stored.use(login.orElseThrow());
    }
    return user;
  }

  /** Starts a new session, so that an id known before the login is worth nothing after it. */
  void open(User user, HttpServletRequest request, HttpServletResponse response) {
    end(request);
    begin(user, request, response);
  }

  void close(HttpServletRequest request, HttpServletResponse response) {
    end(request);
    LoginToken.withdraw(request, response);
  }

  private void begin(User user, HttpServletRequest request, HttpServletResponse response) {
    bind(stored.open(LoginToken.issue(request, response), user), request.getSession(true));
  }

  private void end(HttpServletRequest request) {
    loginIn(request).map(ConsoleLogin::id).ifPresent(stored::end);
    LoginToken.idOf(request).ifPresent(stored::end);
    endSession(request);
  }

  private Optional<User> userOf(ConsoleLogin login) {
    return userOf(login.user(), login.sessionKey())
        .filter(user -> !stored.hasEnded(login.id()))
        .filter(
            user ->
                !user.fromOpenId() || login.opened().plus(PROVIDERS_WORD).isAfter(clock.instant()));
  }

  private Optional<User> userOf(String name, String sessionKey) {
    return users.find(name).filter(user -> user.enabled() && user.sessionKey().equals(sessionKey));
  }

  private static Optional<ConsoleLogin> loginIn(HttpServletRequest request) {
    try {
      HttpSession session = request.getSession(false);
      return session != null && session.getAttribute(ATTRIBUTE) instanceof Login login
          ? Optional.of(login.stored())
          : Optional.empty();
    } catch (IllegalStateException ended) {
      return Optional.empty();
    }
  }

  private static void endSession(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.invalidate();
    }
  }

  private static void bind(ConsoleLogin login, HttpSession session) {
    session.setAttribute(
        ATTRIBUTE, new Login(login.id(), login.user(), login.sessionKey(), login.opened()));
    if (session.getAttribute(Viewer.LOGIN_OPENED) == null) {
      session.setAttribute(Viewer.LOGIN_OPENED, login.opened().toEpochMilli());
    }
  }
}
