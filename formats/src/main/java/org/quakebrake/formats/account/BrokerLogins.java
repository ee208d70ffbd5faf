package org.quakebrake.formats.account;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.WireName;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Json;

/**
 * The broker logins that an administrator has added, in {@code broker-logins.json} in the home. The
 * console edits the file and the broker reads it again whenever it has changed.
 */
public final class BrokerLogins {
  /** A login with this prefix sends only the frames of the station that the rest names. */
  public static final String STATION_PREFIX = "station.";

  public static final String FILE_NAME = "broker-logins.json";

  private static final Pattern NAME = Pattern.compile("[^\\p{Cntrl}:]{1,100}");
  private static final Object EDITING = new Object();

  /** What a login may do at the broker. */
  public enum Role implements WireName {
    /** Sends one station's frames. */
    STATION(STATION_PREFIX),
    /** Sends any station's frames, and JMA warnings. */
    GATEWAY("gateway."),
    /** Receives orders and heartbeats, and acknowledges orders. */
    TRAIN_CONTROL("train_control.");

    private final String prefix;

    Role(String prefix) {
      this.prefix = prefix;
    }

    /** The user name of this role's login for a station id or another name. */
    public String user(String name) {
      return prefix + name;
    }
  }

  /** One login. {@code user} is what the client gives to the broker. */
  public record Login(String user, Role role, Instant created, String hash) {}

  private record Contents(@Nullable List<@Nullable Login> logins) {}

  private final Path file;
  private List<?> readVersion = List.of();
  private Map<String, Login> byUser = Map.of();

  private BrokerLogins(Path file) {
    this.file = file;
  }

  public static BrokerLogins in(Path home) {
    return new BrokerLogins(home.resolve(FILE_NAME));
  }

  /** Every login, in the order of the user names. */
  public List<Login> list() {
    return List.copyOf(current().values());
  }

  /** The login, if the password is its own. */
  public Optional<Login> check(String user, String password) {
    return Optional.ofNullable(current().get(user))
        .filter(login -> PasswordHash.matches(password, login.hash()));
  }

  /**
   * Adds the login {@code role.user(name)}, or gives it a new password.
   *
   * @return the password, which is kept nowhere
   */
  public String put(Role role, String name, Instant now) {
    if (!NAME.matcher(name).matches() || !name.equals(name.strip())) {
      throw new BadInputException(Phrase.of("login.name"), Phrase.of("login.nameRule"));
    }
    String password = PasswordHash.generate();
    Login login = new Login(role.user(name), role, now, PasswordHash.ofGenerated(password));
    edit(logins -> logins.put(login.user(), login));
    return password;
  }

  public void remove(String user) {
    edit(logins -> logins.remove(user));
  }

  private void edit(Consumer<Map<String, Login>> change) {
    synchronized (EDITING) {
      Map<String, Login> logins = new TreeMap<>(current());
      change.accept(logins);
      try {
        PrivateFile.write(file, Json.write(new Contents(List.copyOf(logins.values()))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private synchronized Map<String, Login> current() {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      List<?> version = Arrays.asList(now.fileKey(), now.lastModifiedTime(), now.size());
      if (!version.equals(readVersion)) {
        byUser = parse(file.toString(), Files.readAllBytes(file));
        readVersion = version;
      }
      return byUser;
    } catch (NoSuchFileException e) {
      return Map.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Login> parse(String source, byte[] bytes) {
    List<@Nullable Login> listed =
        Json.read(source, Encodings.decode(source, bytes), Contents.class).logins();
    if (listed == null) {
      throw new BadInputException(source, "has no list of logins");
    }
    Map<String, Login> logins = new TreeMap<>();
    for (int index = 0; index < listed.size(); index++) {
      Login login = listed.get(index);
      if (login == null
          || Stream.of(login.user(), login.role(), login.created(), login.hash())
              .anyMatch(Objects::isNull)) {
        throw new BadInputException(
            source, "login " + (index + 1), "needs a user, a role, a time of creation and a hash");
      }
      logins.put(login.user(), login);
    }
    return logins;
  }
}
