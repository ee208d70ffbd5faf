package org.quakebrake.formats.publish;

import java.io.StringWriter;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a small XML document, with nesting that follows the code's. */
final class XmlOut {
  /** XML 1.0 cannot carry these, even escaped. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]");

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter writer;

  private interface Step {
    void run() throws XMLStreamException;
  }

  XmlOut() {
    try {
      writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      writer.writeStartDocument("UTF-8", "1.0");
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An element whose attributes and children {@code content} writes. */
  void element(String name, Runnable content) {
    write(() -> writer.writeStartElement(name));
    content.run();
    write(writer::writeEndElement);
  }

  void attribute(String name, String value) {
    write(() -> writer.writeAttribute(name, value));
  }

  void text(String name, Object value) {
    element(
        name,
        () ->
            write(
                () ->
                    writer.writeCharacters(UNWRITABLE.matcher(value.toString()).replaceAll(" "))));
  }

  String finish() {
    write(writer::flush);
    return text + "\n";
  }

  static String decimal(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  private static void write(Step step) {
    try {
      step.run();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
