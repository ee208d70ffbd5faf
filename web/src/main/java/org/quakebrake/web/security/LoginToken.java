package org.quakebrake.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/**
 * The random cookie by which a browser takes its login up again once its session is gone. The
 * server keeps only a hash of it, the login's id. The browser drops it when it is closed.
 */
final class LoginToken {
  private static final String COOKIE = "login";
  private static final int BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private LoginToken() {}

  /** Gives the browser a new token, and returns its id. */
  static String issue(HttpServletRequest request, HttpServletResponse response) {
    byte[] secret = new byte[BYTES];
    RANDOM.nextBytes(secret);
    String token = HexFormat.of().formatHex(secret);
    set(token, "", request, response);
    return hashOf(token);
  }

  static Optional<String> idOf(HttpServletRequest request) {
    return LoginCookies.get(COOKIE, request).map(LoginToken::hashOf);
  }

  static void withdraw(HttpServletRequest request, HttpServletResponse response) {
    set("", "; Max-Age=0", request, response);
  }

  private static String hashOf(String token) {
    return Signature.of(COOKIE, token);
  }

  private static void set(
      String token, String lifetime, HttpServletRequest request, HttpServletResponse response) {
    response.addHeader(
        "Set-Cookie",
        COOKIE
            + "="
            + token
            + "; Path="
            + request.getContextPath()
            + "/"
            + lifetime
            + "; HttpOnly"
            + (request.isSecure() ? "; Secure" : ""));
  }
}
