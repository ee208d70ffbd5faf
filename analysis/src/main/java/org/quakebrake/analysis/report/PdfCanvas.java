package org.quakebrake.analysis.report;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** Draws on one page, in points from its lower left corner. Colours are 0xRRGGBB. */
final class PdfCanvas implements AutoCloseable {
  static final int INK = 0x1a1a1a;
  static final int MUTED = 0x5c5c5c;
  static final int RULE = 0xc8c8c8;
  static final int WHITE = 0xffffff;

  /** A place on the page. */
  record Dot(double x, double y) {}

  /** A rectangle, from its lower left corner. */
  record Box(double x, double y, double width, double height) {
    double right() {
      return x + width;
    }

    double top() {
      return y + height;
    }

    boolean holds(Dot dot) {
      return dot.x >= x && dot.x <= right() && dot.y >= y && dot.y <= top();
    }

    boolean meets(Box other) {
      return x < other.right() && other.x < right() && y < other.top() && other.y < top();
    }

    List<Dot> outline() {
      return List.of(
          new Dot(x, y),
          new Dot(right(), y),
          new Dot(right(), top()),
          new Dot(x, top()),
          new Dot(x, y));
    }
  }

  /** How text looks. */
  record Lettering(double size, int colour, boolean bold) {}

  private final PDPageContentStream stream;
  private final ReportFont font;

  PdfCanvas(PDPageContentStream stream, ReportFont font) {
    this.stream = stream;
    this.font = font;
  }

  double width(String text, Lettering type) throws IOException {
    return font.width(font.printable(text), type.size());
  }

  /** One line, with the start of its baseline at the place given. */
  void text(double x, double y, String text, Lettering type) throws IOException {
    colour(type.colour());
    stream.setLineWidth((float) type.size() / 28);
    stream.beginText();
    stream.setFont(font.font(), (float) type.size());
    stream.setRenderingMode(type.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    stream.newLineAtOffset((float) x, (float) y);
    stream.showText(font.printable(text));
    stream.endText();
  }

  void textEndingAt(double x, double y, String text, Lettering type) throws IOException {
    text(x - width(text, type), y, text, type);
  }

  void textAround(double x, double y, String text, Lettering type) throws IOException {
    text(x - width(text, type) / 2, y, text, type);
  }

  void line(double x1, double y1, double x2, double y2, int colour, double width)
      throws IOException {
    stroke(List.of(new Dot(x1, y1), new Dot(x2, y2)), colour, width);
  }

  void stroke(List<Dot> dots, int colour, double width) throws IOException {
    if (dots.size() > 1) {
      colour(colour);
      stream.setLineWidth((float) width);
      stream.setLineJoinStyle(1);
      path(dots);
      stream.stroke();
    }
  }

  void fill(List<Dot> dots, int colour) throws IOException {
    if (dots.size() > 2) {
      colour(colour);
      path(dots);
      stream.fill();
    }
  }

  void fill(Box box, int colour) throws IOException {
    fill(box.outline(), colour);
  }

  /** Until {@link #unclip}, nothing shows outside the box. */
  void clip(Box box) throws IOException {
    stream.saveGraphicsState();
    path(box.outline());
    stream.clip();
  }

  void unclip() throws IOException {
    stream.restoreGraphicsState();
  }

  private void path(List<Dot> dots) throws IOException {
    stream.moveTo((float) dots.get(0).x(), (float) dots.get(0).y());
    for (Dot dot : dots.subList(1, dots.size())) {
      stream.lineTo((float) dot.x(), (float) dot.y());
    }
  }

  private void colour(int rgb) throws IOException {
    float red = (rgb >> 16) / 255f;
    float green = ((rgb >> 8) & 255) / 255f;
    float blue = (rgb & 255) / 255f;
    stream.setStrokingColor(red, green, blue);
    stream.setNonStrokingColor(red, green, blue);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
