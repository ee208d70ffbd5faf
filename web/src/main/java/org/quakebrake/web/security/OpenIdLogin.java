package org.quakebrake.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.quakebrake.ejb.account.Directory;
import org.quakebrake.ejb.account.OpenIdAttempt;
import org.quakebrake.ejb.account.User;
import org.quakebrake.formats.account.PasswordHash;

/**
 * A browser's way to the OpenID provider and back. All that ties the two together comes from one
 * secret in its cookie, so any node can take it back.
 */
@ApplicationScoped
class OpenIdLogin {
  private static final String COOKIE = "provider-login";
  private static final Duration LIFETIME = Duration.ofMinutes(15);

  @Inject private Directory directory;

  boolean isOffered() {
    return directory.hasOpenId();
  }

  /** The provider's page, unless the provider is down. */
  Optional<URI> begin(HttpServletRequest request, HttpServletResponse response) {
    String secret = PasswordHash.generate();
    LoginCookies.set(COOKIE, secret, LIFETIME, request, response);
    return directory.loginPage(attempt(secret, request));
  }

  Optional<User> end(HttpServletRequest request, HttpServletResponse response) {
    String state = Objects.requireNonNullElse(request.getParameter("state"), "");
    String code = Objects.requireNonNullElse(request.getParameter("code"), "");
    LoginCookies.set(COOKIE, "", Duration.ZERO, request, response);
    return LoginCookies.get(COOKIE, request)
        .filter(secret -> !secret.isEmpty() && !code.isBlank())
        .map(secret -> attempt(secret, request))
        .filter(attempt -> Signature.same(attempt.state(), state))
        .flatMap(attempt -> directory.logIn(attempt, code));
  }

  private static OpenIdAttempt attempt(String secret, HttpServletRequest request) {
    return new OpenIdAttempt(
        Signature.of(secret, "state"),
        Signature.of(secret, "nonce"),
        Signature.of(secret, "verifier"),
        request.getRequestURL().toString());
  }
}
