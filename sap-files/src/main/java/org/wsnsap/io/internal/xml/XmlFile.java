package org.wsnsap.io.internal.xml;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.TextFile;

/**
 * Runs the JDK's streaming parser over a file, and turns its failures into messages for the user. A
 * document type is passed over, so no entity is resolved and nothing is fetched.
 */
public final class XmlFile {
  private static final int MAX_DEPTH = 100;

  /** The parser holds a whole tag, comment or CDATA section in memory. */
  private static final int MAX_TOKEN_LENGTH = 4 * Line.MAX_LENGTH;

  private static final Pattern START =
      Pattern.compile("\\s*+<(?:\\?xml|!--|!(?i:doctype)|[\\w:]++(?:\\s++[\\w:]++\\s*+=|>\\s*+<))");

  /** Makes something of a stream of events. */
  public interface Reading<T> {
    /** Reads from a parser that stands on the start of the root element. */
    T from(XMLStreamReader xml) throws XMLStreamException;
  }

  /** Goes through a stream of events. */
  public interface Walk {
    /** Reads from a parser that stands on the start of the root element, up to its end. */
    void through(XMLStreamReader xml) throws XMLStreamException;
  }

  private XmlFile() {}

  /** Goes through a whole file, and refuses anything after its root element. */
  public static void walk(TextFile file, Walk walk) {
    read(
        file,
        xml -> {
          walk.through(xml);
          while (xml.hasNext()) {
            xml.next();
          }
          return true;
        });
  }

  /** Returns whether a text starts as XML does. */
  public static boolean recognises(String start) {
    return START.matcher(start).lookingAt();
  }

  /** Returns what a reading makes of a file. Names keep their prefixes: see {@link #name}. */
  public static <T> T read(TextFile file, Reading<T> reading) {
    try (Metered text = new Metered(file)) {
      XMLStreamReader xml =
          new StreamReaderDelegate(factory().createXMLStreamReader(text)) {
            @Override
            public int next() throws XMLStreamException {
              text.sinceEvent = 0;
              return super.next();
            }
          };
      while (!xml.isStartElement()) {
        xml.next();
      }
      return reading.from(xml);
    } catch (XMLStreamException e) {
      throw explain(file, e);
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  /** Returns the line of a parser's current event. */
  public static int line(XMLStreamReader xml) {
    return xml.getLocation().getLineNumber();
  }

  /** Returns the name of the current element, without any prefix. */
  public static String name(XMLStreamReader xml) {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** Returns an attribute of the current element, whatever its prefix; empty if there is none. */
  public static String attribute(XMLStreamReader xml, String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /**
   * Moves to the next child of an element, from that element's start or from the end of its last
   * child. Returns false at the element's end.
   */
  public static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = xml.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Moves from the start of an element to its end. */
  public static void skip(XMLStreamReader xml) throws XMLStreamException {
    while (nextChild(xml)) {
      skip(xml);
    }
  }

  /** Moves to the end of an element, and returns all the text in it, untrimmed. */
  public static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
        default -> {}
      }
      if (text.length() > Line.MAX_LENGTH) {
        throw new XMLStreamException(
            "a text is longer than " + Line.MAX_LENGTH + " characters", xml.getLocation());
      }
    }
    return text.toString();
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Real files often use a prefix that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    return factory;
  }

  private static InputException explain(TextFile file, XMLStreamException e) {
    if (e.getNestedException() instanceof IOException failure) {
      return file.failure(failure);
    }
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    return new InputException(
        file.remark(line, "this is not valid XML: " + Phrases.excerpt(cause)), e);
  }

  /** Refuses a token that would fill the heap, and drops the space that may precede the prolog. */
  private static final class Metered extends FilterReader {
    private final TextFile file;
    private int sinceEvent;

    Metered(TextFile file) throws IOException {
      super(trimmed(file));
      this.file = file;
    }

    private static Reader trimmed(TextFile file) throws IOException {
      String start = file.start();
      Reader reader = file.reader();
      for (int i = start.length() - start.stripLeading().length(); i > 0; i--) {
        reader.read();
      }
      return reader;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      sinceEvent += count;
      if (sinceEvent > MAX_TOKEN_LENGTH) {
        throw file.error(
            "an XML tag or comment is longer than the limit of "
                + MAX_TOKEN_LENGTH
                + " characters");
      }
      return count;
    }
  }
}
