package org.quakebrake.web.crew;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.inspection.CrewReport;
import org.quakebrake.ejb.inspection.TaskDispatching;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.formats.input.Json;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Viewer;

/**
 * Gives a phone its {@link CrewSheet}, and takes its reports. It needs no view, so a report that
 * was made before a restart or a new login arrives like any other.
 */
@WebServlet("/data/crew")
public class CrewServlet extends HttpServlet {
  /** Far more than the page's shrunken photographs come to. */
  private static final int MOST_BYTES = 16 << 20;

  /** A report as {@code crew-outbox.js} sends it; {@code user} is who made it. */
  record Sent(
      @Nullable String id,
      @Nullable String user,
      @Nullable String task,
      @Nullable Long version,
      @Nullable Boolean passed,
      @Nullable String name,
      @Nullable String note,
      @Nullable List<byte[]> photos) {}

  /** The last word on a report. After anything else, the phone sends it again. */
  record Receipt(String report, boolean counted, String text) {}

  @Inject CrewSheets sheets;
  @Inject TaskDispatching dispatching;
  @Inject DatabaseHealth database;
  @Inject Viewer viewer;
  @Inject Format format;

  /** A phone that names the sheet which it has gets no second copy of it. */
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    byte[] sheet = Json.write(sheets.current()).getBytes(StandardCharsets.UTF_8);
    String tag = UUID.nameUUIDFromBytes(sheet).toString();
    response.setHeader("Sheet-Tag", tag);
    if (tag.equals(request.getParameter("known"))) {
      response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    } else {
      response.setContentType("application/json");
      response.getOutputStream().write(sheet);
    }
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (!viewer.isReporter()) {
      response.setStatus(HttpServletResponse.SC_FORBIDDEN);
    } else if (request.getContentLengthLong() > MOST_BYTES) {
      response.setStatus(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
    } else {
      try {
        String body =
            new String(request.getInputStream().readNBytes(MOST_BYTES), StandardCharsets.UTF_8);
        take(Json.read("report", body, Sent.class), response);
      } catch (BadInputException unreadable) {
        response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
      }
    }
  }

  private void take(Sent sent, HttpServletResponse response) throws IOException {
    if (sent.id() == null
        || sent.task() == null
        || sent.version() == null
        || sent.passed() == null
        || sent.name() == null
        || sent.note() == null
        || sent.photos() == null
        || sent.photos().contains(null)) {
      response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
      return;
    }
    if (!viewer.getName().equals(sent.user())) {
      response.setStatus(HttpServletResponse.SC_FORBIDDEN);
      return;
    }
    CrewReport report =
        new CrewReport(
            sent.id(), sent.passed(), sent.version(), sent.name(), sent.note(), sent.photos());
    try {
      Action.Outcome outcome =
          database.up()
              ? dispatching.report(sent.task(), report, viewer.getName())
              : Action.Outcome.NOT_READY;
      if (outcome == Action.Outcome.NOT_READY) {
        response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
      } else {
        boolean counted = outcome == Action.Outcome.DONE;
        answer(
            new Receipt(sent.id(), counted, counted ? "" : format.name("outcome", outcome)),
            response);
      }
    } catch (BadInputException refused) {
      answer(new Receipt(sent.id(), false, refused.phrase().in(viewer.getLocale())), response);
    }
  }

  private static void answer(Receipt receipt, HttpServletResponse response) throws IOException {
    response.setContentType("application/json");
    Json.MAPPER.writeValue(response.getOutputStream(), receipt);
  }
}
