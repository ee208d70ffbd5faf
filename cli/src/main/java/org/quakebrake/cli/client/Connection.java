package org.quakebrake.cli.client;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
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
    Path file = home.resolve(FILE_NAME);
    if (!Files.exists(file)) {
      throw new BadInputException(
          home.toString(),
          "no server has run here; start one with 'quakebrake serve --home " + home + "'");
    }
    try {
      Connection connection = Json.read(file.toString(), Files.readString(file), Connection.class);
      if (!connection.isComplete()) {
        throw new BadInputException(
            file.toString(), "needs url, broker and the accounts admin, station and train_control");
      }
      return connection;
    } catch (IOException e) {
      throw new BadInputException(file.toString(), "cannot be read; only its owner may", e);
    }
  }

  private boolean isComplete() {
    return url != null
        && broker != null
        && accounts != null
        && Stream.of(accounts.admin(), accounts.station(), accounts.trainControl())
            .allMatch(each -> each != null && each.user() != null && each.password() != null);
  }
}
