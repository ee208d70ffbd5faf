package org.quakebrake.cli.broker;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.Principal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.security.auth.Subject;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager5;
import org.apache.activemq.artemis.spi.core.security.jaas.RolePrincipal;
import org.apache.activemq.artemis.spi.core.security.jaas.UserPrincipal;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.formats.account.BrokerLogins;

/** Gives each login its one role. What a role may do is in {@code broker.xml}. */
final class BrokerSecurity implements ActiveMQSecurityManager5 {
  private final Map<Account, String> generated;
  private final BrokerLogins added;

  BrokerSecurity(Account application, Connection.Accounts accounts, BrokerLogins added) {
    this.generated =
        Map.of(
            application,
            "application",
            accounts.station(),
            roleName(BrokerLogins.Role.GATEWAY),
            accounts.trainControl(),
            roleName(BrokerLogins.Role.TRAIN_CONTROL));
    this.added = added;
  }

  /** The role of a login, or nothing where the login is not valid. */
  Optional<String> roleOf(@Nullable String user, @Nullable String password) {
    if (user == null || password == null) {
      return Optional.empty();
    }
    return generated.keySet().stream()
        .filter(account -> account.user().equals(user) && same(account.password(), password))
        .findAny()
        .map(generated::get)
        .or(() -> added.check(user, password).map(login -> roleName(login.role())));
  }

  @Override
  public @Nullable Subject authenticate(
      String user, String password, RemotingConnection connection, String domain) {
    return roleOf(user, password).map(role -> subject(user, role)).orElse(null);
  }

  @Override
  public boolean authorize(Subject subject, Set<Role> roles, CheckType check, String address) {
    return subject != null
        && roles.stream()
            .filter(check::hasRole)
            .anyMatch(role -> subject.getPrincipals().contains(new RolePrincipal(role.getName())));
  }

  @Override
  public boolean validateUser(String user, String password) {
    return roleOf(user, password).isPresent();
  }

  @Override
  public boolean validateUserAndRole(
      String user, String password, Set<Role> roles, CheckType check) {
    return roleOf(user, password)
        .map(role -> authorize(subject(user, role), roles, check, ""))
        .orElse(false);
  }

  private static Subject subject(String user, String role) {
    Set<Principal> principals = Set.of(new UserPrincipal(user), new RolePrincipal(role));
    return new Subject(true, principals, Set.of(), Set.of());
  }

  private static String roleName(BrokerLogins.Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  private static boolean same(String expected, String given) {
    return MessageDigest.isEqual(
        expected.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
  }
}
