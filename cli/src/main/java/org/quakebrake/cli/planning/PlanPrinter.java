package org.quakebrake.cli.planning;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quakebrake.analysis.planning.PlanWording;
import org.quakebrake.core.input.Text;

/** Prints a plan for a person at a terminal. */
final class PlanPrinter {
  /** From here on, characters are East Asian and take two columns. */
  private static final int FIRST_WIDE = 0x2E80;

  private static final Pattern LINE = Pattern.compile("(.{1,100})(?: |$)");

  private PlanPrinter() {}

  static void print(PlanWording words, PrintWriter out) {
    out.println(words.subject());
    words.summary().forEach(finding -> paragraph(finding, out));
    for (PlanWording.FigureTable table : words.tables()) {
      out.println();
      paragraph(table.title() + ". " + table.about(), out);
      out.println();
      print(table, out);
    }
    out.println();
    words.basis().forEach(sentence -> paragraph(sentence, out));
  }

  private static void print(PlanWording.FigureTable table, PrintWriter out) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    rows.add(0, table.columns().stream().map(PlanWording.TableColumn::heading).toList());
    int[] widths =
        IntStream.range(0, table.columns().size())
            .map(column -> rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = Text.oneLine(row.get(column));
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(table.columns().get(column).words() ? cell + padding : padding + cell)
            .append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private static void paragraph(String text, PrintWriter out) {
    out.print(LINE.matcher(Text.oneLine(text)).replaceAll("$1" + System.lineSeparator()));
  }

  private static int width(String text) {
    return text.codePoints().map(character -> character >= FIRST_WIDE ? 2 : 1).sum();
  }
}
