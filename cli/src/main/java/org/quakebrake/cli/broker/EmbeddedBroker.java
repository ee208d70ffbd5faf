package org.quakebrake.cli.broker;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.deployers.impl.FileConfigurationParser;
import org.apache.activemq.artemis.core.security.impl.SecurityStoreImpl;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.account.PasswordHash;

/** Artemis in this JVM, set up by {@code broker.xml}. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(EmbeddedBroker.class.getName());

  private final Path directory;
  private final List<Acceptor> acceptors;
  private final BrokerSecurity security;
  private final String applicationUser;
  private ActiveMQServer server;

  /**
   * Starts the broker.
   *
   * @param directory holds its journal
   */
  public EmbeddedBroker(
      Path directory,
      List<Acceptor> acceptors,
      Account application,
      Connection.Accounts accounts,
      BrokerLogins added) {
    this.directory = directory;
    this.acceptors = List.copyOf(acceptors);
    this.security = new BrokerSecurity(application, accounts, added);
    this.applicationUser = application.user();
    this.server = start(true).or(this::startInMemory).orElseThrow(EmbeddedBroker::failure);
  }

  /**
   * Brings back a broker that a disk error has stopped, and drops the connections of logins that
   * have been removed or given a new password. To be called about every second.
   */
  public synchronized void supervise() {
    if (server.getState() == ActiveMQServer.SERVER_STATE.STOPPED) {
      server = startInMemory().orElseThrow(EmbeddedBroker::failure);
    }
    server.getSessions().stream()
        .filter(session -> session.getUsername() != null)
        .filter(session -> !security.validateUser(session.getUsername(), session.getPassword()))
        .map(session -> session.getRemotingConnection())
        .distinct()
        .forEach(this::drop);
  }

  /** How many messages the queue's readers have finished with. */
  public synchronized long consumed(String queue) {
    return server.locateQueue(queue).getMessagesAcknowledged();
  }

  @Override
  public synchronized void close() {
    stop(server);
  }

  private void drop(RemotingConnection connection) {
    LOG.info(
        () -> "Dropping " + connection.getRemoteAddress() + ", whose login is no longer valid");
    // The login's last verdict is kept for a second, and would let it straight back in.
    ((SecurityStoreImpl) server.getSecurityStore()).invalidateAuthenticationCache();
    connection.fail(new ActiveMQSecurityException("login revoked"));
  }

  /** Stops must go out even where nothing can be stored. */
  private Optional<ActiveMQServer> startInMemory() {
    LOG.severe(
        "The broker cannot write to "
            + directory
            + ", and keeps messages in memory until the next start");
    return start(false);
  }

  private Optional<ActiveMQServer> start(boolean persistent) {
    ActiveMQServer starting =
        ActiveMQServers.newActiveMQServer(configuration(persistent), null, security, persistent);
    try {
      starting.start();
    } catch (Exception e) {
      LOG.log(Level.SEVERE, "The broker did not start", e);
    }
    if (starting.isActive() && acceptors.stream().allMatch(each -> listens(starting, each))) {
      return Optional.of(starting);
    }
    stop(starting);
    return Optional.empty();
  }

  private static boolean listens(ActiveMQServer server, Acceptor acceptor) {
    var running = server.getRemotingService().getAcceptor(acceptor.configuration().getName());
    return running != null && running.isStarted();
  }

  private Configuration configuration(boolean persistent) {
    Configuration configuration = shipped();
    configuration.setBrokerInstance(directory.toFile());
    configuration.setPersistenceEnabled(persistent);
    // Artemis has a login for its cluster peers, with all rights and a published default password.
    configuration.setClusterPassword(PasswordHash.generate());
    configuration.registerBrokerPlugin(new SenderStamping());
    configuration.registerBrokerPlugin(new SenderLimits(applicationUser));
    acceptors.forEach(acceptor -> configuration.addAcceptorConfiguration(acceptor.configuration()));
    if (!persistent) {
      configuration
          .getAddressSettings()
          .values()
          .forEach(address -> address.setAddressFullMessagePolicy(AddressFullMessagePolicy.DROP));
    }
    return configuration;
  }

  static Configuration shipped() {
    try (InputStream xml = EmbeddedBroker.class.getResourceAsStream("broker.xml")) {
      return new FileConfigurationParser().parseMainConfig(xml);
    } catch (Exception e) {
      throw new IllegalStateException("broker.xml cannot be read", e);
    }
  }

  private static void stop(ActiveMQServer server) {
    try {
      server.stop();
    } catch (Exception e) {
      LOG.log(Level.WARNING, "The broker did not stop cleanly", e);
    }
  }

  private static CommandFailure failure() {
    return new CommandFailure("the broker did not start; see logs/launcher.log in the home");
  }
}
