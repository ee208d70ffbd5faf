package org.quakebrake.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.quakebrake.ejb.account.Role;

/** The person at the screen. */
@Named
@RequestScoped
public class Viewer {
  /** The session's attribute that says when its login began, which may be before a restart. */
  public static final String LOGIN_OPENED = "login-opened";

  @Inject HttpServletRequest request;

  /** The language chosen in this browser, or else the browser's own. */
  public Locale getLocale() {
    Cookie[] cookies = Objects.requireNonNullElse(request.getCookies(), new Cookie[0]);
    return Words.language(
        Arrays.stream(cookies)
            .filter(cookie -> cookie.getName().equals("language"))
            .map(Cookie::getValue)
            .findFirst()
            .orElse(request.getLocale().getLanguage()));
  }

  public String getName() {
    Principal user = request.getUserPrincipal();
    return user == null ? "" : user.getName();
  }

  /** Differs between any two logins, and is no secret. Empty before one. */
  public String getLogin() {
    HttpSession session = request.getSession(false);
    return session == null || getName().isEmpty()
        ? ""
        : getName() + " " + session.getAttribute(LOGIN_OPENED);
  }

  /** Differs between the sessions of one login. Empty before one. */
  public String getSessionStart() {
    HttpSession session = request.getSession(false);
    return session == null || getName().isEmpty() ? "" : String.valueOf(session.getCreationTime());
  }

  /** Whether they may report on an inspection. */
  public boolean isReporter() {
    return request.isUserInRole(Role.CREW_NAME);
  }

  public boolean isDispatcher() {
    return request.isUserInRole(Role.DISPATCHER_NAME);
  }

  public boolean isAdministrator() {
    return request.isUserInRole(Role.ADMINISTRATOR_NAME);
  }
}
