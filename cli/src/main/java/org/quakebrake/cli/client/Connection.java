package org.quakebrake.cli.client;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Json;

/**
 * The contents of {@code connection.json}: where a server is, and the logins generated for it.
 *
 * @param trustStore a JKS file of the certificates that clients trust, where TLS is used
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Connection(
    String url, BrokerAddress broker, Accounts accounts, @Nullable String trustStore) {
  public static final String FILE_NAME = "connection.json";

  /** The broker's one port for Core, STOMP, AMQP and MQTT. */
  public record BrokerAddress(
      String host, int port, @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean tls) {
    /** The form that the setting {@code broker.url} takes. */
    public String url() {
      return (tls ? "tls://" : "tcp://") + host + ":" + port;
    }
  }

  /** The first administrator, a gateway that may send for every station, and train control. */
  public record Accounts(Account admin, Account station, Account trainControl) {}

  /** The connection of the server that keeps its state in {@code home}. */
  public static Connection read(Path home) {
    return read(
        home,
        Connection::isComplete,
        "needs url, broker and the accounts admin, station and train_control");
  }

  /** The same for a sender of frames, whose copy of the file need hold no other login. */
  public static Connection readToSend(Path home) {
    return read(home, Connection::canSend, "needs broker and the account station");
  }

  private static Connection read(Path home, Predicate<Connection> enough, String need) {
    Path file = home.resolve(FILE_NAME);
    if (!Files.exists(file)) {
      throw new BadInputException(
          home.toString(),
          "no server has run here; start one with 'quakebrake serve --home " + home + "'");
    }
    try {
      Connection connection = Json.read(file.toString(), Files.readString(file), Connection.class);
      if (!enough.test(connection)) {
        throw new BadInputException(file.toString(), need);
      }
      return connection;
    } catch (IOException e) {
      throw new BadInputException(file.toString(), "cannot be read; only its owner may", e);
    }
  }

  private boolean isComplete() {
    return canSend()
        && url != null
        && isWhole(accounts.admin())
        && isWhole(accounts.trainControl());
  }

  private boolean canSend() {
    return broker != null
        && broker.host() != null
        && accounts != null
        && isWhole(accounts.station());
  }

  private static boolean isWhole(@Nullable Account account) {
    return account != null && account.user() != null && account.password() != null;
  }
}
