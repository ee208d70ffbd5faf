package org.quakebrake.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** What every response tells the browser not to do. */
final class SecurityHeaders {
  private static final String INERT =
      "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self'; frame-ancestors 'none'";

  /** It fetches the page for crews, which lies outside its own folder. */
  private static final String CREW_WORKER = "/js/crew-worker.js";

  private SecurityHeaders() {}

  static void add(String path, HttpServletRequest request, HttpServletResponse response) {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("X-Frame-Options", "DENY");
    response.setHeader("Referrer-Policy", "same-origin");
    if (request.isSecure()) {
      response.setHeader("Strict-Transport-Security", "max-age=31536000");
    }
    if (Area.of(path) != Area.STATIC) {
      response.setHeader("Cache-Control", "no-store");
    }
    if (path.equals(CREW_WORKER)) {
      response.setHeader("Service-Worker-Allowed", request.getContextPath() + Area.CREW_PAGE);
      response.setHeader("Content-Security-Policy", INERT + "; connect-src 'self'");
      return;
    }
    // A page gets its policy from PrimeFaces, with that page's nonce in it; see web.xml.
    if (!path.endsWith(".xhtml") && !path.endsWith("/")) {
      response.setHeader("Content-Security-Policy", INERT);
    }
  }

  /** The error page runs the script that sets the theme. */
  static void addToErrorPage(HttpServletRequest request, HttpServletResponse response) {
    add(request.getServletPath(), request, response);
    response.setHeader("Content-Security-Policy", INERT + "; script-src 'self'");
  }
}
