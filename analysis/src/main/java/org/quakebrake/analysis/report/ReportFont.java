package org.quakebrake.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.quakebrake.core.input.Text;

/**
 * The one typeface of a report, in either language. The glyphs that are used are embedded, so
 * neither the server nor the reader needs a Japanese font.
 */
final class ReportFont implements AutoCloseable {
  private static final String FILE = "BIZUDPGothic-Regular.ttf";

  private final TrueTypeFont source;
  private final CmapLookup glyphs;
  private final PDType0Font font;

  ReportFont(PDDocument document) throws IOException {
    try (InputStream in = Objects.requireNonNull(ReportFont.class.getResourceAsStream(FILE))) {
      source = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    // Substituted glyphs could not be searched for, or copied out as what was written.
    source.setEnableGsub(false);
    glyphs = source.getUnicodeCmapLookup();
    font = PDType0Font.load(document, source, true);
  }

  PDType0Font font() {
    return font;
  }

  /** The text on one line. A character that the font lacks is given by its number. */
  String printable(String text) {
    StringBuilder shown = new StringBuilder();
    Text.clean(Text.oneLine(text))
        .codePoints()
        .forEach(
            point -> {
              if (isInvisible(point)) {
                return;
              }
              if (glyphs.getGlyphId(point) != 0) {
                shown.appendCodePoint(point);
              } else if (Character.isSpaceChar(point)) {
                shown.append(' ');
              } else {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", point));
              }
            });
    return shown.toString();
  }

  /** In points, of text that is {@link #printable}. */
  double width(String text, double size) throws IOException {
    double units = 0;
    for (int point : text.codePoints().toArray()) {
      units += source.getAdvanceWidth(glyphs.getGlyphId(point));
    }
    return units * size / source.getUnitsPerEm();
  }

  /** Printable lines, broken between words or Japanese characters, or anywhere in a long word. */
  List<String> wrap(String text, double size, double width) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.strip().split("\\R+", -1)) {
      String line = "";
      for (String piece : pieces(printable(paragraph), size, width)) {
        if (!line.isEmpty() && width((line + piece).stripTrailing(), size) > width) {
          lines.add(line.stripTrailing());
          line = "";
        }
        line += piece;
      }
      lines.add(line.stripTrailing());
    }
    return lines;
  }

  private List<String> pieces(String text, double size, double width) throws IOException {
    List<String> pieces = new ArrayList<>();
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.JAPANESE);
    breaks.setText(text);
    for (int from = 0, to = breaks.next();
        to != BreakIterator.DONE;
        from = to, to = breaks.next()) {
      String word = text.substring(from, to);
      if (width(word.stripTrailing(), size) <= width) {
        pieces.add(word);
      } else {
        word.codePoints().mapToObj(Character::toString).forEach(pieces::add);
      }
    }
    return pieces;
  }

  /** Joiners, direction marks, and the selectors of a kanji's or an emoji's variant. */
  private static boolean isInvisible(int point) {
    return Character.getType(point) == Character.FORMAT
        || (point >= 0xFE00 && point <= 0xFE0F)
        || (point >= 0xE0100 && point <= 0xE01EF);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
