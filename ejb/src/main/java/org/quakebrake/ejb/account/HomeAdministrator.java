package org.quakebrake.ejb.account;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ejb.EJBException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quakebrake.formats.account.PasswordHash;
import org.quakebrake.formats.input.Json;

/**
 * The administrator whom the home's {@code connection.json} names: the first user, and the way back
 * in when every administrator's password is lost.
 */
final class HomeAdministrator {
  /** A file of this name in the home asks for the reset. */
  static final String RESET_FILE = "reset-administrator";

  private static final Logger LOG = Logger.getLogger(HomeAdministrator.class.getName());

  private final Path connectionFile;
  private final Path resetFile;
  private final UserStore store;

  HomeAdministrator(Path home, UserStore store) {
    this.connectionFile = home.resolve("connection.json");
    this.resetFile = home.resolve(RESET_FILE);
    this.store = store;
  }

  /** Creates the administrator if there is no user, and resets them if the home asks for it. */
  void establish() {
    boolean first = store.all().isEmpty();
    boolean reset = takeResetRequest();
    if (first) {
      read("Nobody can log in").ifPresent(this::addUnlessAnotherNodeHas);
    } else if (reset) {
      read("The administrator is not reset").ifPresent(this::reset);
    }
  }

  /** A request that stayed would undo every later change of the password at the next start. */
  private boolean takeResetRequest() {
    try {
      return Files.exists(resetFile) && Files.deleteIfExists(resetFile);
    } catch (IOException e) {
      LOG.severe("The administrator is not reset: " + resetFile + " cannot be deleted");
      return false;
    }
  }

  private Optional<User> read(String consequence) {
    String problem;
    try {
      JsonNode admin = Json.MAPPER.readTree(connectionFile.toFile()).at("/accounts/admin");
      String name = admin.path("user").asText();
      String password = admin.path("password").asText();
      if (User.isName(name) && User.isStrong(password, name)) {
        return Optional.of(User.of(name, Role.ADMINISTRATOR, PasswordHash.of(password)));
      }
      problem =
          "needs accounts.admin with a user name and a password that the console would accept";
    } catch (IOException e) {
      // The parser's own message could quote a password.
      problem = "is missing or is not JSON";
    }
    LOG.severe(consequence + ": " + connectionFile + " " + problem);
    return Optional.empty();
  }

  private void addUnlessAnotherNodeHas(User first) {
    try {
      store.add(first, Users.SYSTEM);
    } catch (AccountException | EJBException e) {
      if (store.all().isEmpty()) {
        throw e;
      }
    }
  }

  /** A failure must not keep the node from starting, since stops need no administrator. */
  private void reset(User administrator) {
    try {
      store.reset(administrator, "Asked for by " + resetFile);
      LOG.warning(
          administrator.name() + " is an administrator with the password in " + connectionFile);
    } catch (AccountException | EJBException e) {
      LOG.log(Level.SEVERE, "The administrator is not reset", e);
    }
  }
}
