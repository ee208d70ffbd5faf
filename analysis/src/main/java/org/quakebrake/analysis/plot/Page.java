package org.quakebrake.analysis.plot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An HTML page that needs no other file. All text that it is given stays text. */
public final class Page {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Page(String title) {
    this.title = title;
    element("h1", title);
  }

  public Page heading(String text) {
    return element("h2", text);
  }

  public Page paragraph(String text) {
    return element("p", text);
  }

  /** Adds charts side by side, as far as the window allows. */
  public Page charts(Chart... charts) {
    body.append("<div class='charts'>");
    for (Chart chart : charts) {
      body.append(chart.html());
    }
    body.append("</div>\n");
    return this;
  }

  /** Adds a table whose first row holds the headings. */
  public Page table(List<List<String>> rows) {
    body.append("<table>");
    String cell = "th";
    for (List<String> row : rows) {
      body.append("<tr>");
      for (String text : row) {
        element(cell, text);
      }
      body.append("</tr>");
      cell = "td";
    }
    body.append("</table>\n");
    return this;
  }

  public String html() {
    return "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'><meta name='viewport' content='width=device-width'><title>"
        + escape(title)
        + "</title><style>"
        + style()
        + "</style></head><body>\n"
        + body
        + "</body></html>\n";
  }

  /** A number with so many decimals, or a dash where there is none. */
  public static String number(@Nullable Double value, int decimals) {
    return value == null || value.isNaN()
        ? "–"
        : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&#39;")
        .replace("\"", "&quot;");
  }

  private Page element(String tag, String text) {
    body.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  private static String style() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
