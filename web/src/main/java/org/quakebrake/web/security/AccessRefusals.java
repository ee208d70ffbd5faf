package org.quakebrake.web.security;

import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.quakebrake.web.api.Problem;

/** The answers to a request that may go no further. */
final class AccessRefusals {
  static final int TOO_MANY_REQUESTS = 429;

  private AccessRefusals() {}

  static AuthenticationStatus problem(HttpServletResponse response, Problem problem)
      throws IOException {
    return send(response, problem.status(), Problem.MEDIA_TYPE, problem.json());
  }

  /** Sends the browser to a page, also from an Ajax call, which would not follow a redirect. */
  static AuthenticationStatus redirect(
      HttpServletRequest request, HttpServletResponse response, String path) throws IOException {
    String location = request.getContextPath() + path;
    if (isAjax(request)) {
      return send(
          response,
          HttpServletResponse.SC_OK,
          "text/xml;charset=UTF-8",
          "<partial-response><redirect url=\""
              + location.replace("&", "&amp;")
              + "\"/></partial-response>");
    }
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", location);
    return AuthenticationStatus.SEND_CONTINUE;
  }

  static boolean isAjax(HttpServletRequest request) {
    return "partial/ajax".equals(request.getHeader("Faces-Request"));
  }

  private static AuthenticationStatus send(
      HttpServletResponse response, int status, String type, String body) throws IOException {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    response.setStatus(status);
    response.setContentType(type);
    response.setContentLength(bytes.length);
    response.getOutputStream().write(bytes);
    response.flushBuffer();
    return AuthenticationStatus.SEND_CONTINUE;
  }
}
