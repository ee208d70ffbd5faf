package org.quakebrake.analysis.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jspecify.annotations.Nullable;

/** Lays headings, paragraphs, tables and figures down A4 pages. */
final class PdfPages implements AutoCloseable {
  private static final double MARGIN = 42;
  private static final double WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
  private static final double TOP = PDRectangle.A4.getHeight() - 56;
  private static final double BOTTOM = 52;
  private static final double LEADING = 1.4;
  private static final double PADDING = 3;

  /** A heading stays with at least this much of what follows it. */
  private static final double FIRST_LINES = 48;

  private static final int EXERCISE = 0x6b3fa0;
  private static final int SHADE = 0xededed;
  private static final PdfCanvas.Lettering TITLE = new PdfCanvas.Lettering(17, PdfCanvas.INK, true);
  private static final PdfCanvas.Lettering HEADING =
      new PdfCanvas.Lettering(12, PdfCanvas.INK, true);
  private static final PdfCanvas.Lettering BODY = new PdfCanvas.Lettering(9, PdfCanvas.INK, false);
  private static final PdfCanvas.Lettering CELL =
      new PdfCanvas.Lettering(7.5, PdfCanvas.INK, false);
  private static final PdfCanvas.Lettering CELL_HEADING =
      new PdfCanvas.Lettering(7.5, PdfCanvas.INK, true);
  private static final PdfCanvas.Lettering NOTE =
      new PdfCanvas.Lettering(7.5, PdfCanvas.MUTED, false);

  /** A table's column, with its share of the page's width. Numbers stand at the right. */
  record TableColumn(String heading, double share, boolean numeric) {}

  private final PDDocument document = new PDDocument();
  private final PDDocumentOutline outline = new PDDocumentOutline();
  private final List<PdfCanvas> canvases = new ArrayList<>();
  private final ReportFont font;
  private double y;

  PdfPages() throws IOException {
    font = new ReportFont(document);
    document.getDocumentCatalog().setDocumentOutline(outline);
    newPage();
  }

  PdfCanvas canvas() {
    return canvases.get(canvases.size() - 1);
  }

  void title(String text) throws IOException {
    lines(text, TITLE);
  }

  void heading(String text) throws IOException {
    heading(text, FIRST_LINES);
  }

  /** A heading that stays on one page with the next {@code following} points. */
  void heading(String text, double following) throws IOException {
    y -= 12;
    need(HEADING.size() * LEADING + 4 + following);
    PDOutlineItem item = new PDOutlineItem();
    item.setTitle(text);
    item.setDestination(document.getPage(canvases.size() - 1));
    outline.addLast(item);
    lines(text, HEADING);
  }

  void paragraph(String text) throws IOException {
    lines(text, BODY);
  }

  void note(String text) throws IOException {
    lines(text, NOTE);
  }

  /** Room for a figure, on the page of {@link #canvas}. */
  PdfCanvas.Box figure(double height) throws IOException {
    need(height);
    y -= height + 4;
    return new PdfCanvas.Box(MARGIN, y + 4, WIDTH, height);
  }

  /** The headings are repeated on each page. Only a row that is taller than a page is split. */
  void table(List<TableColumn> columns, List<List<String>> rows) throws IOException {
    double total = columns.stream().mapToDouble(TableColumn::share).sum();
    double[] widths = columns.stream().mapToDouble(one -> WIDTH * one.share() / total).toArray();
    List<List<String>> headings = wrap(columns.stream().map(TableColumn::heading).toList(), widths);
    boolean headed = false;
    for (List<String> row : rows) {
      List<List<String>> cells = wrap(row, widths);
      int perPage = (int) ((TOP - BOTTOM - height(headings) - 3 * PADDING) / lineHeight());
      for (int first = 0; first < lineCount(cells); first += perPage) {
        List<List<String>> part = part(cells, first, perPage);
        if (need(height(part) + (headed ? 0 : height(headings))) || !headed) {
          canvas()
              .fill(
                  new PdfCanvas.Box(MARGIN, y - height(headings), WIDTH, height(headings)), SHADE);
          row(columns, widths, headings, CELL_HEADING);
          headed = true;
        }
        row(columns, widths, part, CELL);
      }
    }
    y -= 6;
  }

  /** Ends the document. Every page gets the footer, its number, and the banner if there is one. */
  byte[] finish(String title, String language, String footer, @Nullable String banner)
      throws IOException {
    for (int page = 0; page < canvases.size(); page++) {
      PdfCanvas canvas = canvases.get(page);
      canvas.text(MARGIN, 30, footer, NOTE);
      canvas.textEndingAt(MARGIN + WIDTH, 30, (page + 1) + " / " + canvases.size(), NOTE);
      if (banner != null) {
        canvas.fill(new PdfCanvas.Box(MARGIN, TOP + 10, WIDTH, 18), EXERCISE);
        canvas.textAround(
            MARGIN + WIDTH / 2,
            TOP + 15.5,
            banner,
            new PdfCanvas.Lettering(10, PdfCanvas.WHITE, true));
      }
      canvas.close();
    }
    document.getDocumentInformation().setTitle(title);
    document.getDocumentInformation().setCreator("QuakeBrake");
    document.getDocumentCatalog().setLanguage(language);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    document.save(out);
    return out.toByteArray();
  }

  private void row(
      List<TableColumn> columns,
      double[] widths,
      List<List<String>> cells,
      PdfCanvas.Lettering type)
      throws IOException {
    double x = MARGIN;
    for (int column = 0; column < widths.length; column++) {
      double baseline = y - PADDING - type.size();
      for (String line : cells.get(column)) {
        if (columns.get(column).numeric()) {
          canvas().textEndingAt(x + widths[column] - PADDING, baseline, line, type);
        } else {
          canvas().text(x + PADDING, baseline, line, type);
        }
        baseline -= lineHeight();
      }
      x += widths[column];
    }
    y -= height(cells);
    canvas().line(MARGIN, y, MARGIN + WIDTH, y, PdfCanvas.RULE, 0.4);
  }

  private List<List<String>> wrap(List<String> row, double[] widths) throws IOException {
    List<List<String>> cells = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      cells.add(font.wrap(row.get(column), CELL.size(), widths[column] - 2 * PADDING));
    }
    return cells;
  }

  private static List<List<String>> part(List<List<String>> cells, int first, int count) {
    return cells.stream().map(lines -> lines.stream().skip(first).limit(count).toList()).toList();
  }

  private static int lineCount(List<List<String>> cells) {
    return cells.stream().mapToInt(List::size).max().orElse(1);
  }

  private static double height(List<List<String>> cells) {
    return lineCount(cells) * lineHeight() + 1.5 * PADDING;
  }

  private static double lineHeight() {
    return CELL.size() * LEADING;
  }

  private void lines(String text, PdfCanvas.Lettering type) throws IOException {
    for (String line : font.wrap(text, type.size(), WIDTH)) {
      need(type.size() * LEADING);
      canvas().text(MARGIN, y - type.size(), line, type);
      y -= type.size() * LEADING;
    }
    y -= 4;
  }

  /** Turns the page if less than {@code height} is left, and says whether it did. */
  private boolean need(double height) throws IOException {
    boolean turning = y - height < BOTTOM;
    if (turning) {
      newPage();
    }
    return turning;
  }

  private void newPage() throws IOException {
    PDPage page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    canvases.add(new PdfCanvas(new PDPageContentStream(document, page), font));
    y = TOP;
  }

  @Override
  public void close() throws IOException {
    try {
      document.close();
    } finally {
      font.close();
    }
  }
}
