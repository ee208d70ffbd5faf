package org.quakebrake.analysis.planning;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.quakebrake.analysis.plot.Page;

/**
 * A plan as one HTML file that needs no other, with a link between its English and its Japanese.
 */
public final class PlanReport {
  private final StringBuilder html = new StringBuilder();

  private PlanReport() {}

  /** It opens in Japanese for that language, and in English for any other. */
  public static String html(NetworkPlan plan, Locale opening) {
    List<Locale> languages =
        opening.getLanguage().equals("ja")
            ? List.of(Locale.JAPANESE, Locale.ENGLISH)
            : List.of(Locale.ENGLISH, Locale.JAPANESE);
    PlanReport report = new PlanReport();
    report.html.append("<!DOCTYPE html>\n<html lang='" + languages.get(0) + "'><head>");
    report.html.append("<meta charset='utf-8'><meta name='viewport' content='width=device-width'>");
    report.element("title", new PlanWording(plan, opening).text("title"));
    report.html.append("<style>").append(style()).append("</style></head><body>\n");
    report.article(plan, languages.get(0), languages.get(1));
    report.article(plan, languages.get(1), languages.get(0));
    return report.html.append("</body></html>\n").toString();
  }

  private void article(NetworkPlan plan, Locale language, Locale other) {
    PlanWording words = new PlanWording(plan, language);
    html.append("<article id='" + language + "' lang='" + language + "'>");
    html.append("<a class='language' href='#" + other + "' lang='" + other + "'>");
    html.append(new PlanWording(plan, other).text("language")).append("</a>");
    element("h1", words.text("title"));
    element("p", words.subject());
    html.append("<dl>");
    for (PlanWording.Fact fact : words.facts()) {
      html.append("<div>");
      element("dt", fact.name());
      element("dd", fact.value());
      html.append("</div>");
    }
    html.append("</dl>");
    list("cautions", words.text("cautions"), words.cautions());
    list("summary", words.text("summary"), words.summary());
    html.append("<section class='maps'>");
    element("h2", words.text("maps"));
    html.append(new PlanMaps(plan, words).html()).append("</section>");
    words.tables().forEach(this::table);
    list("basis", words.text("basis"), words.basis());
    element("small", words.text("credit"));
    html.append("</article>\n");
  }

  private void list(String kind, String title, List<String> items) {
    if (!items.isEmpty()) {
      html.append("<section class='" + kind + "'>");
      element("h2", title);
      html.append("<ul>");
      items.forEach(item -> element("li", item));
      html.append("</ul></section>\n");
    }
  }

  private void table(PlanWording.FigureTable table) {
    element("h2", table.title());
    element("p", table.about());
    html.append("<div class='table'><table><thead>");
    row(table, "th", table.columns().stream().map(PlanWording.TableColumn::heading).toList());
    html.append("</thead><tbody>");
    table.rows().forEach(cells -> row(table, "td", cells));
    html.append("</tbody></table></div>\n");
  }

  private void row(PlanWording.FigureTable table, String tag, List<String> cells) {
    html.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      html.append('<').append(tag);
      html.append(table.columns().get(column).words() ? ">" : " class='number'>");
      html.append(Page.escape(cells.get(column))).append("</" + tag + ">");
    }
    html.append("</tr>\n");
  }

  private void element(String tag, String text) {
    html.append("<" + tag + ">").append(Page.escape(text)).append("</" + tag + ">\n");
  }

  private static String style() {
    try (InputStream in =
        Objects.requireNonNull(PlanReport.class.getResourceAsStream("plan.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
