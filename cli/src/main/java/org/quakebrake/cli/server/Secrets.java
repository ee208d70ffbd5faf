package org.quakebrake.cli.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.formats.account.PasswordHash;
import org.quakebrake.formats.account.PrivateFile;
import org.quakebrake.formats.input.Json;

/**
 * The logins that the server's parts use among themselves, in {@code secrets.json}.
 *
 * @param broker the application's login at the built-in broker
 * @param payara the login at Payara's administration port
 */
public record Secrets(Account broker, Account payara) {
  public static final String FILE_NAME = "secrets.json";

  /** The home's secrets, which are generated at its first start. */
  public static Secrets of(Path home) throws IOException {
    Path file = home.resolve(FILE_NAME);
    if (!Files.exists(file)) {
      PrivateFile.write(file, pretty(new Secrets(generated("application"), generated("admin"))));
    }
    return Json.read(file.toString(), Files.readString(file), Secrets.class);
  }

  /** The accounts in the home's {@code connection.json}, or new ones where it has none yet. */
  static Connection.Accounts accounts(Path home) {
    return Files.exists(home.resolve(Connection.FILE_NAME))
        ? Connection.read(home).accounts()
        : new Connection.Accounts(
            generated("admin"), generated("station"), generated("train_control"));
  }

  static String pretty(Object value) throws IOException {
    return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
  }

  private static Account generated(String user) {
    return new Account(user, PasswordHash.generate());
  }
}
