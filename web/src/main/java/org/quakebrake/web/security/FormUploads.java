package org.quakebrake.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Optional;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.web.api.Problem;

/**
 * One servlet draws every page, the login page too, and the container writes a form's files to disk
 * before any page sees them. So a form with files is judged by its headers, before it is read.
 */
final class FormUploads {
  /** A file at the limit, and the rest of its form; web.xml has the same figure. */
  private static final long MOST_BYTES = Limits.UPLOAD_BYTES + (1L << 20);

  private FormUploads() {}

  static Optional<Problem> problemWith(HttpServletRequest request, Area area) {
    String type = request.getContentType();
    if (type == null || !type.toLowerCase(Locale.ROOT).contains("multipart/") || area == Area.API) {
      return Optional.empty();
    }
    if (area != Area.ADMINISTRATION) {
      return Optional.of(
          new Problem(
              HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE,
              "Only an administrator's pages take files."));
    }
    return request.getContentLengthLong() > MOST_BYTES
        ? Optional.of(Problem.tooLarge(Limits.UPLOAD_BYTES))
        : Optional.empty();
  }
}
