package org.pqlayout.drawing.shared.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.surface.Graphics2DSurface;

class QueuesInUseTest {
  @Test
  void equalsBruteForceOnRandomMultigraphs() {
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      int nodes = 2 + random.nextInt(12);
      int edges = random.nextInt(25);
      PqLayout layout =
          inInputOrder(
              nodes,
              random.ints(edges, 0, nodes).toArray(),
              random.ints(edges, 0, nodes).toArray(),
              random.ints(edges, 0, 6).asDoubleStream().toArray());
      QueuesInUse queues = new QueuesInUse(layout);
      int[] gaps = IntStream.range(0, nodes - 1).filter(gap -> random.nextInt(3) > 0).toArray();
      boolean[][] used = queues.pagesAt(gaps);
      for (int i = 0; i < gaps.length; i++) {
        boolean[] expected = new boolean[layout.pageCount() + 1];
        for (int e = 0; e < edges; e++) {
          expected[layout.page(e)] |= layout.left(e) <= gaps[i] && gaps[i] < layout.right(e);
        }
        assertArrayEquals(expected, used[i]);
        assertEquals(
            IntStream.range(0, expected.length).filter(page -> expected[page]).count(),
            queues.at(gaps[i]));
      }
    }
  }

  @Test
  void chartOfLongSpineKeepsPeakThatIsOneGapWide() {
    PqLayout layout =
        inInputOrder(
            50_000, new int[] {0, 31_337}, new int[] {49_999, 31_338}, new double[] {1, 2});
    BufferedImage chart = new BufferedImage(640, Chart.HEIGHT, BufferedImage.TYPE_INT_RGB);
    new QueueChart(layout, new QueuesInUse(layout))
        .paint(new Graphics2DSurface(chart.createGraphics()), chart.getWidth());
    int peak = PagePalette.color(layout.page(1), 2).getRGB();
    int[] pixels =
        chart.getRGB(0, 0, chart.getWidth(), chart.getHeight(), null, 0, chart.getWidth());
    assertTrue(Arrays.stream(pixels).anyMatch(pixel -> pixel == peak));
  }

  private static PqLayout inInputOrder(int nodes, int[] sources, int[] targets, double[] weights) {
    return PqLayout.forOrder(
        WeightedGraph.of(nodes, sources, targets, weights), IntStream.range(0, nodes).toArray());
  }
}
