package org.pqlayout.drawing;

import java.awt.Color;
import org.pqlayout.drawing.internal.color.Ramp;

/**
 * The colour of each page and its side of the spine.
 *
 * <p>Up to ten pages take fixed hues from the colour-blind-safe schemes of Okabe and Ito and of
 * Paul Tol. Nobody can tell more hues apart, so larger layouts take a ramp that grows lighter with
 * the page, which still shows early from late pages in any colour vision and in grey print.
 */
public final class PagePalette {
  /** The most pages that each get a hue of their own. */
  public static final int DISTINCT_PAGES = 10;

  private static final int[] HUES = {
    0x0072B2, 0xD55E00, 0xE69F00, 0x009E73, 0x332288, 0x882255, 0x44AA99, 0x56B4E9, 0x117733,
    0xDDCC77
  };
  private static final Ramp RAMP =
      new Ramp(0x46106B, 0x3B4F9B, 0x21869B, 0x2BAE7A, 0x8BC53F, 0xF0C020);
  private static final Color SELF_LOOP = new Color(0x8A8F98);
  private static final double DARK_THEME_BRIGHTNESS = 135;

  private PagePalette() {}

  /**
   * Returns a page's colour on a light background.
   *
   * @param page the page, from 1, or 0 for a self-loop
   * @param pageCount the layout's number of pages
   * @return an opaque colour
   */
  public static Color color(int page, int pageCount) {
    if (page < 0) {
      throw new IllegalArgumentException("Pages count from 1, but got " + page + ".");
    }
    if (page == 0) {
      return SELF_LOOP;
    }
    int pages = Math.max(page, pageCount);
    if (pages <= DISTINCT_PAGES) {
      return new Color(HUES[page - 1]);
    }
    return RAMP.at((page - 1.0) / (pages - 1));
  }

  /**
   * Returns a page's colour, lightened where a dark background would swallow it.
   *
   * @param page the page, from 1, or 0 for a self-loop
   * @param pageCount the layout's number of pages
   * @param darkBackground whether the colour is drawn on a dark background
   * @return an opaque colour
   */
  public static Color color(int page, int pageCount, boolean darkBackground) {
    Color color = color(page, pageCount);
    double brightness = 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue();
    if (!darkBackground || brightness >= DARK_THEME_BRIGHTNESS) {
      return color;
    }
    // Going only part of the way keeps the pages' order of lightness.
    return Ramp.mix(
        color, Color.WHITE, 0.7 * (DARK_THEME_BRIGHTNESS - brightness) / (255 - brightness));
  }

  /**
   * Tells a page's side when all pages share one spine.
   *
   * @param page the page, from 1
   * @return true for odd pages, which are above a horizontal spine and right of a vertical one
   */
  public static boolean isAbove(int page) {
    return page % 2 == 1;
  }

  /**
   * Writes a colour for SVG or CSS.
   *
   * @param color any colour; its alpha is ignored
   * @return the colour as {@code #rrggbb}
   */
  public static String hex(Color color) {
    return "#" + Integer.toHexString(color.getRGB() | 0xFF000000).substring(2);
  }
}
