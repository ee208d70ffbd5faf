package org.quakebrake.formats.input;

/**
 * Mends CSV cells whose inner quotation marks were not doubled, as in {@code "Bandai, "Kita""}.
 * Cells that follow RFC 4180 stay as they are, and so does the number of lines.
 */
final class InnerQuotes {
  private final String text;
  private final char separator;
  private final StringBuilder mended = new StringBuilder();
  private int copied;

  private InnerQuotes(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /**
   * The text, mended from {@code start} on. A mark with no other after it is left to be refused.
   */
  static String doubled(String text, int start, char separator) {
    return text.indexOf('"', start) < 0 ? text : new InnerQuotes(text, separator).mend(start);
  }

  private String mend(int start) {
    int at = start;
    while (at < text.length()) {
      int open = separator == '\t' ? at : afterSpaces(at);
      if (isQuote(open)) {
        int close = firstSingleMark(open);
        at = isQuote(close) && endsCell(afterSpaces(close + 1)) ? close : mendCell(open);
      }
      at = cellEnd(at) + 1;
    }
    return copied == 0 ? text : mended.append(text, copied, text.length()).toString();
  }

  /** The first mark after this one that is not doubled, or the end of the text. */
  private int firstSingleMark(int open) {
    int quote = text.indexOf('"', open + 1);
    while (quote >= 0 && isQuote(quote + 1)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote < 0 ? text.length() : quote;
  }

  /**
   * The cell ends at a mark before a separator, for choice one that leaves the inner marks in
   * pairs. Without one, the first mark only starts a quoted word. Gives the cell's end.
   */
  private int mendCell(int open) {
    int firstInner = -1;
    int close = -1;
    int inner = 0;
    for (int at = open + 1; !endsLine(at) && !opensNextCell(at, inner); at++) {
      if (isQuote(at)) {
        boolean mayClose = endsCell(afterSpaces(at + 1));
        if (mayClose && inner % 2 == 0) {
          close = at;
          break;
        }
        close = mayClose && close < 0 ? at : close;
        firstInner = inner == 0 ? at : firstInner;
        inner++;
      }
    }
    if (close >= 0) {
      return replace(open, close + 1, text.substring(open + 1, close).replace("\\\"", "\""));
    }
    if (firstInner < 0 && !isStray(open)) {
      return firstSingleMark(open);
    }
    int end = cellEnd(Math.max(open, firstInner));
    return replace(open, end, text.substring(open, end));
  }

  /** Whether the next mark opens a cell of a later row, so that this one would swallow rows. */
  private boolean isStray(int open) {
    int next = firstSingleMark(open);
    return next < text.length() && endsCell(next - 1);
  }

  private boolean opensNextCell(int at, int innerMarks) {
    return text.charAt(at) == separator
        && isQuote(afterSpaces(at + 1))
        && (innerMarks % 2 == 1 || isQuote(at - 1));
  }

  private int replace(int from, int to, String cell) {
    mended.append(text, copied, from).append('"').append(cell.replace("\"", "\"\"")).append('"');
    copied = to;
    return to;
  }

  private int cellEnd(int from) {
    int at = from;
    while (!endsCell(at)) {
      at++;
    }
    return at;
  }

  private int afterSpaces(int from) {
    int at = from;
    while (!endsCell(at) && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private boolean isQuote(int at) {
    return at < text.length() && text.charAt(at) == '"';
  }

  private boolean endsCell(int at) {
    return endsLine(at) || text.charAt(at) == separator;
  }

  private boolean endsLine(int at) {
    return at >= text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
