package org.pqlayout.drawing.shared.surface;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.text.AttributedString;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Shapes text of any script. What the chosen font lacks comes from any installed font that has it;
 * what none has is remembered for a warning.
 */
public final class Lettering {
  /** Text is shaped large and scaled down, so that tiny labels keep their proportions. */
  private static final float SHAPING_SIZE = 100;

  private static final int NAMED_CHARACTERS = 8;
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private final Font font;
  private final Map<Integer, Optional<Font>> fallbacks = new HashMap<>();
  private final SortedSet<Integer> missing = new TreeSet<>();
  private Font lastFallback;

  /** Uses the system's sans-serif font. */
  public Lettering() {
    this(new Font(Font.SANS_SERIF, Font.PLAIN, 1));
  }

  /** Uses the family and style of a font, at whatever size each text asks for. */
  public Lettering(Font font) {
    this.font = font.deriveFont(SHAPING_SIZE);
  }

  /** Returns a text's width at font size 1. */
  public double width(String text) {
    return text.isEmpty() ? 0 : shape(text).getAdvance() / SHAPING_SIZE;
  }

  /** Returns the outline of a text that is not empty, in picture space. */
  public Shape outline(PlacedText text) {
    TextLayout line = shape(text.text());
    AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
    place.quadrantRotate(text.isTurned() ? -1 : 0);
    place.scale(text.size() / SHAPING_SIZE, text.size() / SHAPING_SIZE);
    place.translate(-text.anchor().share() * line.getAdvance(), 0);
    return line.getOutline(place);
  }

  /** Returns a sentence that names the characters that no font had, if there were any. */
  public List<String> warnings() {
    if (missing.isEmpty()) {
      return List.of();
    }
    String characters =
        missing.stream()
            .limit(NAMED_CHARACTERS)
            .map(c -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(c), c))
            .collect(Collectors.joining(", "));
    String more =
        missing.size() > NAMED_CHARACTERS
            ? " and " + (missing.size() - NAMED_CHARACTERS) + " more"
            : "";
    String scripts =
        missing.stream().map(Lettering::scriptOf).distinct().collect(Collectors.joining(", "));
    return List.of(
        "No installed font has "
            + characters
            + more
            + ", so they show as boxes. Install a font for "
            + scripts
            + ", or write SVG or HTML, which use the reader's fonts.");
  }

  private static String scriptOf(int character) {
    Character.UnicodeScript script = Character.UnicodeScript.of(character);
    if (script == Character.UnicodeScript.COMMON || script == Character.UnicodeScript.UNKNOWN) {
      return "symbols";
    }
    return script.name().charAt(0)
        + script.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private TextLayout shape(String text) {
    AttributedString styled = new AttributedString(text, Map.of(TextAttribute.FONT, font));
    int start = 0;
    while (start < text.length()) {
      int character = text.codePointAt(start);
      int end = start + Character.charCount(character);
      if (!font.canDisplay(character) && !isInvisible(character)) {
        Optional<Font> fallback = fallbacks.computeIfAbsent(character, this::findFallback);
        if (fallback.isPresent()) {
          styled.addAttribute(TextAttribute.FONT, fallback.get(), start, end);
        } else {
          missing.add(character);
        }
      }
      start = end;
    }
    return new TextLayout(styled.getIterator(), CONTEXT);
  }

  private static boolean isInvisible(int character) {
    return Character.getType(character) == Character.FORMAT
        || character >= 0xFE00 && character <= 0xFE0F;
  }

  /** Prefers the last fallback, because letters join only within one font. */
  private Optional<Font> findFallback(int character) {
    if (lastFallback != null && lastFallback.canDisplay(character)) {
      return Optional.of(lastFallback);
    }
    Optional<Font> found =
        Stream.of(
                GraphicsEnvironment.getLocalGraphicsEnvironment()
                    .getAvailableFontFamilyNames(Locale.ROOT))
            .map(family -> new Font(family, font.getStyle(), (int) SHAPING_SIZE))
            .filter(candidate -> candidate.canDisplay(character))
            .findFirst();
    lastFallback = found.orElse(lastFallback);
    return found;
  }
}
