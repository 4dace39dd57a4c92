package org.pqlayout.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagePaletteTest {
  /**
   * Normal vision, then protanopia and deuteranopia after Vienot, Brettel and Mollon, on linear
   * RGB.
   */
  private static final double[][] VISIONS = {
    {1, 0, 0, 0, 1, 0, 0, 0, 1},
    {0.11238, 0.88762, 0, 0.11238, 0.88762, 0, 0.00401, -0.00401, 1},
    {0.29275, 0.70725, 0, 0.29275, 0.70725, 0, -0.02234, 0.02234, 1}
  };

  @Test
  void tenPagesStayApartForRedAndGreenBlindReaders() {
    for (double[] vision : VISIONS) {
      for (int first = 1; first <= 10; first++) {
        for (int second = first + 1; second <= 10; second++) {
          double[] a = seen(PagePalette.color(first, 10), vision);
          double[] b = seen(PagePalette.color(second, 10), vision);
          double distance =
              Math.sqrt(IntStream.range(0, 3).mapToDouble(i -> Math.pow(a[i] - b[i], 2)).sum());
          boolean sameSide = PagePalette.isAbove(first) == PagePalette.isAbove(second);
          assertTrue(
              distance > (sameSide ? 0.25 : 0.1), first + " and " + second + ": " + distance);
        }
      }
    }
  }

  @Test
  void aPageKeepsItsHueUpToTenPages() {
    assertEquals(PagePalette.color(2, 2), PagePalette.color(2, 10));
  }

  @Test
  void manyPagesGrowLighterInOrder() {
    double previous = -1;
    for (int page = 1; page <= 26; page++) {
      double[] rgb = seen(PagePalette.color(page, 26), VISIONS[0]);
      double luminance =
          0.2126 * Math.pow(rgb[0], 2.2)
              + 0.7152 * Math.pow(rgb[1], 2.2)
              + 0.0722 * Math.pow(rgb[2], 2.2);
      assertTrue(luminance > previous, "page " + page);
      previous = luminance;
    }
  }

  @Test
  void hexKeepsLeadingZerosAndDropsAlpha() {
    assertEquals("#000a0b", PagePalette.hex(new Color(0, 10, 11, 3)));
  }

  private static double[] seen(Color color, double[] vision) {
    float[] rgb = color.getRGBColorComponents(null);
    double[] linear = new double[3];
    for (int i = 0; i < 9; i++) {
      linear[i / 3] += vision[i] * Math.pow(rgb[i % 3], 2.2);
    }
    return Arrays.stream(linear).map(value -> Math.pow(Math.max(0, value), 1 / 2.2)).toArray();
  }
}
