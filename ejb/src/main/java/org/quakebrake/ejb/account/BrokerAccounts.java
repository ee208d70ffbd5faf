package org.quakebrake.ejb.account;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.formats.account.BrokerLogins;

/** The logins of stations and train control at this node's broker. */
@Stateless
@RolesAllowed(Role.ADMINISTRATOR_NAME)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class BrokerAccounts {
  @Resource private SessionContext context;
  @Inject private Node node;
  @Inject private Clock clock;
  @Inject private AuditLog audit;
  @PersistenceContext private EntityManager entities;

  public List<BrokerLogins.Login> all() {
    return file().list();
  }

  /** Adds a login, and gives its password, which is kept nowhere. */
  @TransactionAttribute(TransactionAttributeType.REQUIRED)
  public String add(BrokerLogins.Role role, String name) {
    if (all().stream().anyMatch(login -> login.user().equals(role.user(name)))) {
      throw new AccountException(AccountException.Reason.NAME_TAKEN);
    }
    recordFirst("login.create", role.user(name));
    return file().put(role, name, clock.instant());
  }

  /** Gives a login a new password. */
  @TransactionAttribute(TransactionAttributeType.REQUIRED)
  public String renew(String user) {
    BrokerLogins.Role role = existing(user).role();
    recordFirst("login.password", user);
    return file().put(role, user.substring(role.user("").length()), clock.instant());
  }

  @TransactionAttribute(TransactionAttributeType.REQUIRED)
  public void remove(String user) {
    recordFirst("login.remove", existing(user).user());
    file().remove(user);
  }

  /** The file cannot roll back, so it is written only once the database has taken the entry. */
  private void recordFirst(String action, String user) {
    audit.record(context.getCallerPrincipal().getName(), action, user, "");
    entities.flush();
  }

  private BrokerLogins.Login existing(String user) {
    return all().stream()
        .filter(login -> login.user().equals(user))
        .findFirst()
        .orElseThrow(() -> new AccountException(AccountException.Reason.UNKNOWN_USER));
  }

  private BrokerLogins file() {
    return BrokerLogins.in(node.home());
  }
}
