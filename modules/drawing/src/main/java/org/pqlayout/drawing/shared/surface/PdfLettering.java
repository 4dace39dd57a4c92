package org.pqlayout.drawing.shared.surface;

import java.awt.Shape;
import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.pdfbox.pdmodel.font.PDFont;

/**
 * Text for a PDF. PDFBox sets one glyph after another from one font, so text that the font lacks,
 * or that needs joining or reordering, is shaped by Java from the installed fonts and drawn as
 * outlines.
 */
public final class PdfLettering {
  private static final Set<UnicodeScript> UNSHAPED_SCRIPTS =
      EnumSet.of(
          UnicodeScript.COMMON,
          UnicodeScript.LATIN,
          UnicodeScript.GREEK,
          UnicodeScript.CYRILLIC,
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.HANGUL);
  private static final double GLYPH_UNITS = 1000;

  private final PDFont font;
  private final Supplier<Lettering> source;
  private Lettering outlines;

  /**
   * Takes the PDF's font, and a fallback that is asked for only if needed, since it loads slowly.
   */
  public PdfLettering(PDFont font, Supplier<Lettering> fallback) {
    this.font = font;
    this.source = fallback;
  }

  /** Returns a text's width at font size 1. */
  public double width(String text) {
    return widthAsText(text).orElseGet(() -> outlines().width(text));
  }

  PDFont font() {
    return font;
  }

  boolean staysText(String text) {
    return widthAsText(text).isPresent();
  }

  Shape outline(PlacedText text) {
    return outlines().outline(text);
  }

  List<String> warnings() {
    return outlines == null ? List.of() : outlines.warnings();
  }

  private OptionalDouble widthAsText(String text) {
    if (!text.codePoints().mapToObj(UnicodeScript::of).allMatch(UNSHAPED_SCRIPTS::contains)) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(font.getStringWidth(text) / GLYPH_UNITS);
    } catch (IOException | IllegalArgumentException missingGlyph) {
      return OptionalDouble.empty();
    }
  }

  private Lettering outlines() {
    if (outlines == null) {
      outlines = source.get();
    }
    return outlines;
  }
}
