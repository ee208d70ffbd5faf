package org.quakebrake.web.security;

import static jakarta.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static jakarta.servlet.http.HttpServletResponse.SC_UNAUTHORIZED;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.account.User;
import org.quakebrake.web.api.Problem;

/**
 * The one authentication mechanism: Basic for the API, a form for the console. Every request passes
 * it.
 */
@ApplicationScoped
public class LoginMechanism implements HttpAuthenticationMechanism {
  @Inject private Passwords passwords;
  @Inject private Logins logins;
  @Inject private LoginForm form;

  @Override
  public AuthenticationStatus validateRequest(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
      throws AuthenticationException {
    String path = Area.pathOf(request);
    SecurityHeaders.add(path, request, response);
    try {
      if (CrossSite.isForged(request)) {
        return AccessRefusals.problem(
            response, new Problem(SC_FORBIDDEN, "Another site's page sent this request."));
      }
      Optional<Problem> unwanted = FormUploads.problemWith(request, Area.of(path));
      if (unwanted.isPresent()) {
        return AccessRefusals.problem(response, unwanted.get());
      }
      if (path.equals(Area.LOGIN_ACTION)) {
        return form.logIn(request, response);
      }
      if (path.equals(Area.LOGOUT_ACTION)) {
        return form.logOut(request, response);
      }
      return switch (Area.of(path)) {
        case STATIC, OPEN -> context.doNothing();
        case API -> enterApi(request, response, context);
        case CONSOLE -> enterConsole(Role.VIEWER, request, response, context);
        case ADMINISTRATION -> enterConsole(Role.ADMINISTRATOR, request, response, context);
      };
    } catch (IOException e) {
      throw new AuthenticationException(e);
    }
  }

  private AuthenticationStatus enterApi(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
      throws IOException {
    Optional<Credentials> given = Credentials.ofBasic(request.getHeader("Authorization"));
    if (given.isEmpty()) {
      // The console links to the API's documents, so a session may read them.
      Optional<User> reader =
          CrossSite.isReading(request) ? logins.userOf(request) : Optional.empty();
      return reader.isPresent()
          ? admit(reader.get(), context)
          : challenge(response, "Send a user name and a password with Basic authentication.");
    }
    Passwords.Check check = passwords.check(given.get(), request);
    User user = check.user();
    if (user != null) {
      return admit(user, context);
    }
    if (check.verdict() == Throttle.Verdict.WRONG) {
      return challenge(response, "The user name or the password is wrong.");
    }
    response.setHeader("Retry-After", String.valueOf(Passwords.GUESS_INTERVAL.toSeconds()));
    return AccessRefusals.problem(
        response,
        new Problem(
            AccessRefusals.TOO_MANY_REQUESTS,
            "Too many passwords are being tried. Wait, then try again."));
  }

  private AuthenticationStatus enterConsole(
      Role needed,
      HttpServletRequest request,
      HttpServletResponse response,
      HttpMessageContext context)
      throws IOException {
    User user = logins.userOf(request).orElse(null);
    if (user == null) {
      String path = Area.pathOf(request);
      return path.endsWith(".xhtml") || path.endsWith("/")
          ? form.demand(request, response)
          : AccessRefusals.problem(
              response, new Problem(SC_UNAUTHORIZED, "Log in to the console first."));
    }
    // A page whose session has been replaced learns from this that its forms are dead.
    response.setHeader("Session-Start", String.valueOf(request.getSession().getCreationTime()));
    if (user.role().includes(needed)) {
      return admit(user, context);
    }
    if (AccessRefusals.isAjax(request)) {
      return AccessRefusals.redirect(request, response, "/");
    }
    response.sendError(SC_FORBIDDEN);
    return AuthenticationStatus.SEND_FAILURE;
  }

  private static AuthenticationStatus admit(User user, HttpMessageContext context) {
    return context.notifyContainerAboutLogin(user.name(), user.role().groups());
  }

  private static AuthenticationStatus challenge(HttpServletResponse response, String detail)
      throws IOException {
    response.setHeader("WWW-Authenticate", "Basic realm=\"QuakeBrake\", charset=\"UTF-8\"");
    return AccessRefusals.problem(response, new Problem(SC_UNAUTHORIZED, detail));
  }
}
