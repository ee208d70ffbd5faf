package org.quakebrake.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.account.User;

/** The way into the console and out of it. */
@ApplicationScoped
class LoginForm {
  private static final Logger LOG = Logger.getLogger(LoginForm.class.getName());
  private static final String RETURN_COOKIE = "return-to";
  private static final Duration RETURN_LIFETIME = Duration.ofMinutes(30);
  private static final int MAX_FORM_BYTES = 4096;

  /** One of our own pages, in characters that are safe in a cookie and in a Location header. */
  private static final Pattern PAGE =
      Pattern.compile("(?:/[\\w-]{1,40}){1,4}\\.xhtml(?:\\?[\\w%&=.~+:-]{0,500})?");

  @Inject private Passwords passwords;
  @Inject private OpenIdLogin openId;
  @Inject private Logins logins;

  /** Sends a caller to the login page, and remembers which page they wanted. */
  AuthenticationStatus demand(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String query = request.getQueryString();
    String wanted = Area.pathOf(request) + (query == null ? "" : "?" + query);
    if (CrossSite.isReading(request) && PAGE.matcher(wanted).matches()) {
      LoginCookies.set(RETURN_COOKIE, wanted.replace('=', '!'), RETURN_LIFETIME, request, response);
    }
    return AccessRefusals.redirect(request, response, Area.LOGIN_PAGE);
  }

  AuthenticationStatus logIn(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (request.getMethod().equals("GET")
        && openId.isOffered()
        && request.getQueryString() != null) {
      return throughProvider(request, response);
    }
    if (!request.getMethod().equals("POST") || request.getContentLengthLong() > MAX_FORM_BYTES) {
      return AccessRefusals.redirect(request, response, Area.LOGIN_PAGE);
    }
    request.setCharacterEncoding("UTF-8");
    Credentials given =
        new Credentials(field("username", request).strip(), field("password", request));
    Passwords.Check check = passwords.check(given, request);
    User user = check.user();
    if (user == null) {
      String error = check.verdict() == Throttle.Verdict.WRONG ? "wrong" : "slowed";
      return AccessRefusals.redirect(request, response, Area.LOGIN_PAGE + "?error=" + error);
    }
    return admit(user, request, response);
  }

  private AuthenticationStatus throughProvider(
      HttpServletRequest request, HttpServletResponse response) throws IOException {
    if (request.getParameter("provider") == null) {
      Optional<User> user = openId.end(request, response);
      return user.isPresent()
          ? admit(user.get(), request, response)
          : AccessRefusals.redirect(request, response, Area.LOGIN_PAGE + "?error=refused");
    }
    Optional<URI> page = openId.begin(request, response);
    if (page.isEmpty()) {
      return AccessRefusals.redirect(request, response, Area.LOGIN_PAGE + "?error=unreachable");
    }
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", page.get().toASCIIString());
    return AuthenticationStatus.SEND_CONTINUE;
  }

  private AuthenticationStatus admit(
      User user, HttpServletRequest request, HttpServletResponse response) throws IOException {
    logins.open(user, request, response);
    LOG.info(user.name() + " logged in from " + request.getRemoteAddr());
    KnownBrowser.remember(user, request, response);
    LoginCookies.set(RETURN_COOKIE, "", Duration.ZERO, request, response);
    String wanted =
        LoginCookies.get(RETURN_COOKIE, request)
            .map(page -> page.replace('!', '='))
            .filter(PAGE.asMatchPredicate())
            .filter(
                page -> Area.of(page) != Area.ADMINISTRATION || user.role() == Role.ADMINISTRATOR)
            .orElse(user.role() == Role.CREW ? Area.CREW_PAGE : "/");
    return AccessRefusals.redirect(request, response, wanted);
  }

  AuthenticationStatus logOut(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (!request.getMethod().equals("POST")) {
      return AccessRefusals.redirect(request, response, "/");
    }
    logins.close(request, response);
    return AccessRefusals.redirect(request, response, Area.LOGIN_PAGE);
  }

  private static String field(String name, HttpServletRequest request) {
    return Objects.requireNonNullElse(request.getParameter(name), "");
  }
}
