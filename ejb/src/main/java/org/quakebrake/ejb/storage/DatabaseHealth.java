package org.quakebrake.ejb.storage;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.quakebrake.ejb.node.MonotonicClock;

/** Whether the database answers and takes writes. Asking never waits for it. */
@ApplicationScoped
public class DatabaseHealth {
  /** A database that hangs gives no error, so this long without an answer counts as one. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** SQL states of a value that does not fit its column, which no retry can mend. */
  private static final Pattern BAD_VALUE = Pattern.compile("22...|23502|54...");

  @Resource(lookup = "jdbc/quakebrake")
  private DataSource source;

  @Inject private MonotonicClock monotonic;

  private volatile boolean migrated;
  private volatile @Nullable Long askedNanos;
  private volatile @Nullable String probeFailure;

  /** Why each thread that is still trying to write has failed so far. */
  private final Map<Thread, String> writeFailures = new ConcurrentHashMap<>();

  public boolean up() {
    return trouble().isEmpty();
  }

  /** Why the database counts as down, if it does. */
  public Optional<String> trouble() {
    String failure = probeFailure;
    Long asked = askedNanos;
    if (failure == null && asked != null && monotonic.since(asked).compareTo(PATIENCE) > 0) {
      failure = "it does not answer";
    }
    return Optional.ofNullable(failure).or(() -> writeFailures.values().stream().findAny());
  }

  /**
   * Asks the database for a sign of life, and migrates it the first time that it gives one. This
   * may hang.
   */
  public void probe() {
    askedNanos = monotonic.nanos();
    String failure = ping();
    if (failure == null && !migrated) {
      probeFailure = "it is not migrated yet";
      Schema.migrate(source);
      migrated = true;
    }
    probeFailure = failure;
    askedNanos = null;
  }

  private @Nullable String ping() {
    try (Connection connection = source.getConnection()) {
      return connection.isValid((int) PATIENCE.toSeconds()) ? null : "it does not answer";
    } catch (SQLException e) {
      return firstLine(e);
    }
  }

  boolean answers() {
    return probeFailure == null;
  }

  void writeFailed(Throwable failure) {
    writeFailures.put(Thread.currentThread(), firstLine(failure));
  }

  void writeEnded() {
    writeFailures.remove(Thread.currentThread());
  }

  /** The database's own error behind {@code failure}, if there is one. */
  public static Optional<SQLException> errorBehind(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(SQLException.class::isInstance)
        .map(SQLException.class::cast)
        .findFirst();
  }

  /** Whether the database is well, and was given a value that it cannot take. */
  public static boolean refusesAValue(SQLException error) {
    return BAD_VALUE.matcher(String.valueOf(error.getSQLState())).matches();
  }

  private static String firstLine(Throwable failure) {
    Throwable cause = errorBehind(failure).map(Throwable.class::cast).orElse(failure);
    return String.valueOf(cause.getMessage()).lines().findFirst().orElse("no reason given");
  }
}
