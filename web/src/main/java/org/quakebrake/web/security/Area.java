package org.quakebrake.web.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The parts of the site, by who may enter. Whatever is not named here needs a login. */
enum Area {
  /** Scripts, styles and images, which the login page needs too. */
  STATIC,
  OPEN,
  API,
  CONSOLE,
  ADMINISTRATION;

  static final String LOGIN_PAGE = "/login.xhtml";
  static final String CREW_PAGE = "/crew.xhtml";
  static final String LOGIN_ACTION = "/login";
  static final String LOGOUT_ACTION = "/logout";

  private static final List<String> STATIC_FOLDERS =
      List.of("/css/", "/js/", "/img/", "/webjars/", "/jakarta.faces.resource/");

  /** The path as the container decoded and normalised it, which is the one that it will serve. */
  static String pathOf(HttpServletRequest request) {
    return request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
  }

  static Area of(String path) {
    if (STATIC_FOLDERS.stream().anyMatch(path::startsWith) || path.equals("/favicon.ico")) {
      return STATIC;
    }
    if (path.equals(LOGIN_PAGE) || isUnder("/health", path)) {
      return OPEN;
    }
    if (isUnder("/api", path)) {
      return API;
    }
    return isUnder("/admin", path.toLowerCase(Locale.ROOT)) ? ADMINISTRATION : CONSOLE;
  }

  private static boolean isUnder(String folder, String path) {
    return (path + "/").startsWith(folder + "/");
  }
}
