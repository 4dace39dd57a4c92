package org.pqlayout.drawing.shared.surface;

/** Receives SVG elements, for a stream or a DOM. All strings come unescaped. */
public interface SvgSink {
  /**
   * Opens an element that takes children. Attributes come as name, value; a null value is left out.
   */
  void open(String name, String... attributes);

  /** Closes the element that was opened last. */
  void close();

  /** Adds an element with the given text, or an empty one if that is null. */
  void leaf(String name, String text, String... attributes);
}
