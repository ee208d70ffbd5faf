package org.quakebrake.ejb.account;

import jakarta.annotation.Resource;
import jakarta.annotation.security.DeclareRoles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.quakebrake.ejb.account.AccountException.Reason;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.formats.account.PasswordHash;

/** Changes users on behalf of the caller. A change holds on this node by the time it returns. */
@Stateless
@DeclareRoles({Role.VIEWER_NAME, Role.CREW_NAME, Role.DISPATCHER_NAME, Role.ADMINISTRATOR_NAME})
@RolesAllowed(Role.ADMINISTRATOR_NAME)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class UserAdministration {

  @Resource private SessionContext context;
  @Inject private UserStore store;
  @Inject private Users users;
  @Inject private Nodes nodes;

  public void add(String name, Role role, @Nullable String team, String password) {
    if (!User.isName(name)) {
      throw new AccountException(Reason.BAD_NAME);
    }
    store.add(User.of(name, role, hashOf(password, name)).inTeam(team), caller());
    spread();
  }

  /** Refuses if the user's access has changed since it was seen. */
  public void setAccess(User seen, Role role, @Nullable String team, boolean enabled) {
    store.setAccess(seen, role, team, enabled, caller());
    spread();
  }

  /** Also ends the user's sessions. */
  public void setPassword(String name, String password) {
    store.setPasswordHash(name, hashOf(password, name), caller());
    spread();
  }

  @RolesAllowed(Role.VIEWER_NAME)
  public void setOwnPassword(String password) {
    setPassword(caller(), password);
  }

  public void remove(User seen) {
    store.remove(seen, caller());
    spread();
  }

  private static String hashOf(String password, String name) {
    if (!User.isStrong(password, name)) {
      throw new AccountException(Reason.WEAK_PASSWORD);
    }
    return PasswordHash.of(password);
  }

  private String caller() {
    return context.getCallerPrincipal().getName();
  }

  private void spread() {
    nodes.changed(Users.SUBJECT);
    users.reload();
  }
}
