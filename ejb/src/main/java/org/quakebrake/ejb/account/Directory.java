package org.quakebrake.ejb.account;

import com.nimbusds.oauth2.sdk.GeneralException;
import com.unboundid.ldap.sdk.LDAPException;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.EJBException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.DirectorySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.formats.input.Json;

/**
 * Logs people in through the railway's directory. Each becomes a {@link User} without a password,
 * so that their sessions outlast an outage of the directory, as they do one of the database.
 */
@Named
@ApplicationScoped
public class Directory {
  private static final Logger LOG = Logger.getLogger(Directory.class.getName());
  private static final Duration REVIEW_PAUSE = Duration.ofMinutes(5);

  /** After a failure nobody waits for LDAP for this long, or logins would take every thread. */
  private static final Duration REST = Duration.ofSeconds(5);

  private static final Duration TOLD = Duration.ofMinutes(1);

  @Inject private Users users;
  @Inject private UserStore store;
  @Inject private Nodes nodes;
  @Inject private Node node;
  @Inject private DatabaseHealth database;
  @Inject private Workers workers;
  @Inject private Stopwatch ldapFailed;

  private Settings settings = Settings.defaults();

  @PostConstruct
  void read() {
    Path file = node.home().resolve("run/directory.json");
    try {
      if (Files.exists(file)) {
        settings =
            settings.with(
                file.toString(),
                Json.MAPPER
                    .readerForMapOf(String.class)
                    .<Map<String, String>>readValue(file.toFile()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void start() {
    if (hasLdap()) {
      workers.every("directory", REVIEW_PAUSE, this::review);
    }
  }

  public boolean hasOpenId() {
    return !settings.get(DirectorySettings.OIDC_ISSUER).isEmpty();
  }

  /** Whether LDAP failed when it was last asked, a short while ago. */
  public boolean isUnreachable() {
    return ldapFailed.within(TOLD);
  }

  /** The user whose name and LDAP password these are. */
  public Optional<User> logIn(String name, String password) {
    if (!hasLdap() || !User.isName(name) || ldapFailed.within(REST)) {
      return Optional.empty();
    }
    try (LdapDirectory ldap = new LdapDirectory(settings)) {
      Optional<LdapDirectory.Person> person = ldap.find(name);
      boolean right = person.isPresent() && ldap.accepts(person.get(), password);
      ldapFailed.clear();
      return right ? admit(person.get().member()) : Optional.empty();
    } catch (LDAPException e) {
      failed(e);
      return Optional.empty();
    }
  }

  /** The provider's page; nothing if the provider cannot be reached. */
  public Optional<URI> loginPage(OpenIdAttempt attempt) {
    try {
      return Optional.of(new OpenIdProvider(settings).loginPage(attempt));
    } catch (IOException | GeneralException e) {
      LOG.warning("The OpenID provider cannot be used: " + Text.oneLine(e.toString()));
      return Optional.empty();
    }
  }

  /** The user for whom the provider gave this code. */
  public Optional<User> logIn(OpenIdAttempt attempt, String code) {
    try {
      return admit(new OpenIdProvider(settings).redeem(attempt, code));
    } catch (IOException | GeneralException e) {
      LOG.warning("A login through the OpenID provider failed: " + Text.oneLine(e.toString()));
      return Optional.empty();
    }
  }

  /** Follows the groups of those who stay logged in. A directory that is down changes nothing. */
  private void review() {
    List<User> listed =
        users.all().stream()
            .filter(user -> user.enabled() && user.passwordHash().equals(DirectoryMember.LDAP))
            .toList();
    if (listed.isEmpty()) {
      return;
    }
    try (LdapDirectory ldap = new LdapDirectory(settings)) {
      for (User user : listed) {
        Optional<Role> role = ldap.find(user.name()).flatMap(person -> person.member().role());
        follow(new DirectoryMember(user.name(), DirectoryMember.LDAP, role));
      }
    } catch (LDAPException e) {
      failed(e);
    }
  }

  private Optional<User> admit(DirectoryMember member) {
    if (!User.isName(member.name())) {
      LOG.warning(
          "The directory's " + Text.quote(member.name()) + " is no name that a user may have");
      return Optional.empty();
    }
    follow(member);
    Optional<User> admitted =
        stored(member)
            .filter(user -> user.enabled() && member.role().equals(Optional.of(user.role())));
    if (admitted.isEmpty()) {
      LOG.warning(
          member.name()
              + " from the directory is not let in: "
              + (member.role().isEmpty()
                  ? "none of their groups has a role"
                  : "they are disabled, the name is another user's, or the database is down"));
    }
    return admitted;
  }

  private void follow(DirectoryMember member) {
    if (stored(member).map(User::role).equals(member.role()) || !database.up()) {
      return;
    }
    try {
      store.follow(member.name(), member.origin(), member.role().orElse(null));
      nodes.changed(Users.SUBJECT);
      users.reload();
    } catch (AccountException | EJBException e) {
      LOG.warning(member.name() + " from the directory could not be stored: " + e.getMessage());
    }
  }

  private Optional<User> stored(DirectoryMember member) {
    return users.find(member.name()).filter(user -> user.passwordHash().equals(member.origin()));
  }

  private boolean hasLdap() {
    return !settings.get(DirectorySettings.LDAP_URL).isEmpty();
  }

  private void failed(LDAPException cause) {
    ldapFailed.restart();
    LOG.warning("The LDAP directory cannot be used: " + Text.oneLine(cause.getExceptionMessage()));
  }
}
