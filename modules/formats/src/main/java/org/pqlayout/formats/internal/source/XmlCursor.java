package org.pqlayout.formats.internal.source;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/** Walks an XML document, element by element. It opens no DTD and expands no entity. */
public final class XmlCursor implements Closeable {
  private static final int PROLOG_LENGTH = 1 << 13;
  private static final Pattern PLAIN_DOCTYPE =
      Pattern.compile("(?s)(?:\\s++|(?><\\?.*?\\?>)|(?><!--.*?-->))*+(<!DOCTYPE[^\\[>]*+>)");

  private final Source source;
  private final Reader text;
  private final XMLStreamReader xml;
  private int skippedLines;
  private int depth;
  private boolean stopped;

  /** Handles the element that the cursor stands on. What it leaves unread is skipped. */
  public interface Visitor {
    /** Receives the element's name, in lower case and without a prefix. */
    void visit(String element) throws IOException;
  }

  /** Starts before the root element of some text that stems from a source. */
  public XmlCursor(Source source, BufferedReader text) throws IOException {
    this.source = source;
    this.text = text;
    skipLeadingSpace(text);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Files typed by hand often use viz: without declaring it.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer JDKs count each &amp; against these limits, and no other entity is ever expanded.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    try {
      xml = factory.createXMLStreamReader(withoutPlainDoctype(text));
    } catch (XMLStreamException fault) {
      text.close();
      throw malformed(fault);
    }
  }

  private void skipLeadingSpace(BufferedReader start) throws IOException {
    int c;
    do {
      start.mark(1);
      c = start.read();
      skippedLines += c == '\n' ? 1 : 0;
    } while (Character.isWhitespace(c) || c == '\uFEFF');
    start.reset();
  }

  /**
   * Blanks a DOCTYPE that only names a DTD. With one, the parser would drop unknown entities from
   * attribute values without a word.
   */
  private static Reader withoutPlainDoctype(Reader text) throws IOException {
    char[] start = new char[PROLOG_LENGTH];
    int length = Math.max(text.read(start), 0);
    Matcher doctype = PLAIN_DOCTYPE.matcher(CharBuffer.wrap(start, 0, length));
    if (doctype.lookingAt()) {
      IntStream.range(doctype.start(1), doctype.end(1))
          .filter(at -> start[at] != '\n')
          .forEach(at -> start[at] = ' ');
    }
    PushbackReader rest = new PushbackReader(text, PROLOG_LENGTH);
    rest.unread(start, 0, length);
    return rest;
  }

  /** Visits each child of the current element; before the root, visits the root. */
  public void children(Visitor visitor) throws IOException {
    int level = depth;
    for (int event = advance();
        depth >= level && event != XMLStreamConstants.END_DOCUMENT;
        event = advance()) {
      if (event == XMLStreamConstants.START_ELEMENT && depth == level + 1) {
        visitor.visit(withoutPrefix(xml.getLocalName()).toLowerCase(Locale.ROOT));
      }
    }
  }

  /** Visits the children of the current element that have this lower-case name. */
  public void children(String name, Visitor visitor) throws IOException {
    children(
        element -> {
          if (element.equals(name)) {
            visitor.visit(element);
          }
        });
  }

  /** Reads the current element to its end, and returns all the text inside it. */
  public String text() throws IOException {
    StringBuilder content = new StringBuilder();
    int level = depth;
    for (int event = advance(); depth >= level; event = advance()) {
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        content.append(xml.getText());
        Limits.check(content.length(), Limits.VALUE_LENGTH, "value character", source.name());
      }
    }
    return content.toString();
  }

  /** Returns an attribute of the current element, in any case and with any prefix, or null. */
  public String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (withoutPrefix(xml.getAttributeLocalName(i)).equalsIgnoreCase(name)) {
        String value = xml.getAttributeValue(i);
        Limits.check(value.length(), Limits.VALUE_LENGTH, "value character", source.name());
        return value;
      }
    }
    return null;
  }

  /** Returns an attribute, or a fallback if the element lacks it. */
  public String attribute(String name, String fallback) {
    String value = attribute(name);
    return value == null ? fallback : value;
  }

  /** Returns an attribute that the format demands. */
  public String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw error("<" + xml.getLocalName() + "> lacks its attribute " + name + "; add it");
    }
    return value;
  }

  /** Returns the number of the current line. */
  public int line() {
    return xml.getLocation().getLineNumber() + skippedLines;
  }

  /** Returns an error about the current line. */
  public UserException error(String message) {
    return source.error(line(), message);
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Ends all visits, and leaves the rest of the document unread. */
  public void stop() {
    stopped = true;
  }

  private int advance() throws IOException {
    if (stopped) {
      return XMLStreamConstants.END_DOCUMENT;
    }
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException fault) {
      throw malformed(fault);
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      Limits.check(++depth, Limits.DEPTH, "nested level", source.name());
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.DTD) {
      throw error("XML entities are not read; write their values out and remove the DOCTYPE");
    }
    return event;
  }

  private UserException malformed(XMLStreamException fault) throws IOException {
    if (fault.getNestedException() instanceof IOException) {
      IOException cause = (IOException) fault.getNestedException();
      throw cause;
    }
    String reason = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
    int line = fault.getLocation() == null ? 1 : fault.getLocation().getLineNumber();
    return source.error(
        Math.max(line, 1) + skippedLines,
        reason.startsWith("JAXP0001")
            ? "an XML name is too long, or an element has too many attributes; check that it is the right file"
            : "the XML is damaged or cut short (" + reason.strip() + "); mend it or save it again");
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
