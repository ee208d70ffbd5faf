package org.quakebrake.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.report.ReportWords;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.page.Viewer;
import org.quakebrake.web.page.Words;

/** Answers with a file for people, in the language that they ask for. */
@RequestScoped
class DocumentAnswers {
  private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss");

  @Inject private Viewer viewer;
  @Inject private ReferenceData reference;

  /** Without {@code lang}, the language is the console's, or that of {@code Accept-Language}. */
  ReportWords words(@Nullable String lang) {
    if (lang != null && !lang.matches("(?i)(en|ja)([-_]\\w+)?")) {
      throw new BadInputException("lang", Text.quote(lang) + " is not en or ja");
    }
    Locale locale =
        lang == null
            ? viewer.getLocale()
            : Words.language(lang.substring(0, 2).toLowerCase(Locale.ROOT));
    return new ReportWords(locale, reference.zone());
  }

  /** The file is named after {@code pattern}, with the time in place of its {@code %s}. */
  Response file(byte[] bytes, String type, String pattern, Instant time, Status status) {
    String name =
        (status == Status.EXERCISE ? "exercise-" : "")
            + pattern.replace("%s", STAMP.format(time.atZone(reference.zone())));
    return Response.ok(bytes, type)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
        .build();
  }
}
