package org.quakebrake.web.security;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.ejb.account.Directory;
import org.quakebrake.ejb.account.User;
import org.quakebrake.ejb.account.Users;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.formats.account.PasswordHash;
import org.quakebrake.web.security.Throttle.Verdict;

/** Checks passwords: slowly for a guesser, and at almost no cost for one that was right before. */
@ApplicationScoped
public class Passwords {
  /** How long each further guess waits, once the free ones are used. */
  static final Duration GUESS_INTERVAL = Duration.ofSeconds(2);

  private static final int FREE_FAILURES = 5;
  private static final int MAX_REMEMBERED = 10_000;
  private static final Logger LOG = Logger.getLogger(Passwords.class.getName());

  @Inject private Users users;
  @Inject private Directory directory;
  @Inject private MonotonicClock monotonic;

  private final Throttle throttle = new Throttle(FREE_FAILURES, GUESS_INTERVAL);
  private final String processKey = UUID.randomUUID().toString();
  private final Map<String, String> verifiedByName = Recent.map(MAX_REMEMBERED);
  private final Map<String, Boolean> regulars = Recent.map(MAX_REMEMBERED);

  /** Checked for a name that does not exist, so that the time taken does not give that away. */
  private String decoyHash = "";

  /** What came of a check; there is a user only if the password was right. */
  record Check(Verdict verdict, @Nullable User user) {}

  @PostConstruct
  void start() {
    decoyHash = PasswordHash.of(UUID.randomUUID().toString());
  }

  /** Whether the caller has given their own password again, as they must before changing it. */
  public boolean confirm(String password, HttpServletRequest request) {
    return check(new Credentials(request.getUserPrincipal().getName(), password), request).user()
        != null;
  }

  Check check(Credentials given, HttpServletRequest request) {
    Optional<User> named =
        users
            .find(given.name())
            .or(
                () ->
                    users.find(given.name().toLowerCase(Locale.ROOT)).filter(User::fromDirectory));
    User user = named.filter(User::enabled).orElse(null);
    AtomicReference<User> admitted = new AtomicReference<>();
    String address = request.getRemoteAddr();
    String regular = address + " " + given.name();
    Optional<String> ownLane =
        Optional.ofNullable(user)
            .flatMap(known -> KnownBrowser.recognise(known, request))
            .or(() -> Optional.ofNullable(regulars.get(regular)).map(seen -> regular));
    Verdict verdict =
        throttle.attempt(
            ownLane.orElse(address),
            ownLane.isEmpty(),
            () -> {
              identify(named, given).ifPresent(admitted::set);
              return admitted.get() != null;
            });
    if (verdict == Verdict.RIGHT) {
      regulars.put(regular, true);
    } else if (verdict == Verdict.WRONG) {
      // An unknown name is not logged: it is often a password typed into the wrong field.
      LOG.warning(
          "Wrong password from "
              + address
              + " for "
              + (user == null ? "an unknown or disabled user" : user.name()));
    }
    return new Check(verdict, admitted.get());
  }

  /** A local user's password never goes to the directory. */
  private Optional<User> identify(Optional<User> named, Credentials given) {
    Optional<User> local = named.filter(user -> !user.fromDirectory());
    Optional<User> listed = local.isPresent() ? Optional.empty() : inDirectory(named, given);
    Optional<User> enabled = local.filter(User::enabled);
    return listed.or(
        () -> matches(enabled.orElse(null), given.password()) ? enabled : Optional.empty());
  }

  /**
   * The directory's word holds to the end of the minute, so that a program need not wait for it.
   */
  private Optional<User> inDirectory(Optional<User> named, Credentials given) {
    String proof =
        Signature.of(
            processKey, TimeUnit.NANOSECONDS.toMinutes(monotonic.nanos()) + ":" + given.password());
    return named
        .filter(
            user ->
                user.enabled()
                    && Signature.same(proof, verifiedByName.getOrDefault(user.name(), "")))
        .or(
            () -> {
              Optional<User> listed = directory.logIn(given.name(), given.password());
              listed.ifPresent(user -> verifiedByName.put(user.name(), proof));
              return listed;
            });
  }

  private boolean matches(@Nullable User user, String password) {
    String hash = user == null ? decoyHash : user.passwordHash();
    String proof = Signature.of(processKey, hash + ":" + password);
    if (user != null && Signature.same(proof, verifiedByName.getOrDefault(user.name(), ""))) {
      return true;
    }
    boolean right =
        !password.isEmpty()
            && password.length() <= User.MAX_PASSWORD_LENGTH
            && PasswordHash.matches(password, hash);
    if (!right || user == null) {
      return false;
    }
    verifiedByName.put(user.name(), proof);
    return true;
  }
}
