package org.quakebrake.web.admin;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.quakebrake.core.input.Text;
import org.quakebrake.ejb.account.BrokerAccounts;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.formats.account.BrokerLogins.Login;
import org.quakebrake.formats.account.BrokerLogins.Role;

/** The broker logins of stations and train control. */
@Named
@ViewScoped
public class LoginsPage implements Serializable {
  @Inject private BrokerAccounts accounts;
  @Inject private ReferenceData reference;
  @Inject private Outcomes outcomes;
  @Inject private Texts texts;

  private String search = "";
  private final Paged<Login> rows =
      Paged.of(
          () -> accounts.all().stream().filter(login -> Text.found(search, login.user())).toList());
  private Role role = Role.STATION;
  private String name = "";

  /** A login with its new password. */
  public record Issued(String user, String password) {}

  public void add() {
    String chosen = name.strip();
    outcomes.attempt(
        () -> {
          if (role == Role.STATION
              && reference.stations().stream().noneMatch(station -> station.id().equals(chosen))) {
            throw new Refusal(texts.text("refused.noSuchStation", chosen));
          }
          showOnce(new Issued(role.user(chosen), accounts.add(role, chosen)));
          name = "";
        });
  }

  public void renew(Login login) {
    outcomes.attempt(() -> showOnce(new Issued(login.user(), accounts.renew(login.user()))));
  }

  public void remove(Login login) {
    outcomes.attempt(() -> accounts.remove(login.user()), "done.removed", login.user());
  }

  /** The password goes into this one response, and never into the session. */
  private static void showOnce(Issued issued) {
    FacesContext.getCurrentInstance().getExternalContext().getRequestMap().put("issued", issued);
  }

  public List<Role> getRoles() {
    return List.of(Role.values());
  }

  public Paged<Login> getRows() {
    return rows;
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String search) {
    this.search = search;
  }

  public Role getRole() {
    return role;
  }

  public void setRole(Role role) {
    this.role = role;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }
}
