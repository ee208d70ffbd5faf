package org.quakebrake.web.security;

import jakarta.inject.Inject;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.quakebrake.web.page.Viewer;
import org.quakebrake.web.page.Words;

/**
 * Stands in for the container's error page, which repeats the request and the failure. It is no
 * Faces page, because Faces may be what failed.
 */
@WebServlet("/WEB-INF/error")
public class ErrorPage extends HttpServlet {
  private static final long serialVersionUID = 1;

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="%1$s">
      <meta charset="UTF-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <script src="%2$s/js/preferences.js"></script>
      <title>%3$s · QuakeBrake</title>
      <link rel="icon" href="%2$s/img/icon.svg">
      <link rel="stylesheet" href="%2$s/css/palette.css">
      <link rel="stylesheet" href="%2$s/css/page.css">
      <link rel="stylesheet" href="%2$s/css/components.css">
      <main class="login"><div class="panel">
      <h1>%3$s</h1>
      <p class="notice warn">%4$s</p>
      <p><a href="%2$s/">%5$s</a></p>
      </div></main>
      </html>
      """;

  @Inject private transient Viewer viewer;

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Locale locale = viewer.getLocale();
    Words words = new Words(locale);
    String page =
        PAGE.formatted(
            locale.getLanguage(),
            request.getContextPath(),
            words.text(cause(request)),
            words.text("error.blind"),
            words.text("error.back"));
    SecurityHeaders.addToErrorPage(request, response);
    response.setContentType("text/html;charset=UTF-8");
    response.getOutputStream().write(page.getBytes(StandardCharsets.UTF_8));
  }

  private static String cause(HttpServletRequest request) {
    return switch (String.valueOf(request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE))) {
      case "400", "405" -> "error.request";
      case "403" -> "error.role";
      case "404" -> "error.missing";
      default -> "error.failure";
    };
  }
}
