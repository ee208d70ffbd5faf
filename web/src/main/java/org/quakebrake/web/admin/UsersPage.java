package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Team;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.account.User;
import org.quakebrake.ejb.account.UserAdministration;
import org.quakebrake.ejb.account.Users;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.security.Logins;

/** Adds, changes and removes users. */
@Named
@ViewScoped
public class UsersPage implements Serializable {
  @Inject private Users users;
  @Inject private UserAdministration administration;
  @Inject private ReferenceData reference;
  @Inject private Outcomes outcomes;
  @Inject private Logins logins;
  @Inject private HttpServletRequest request;

  private final Paged<User> rows = Paged.of(() -> users.all());

  /** The version that the form started from; null while adding. */
  private transient @Nullable User seen;

  private String name = "";
  private Role role = Role.VIEWER;
  private String team = "";
  private boolean enabled = true;
  private String password = "";

  public void startAdding() {
    seen = null;
    name = "";
    role = Role.VIEWER;
    team = "";
    enabled = true;
  }

  /** The list may have been drawn long ago, so the form takes what is stored now. */
  public void startEditing(User listed) {
    User user = users.find(listed.name()).orElse(listed);
    seen = user;
    name = user.name();
    role = user.role();
    team = teamOf(user);
    enabled = user.enabled();
  }

  public void save() {
    User was = seen;
    outcomes.attempt(
        was == null
            ? () -> administration.add(name.strip(), role, team, password)
            : () -> setAccess(was),
        "done.saved",
        name);
    password = "";
  }

  private void setAccess(User was) {
    try {
      administration.setAccess(was, role, team, enabled);
    } catch (StaleEditException e) {
      users.reload();
      User is = users.find(was.name()).orElse(was);
      role = Fields.rebased(role, was.role(), is.role());
      team = Fields.rebased(team, teamOf(was), teamOf(is));
      enabled = Fields.rebased(enabled, was.enabled(), is.enabled());
      seen = is;
      throw e;
    }
  }

  private static String teamOf(User user) {
    return Objects.requireNonNullElse(user.team(), "");
  }

  public void resetPassword() {
    if (outcomes.attempt(
            () -> administration.setPassword(name, password), "users.passwordSet", name)
        && name.equals(request.getUserPrincipal().getName())) {
      logins.renew(request);
    }
    password = "";
  }

  public void remove(User user) {
    outcomes.attempt(() -> administration.remove(user), "done.removed", user.name());
  }

  /** The crew comes last, next to the field for its team. */
  public List<Role> getRoles() {
    return List.of(Role.VIEWER, Role.DISPATCHER, Role.ADMINISTRATOR, Role.CREW);
  }

  /** Their ids, with that of the user's own team even if it is not listed any more. */
  public List<String> getTeams() {
    return Stream.concat(reference.assets().teams().stream().map(Team::id), Stream.of(team))
        .filter(id -> !id.isEmpty())
        .distinct()
        .toList();
  }

  public Paged<User> getRows() {
    return rows;
  }

  public boolean isAdding() {
    return seen == null;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public Role getRole() {
    return role;
  }

  public void setRole(Role role) {
    this.role = role;
  }

  public String getTeam() {
    return team;
  }

  public void setTeam(@Nullable String team) {
    this.team = Objects.requireNonNullElse(team, "");
  }

  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean enabled) {
    this.enabled = enabled;
  }

  public String getPassword() {
    return password;
  }

  public void setPassword(String password) {
    this.password = password;
  }
}
