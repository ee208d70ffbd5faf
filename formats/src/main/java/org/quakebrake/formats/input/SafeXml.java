package org.quakebrake.formats.input;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** XML parsers that expand no entity, fetch nothing and refuse deep nesting. */
public final class SafeXml {
  private static final String MAX_DEPTH = "jdk.xml.maxElementDepth";

  private SafeXml() {}

  /** Whether the first character that shows is an opening angle bracket. */
  public static boolean looksLikeXml(byte[] bytes) {
    for (byte b : bytes) {
      if (b > ' ') {
        return b == '<';
      }
    }
    return false;
  }

  /** The whole document, with namespaces. Any DOCTYPE is refused. */
  public static Document document(String source, byte[] bytes) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute(MAX_DEPTH, Limits.XML_NESTING);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(text(source, bytes))));
    } catch (SAXParseException e) {
      throw new BadInputException(Phrase.line(source, e.getLineNumber()), cause(e));
    } catch (SAXException | IOException e) {
      throw new BadInputException(source, cause(e), e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A streaming reader for large documents; hand its failures to {@link #problem}. */
  public static XMLStreamReader stream(String source, byte[] bytes) {
    try {
      return factory().createXMLStreamReader(new StringReader(text(source, bytes)));
    } catch (XMLStreamException e) {
      throw problem(source, e);
    }
  }

  /** What {@link #stream} gave, for libraries that read events. */
  public static XMLEventReader events(String source, XMLStreamReader stream) {
    try {
      return factory().createXMLEventReader(stream);
    } catch (XMLStreamException e) {
      throw problem(source, e);
    }
  }

  public static BadInputException problem(String source, XMLStreamException e) {
    return e.getLocation() == null
        ? new BadInputException(source, cause(e), e)
        : new BadInputException(Phrase.line(source, e.getLocation().getLineNumber()), cause(e));
  }

  /** The child elements with this local name. */
  public static List<Element> children(Element parent, String name) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element && name.equals(element.getLocalName())) {
        children.add(element);
      }
    }
    return children;
  }

  /** The first element down this path of local names. */
  public static Optional<Element> child(Element parent, String... path) {
    Optional<Element> found = Optional.of(parent);
    for (String name : path) {
      found = found.flatMap(element -> children(element, name).stream().findFirst());
    }
    return found;
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    factory.setProperty(MAX_DEPTH, Limits.XML_NESTING);
    return factory;
  }

  /** Editors change a file's encoding without changing its declaration, so the bytes decide. */
  private static String text(String source, byte[] bytes) {
    String text = Encodings.decode(source, bytes).stripLeading();
    if (text.isEmpty()) {
      throw new BadInputException(source, Phrase.of("file.empty"));
    }
    if (text.contains("<!DOCTYPE")) {
      throw new BadInputException(source, Phrase.of("xml.doctype"));
    }
    return text;
  }

  private static Phrase cause(Exception e) {
    return Phrase.of(
        "xml.unusable", String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
  }
}
