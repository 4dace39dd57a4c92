package org.pqlayout.layout.internal.preview;

import java.awt.Font;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.XMLConstants;
import org.gephi.preview.api.SVGTarget;
import org.pqlayout.drawing.shared.surface.SvgSink;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Adds elements to one of the top groups of Gephi's SVG document. */
final class SvgDomSink implements SvgSink {
  private final SVGTarget target;
  private final String topGroup;
  private final Font font;
  private final Deque<Element> open = new ArrayDeque<>();

  SvgDomSink(SVGTarget target, String topGroup, Font font) {
    this.target = target;
    this.topGroup = topGroup;
    this.font = font;
  }

  @Override
  public void open(String name, String... attributes) {
    open.push(element(name, attributes));
  }

  @Override
  public void close() {
    // Batik renders whatever joins its document, which is much faster for a whole group at once.
    append(open.pop());
  }

  @Override
  public void leaf(String name, String text, String... attributes) {
    Element element = element(name, attributes);
    if (text != null) {
      element.setAttribute(
          "font-family", "'" + font.getName().replaceAll("['\\\\]", "") + "', sans-serif");
      if (font.isBold()) {
        element.setAttribute("font-weight", "bold");
      }
      if (font.isItalic()) {
        element.setAttribute("font-style", "italic");
      }
      // Otherwise the export drops a space that stands before an escaped character.
      element.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
      appendText(element, text);
    }
    append(element);
  }

  /**
   * Gephi's SVG export fails on a character beyond U+FFFF, but not on a numeric reference to it.
   */
  private void appendText(Element element, String text) {
    Document document = target.getDocument();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (Character.isHighSurrogate(text.charAt(i))) {
        element.appendChild(target.createTextNode(text.substring(start, i)));
        document.setStrictErrorChecking(false);
        element.appendChild(document.createEntityReference("#" + text.codePointAt(i)));
        document.setStrictErrorChecking(true);
        start = i + 2;
      }
    }
    element.appendChild(target.createTextNode(text.substring(start)));
  }

  private void append(Element element) {
    (open.isEmpty() ? target.getTopElement(topGroup) : open.peek()).appendChild(element);
  }

  private Element element(String name, String... attributes) {
    Element element = target.createElement(name);
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i + 1] != null) {
        element.setAttribute(attributes[i], attributes[i + 1]);
      }
    }
    return element;
  }
}
