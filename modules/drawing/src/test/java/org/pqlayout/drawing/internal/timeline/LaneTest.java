package org.pqlayout.drawing.internal.timeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pqlayout.drawing.internal.timeline.Bar.Place;

class LaneTest {
  @Test
  void noNameMeetsAnotherOrALeaderOrAForeignBar() {
    Set<Place> seen = EnumSet.noneOf(Place.class);
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      Lane lane = new Lane();
      double end = 0;
      for (int job = 0; job < 12; job++) {
        double left = end + random.nextInt(3) * random.nextInt(40);
        end = left + 1 + random.nextInt(70);
        lane.bars.add(new Bar(job, left, end, "", 10 + random.nextInt(80)));
      }
      int lines = lane.placeNames(end, seed % 5);
      assertTrue(lines <= seed % 5);
      List<Rectangle2D> taken = new ArrayList<>();
      for (Bar bar : lane.bars) {
        seen.add(bar.place);
        for (Rectangle2D ink : inkOf(bar)) {
          assertTrue(ink.getX() >= 0 && ink.getMaxX() <= end && ink.getY() <= lines);
          assertFalse(taken.stream().anyMatch(ink::intersects), "seed " + seed);
        }
        taken.addAll(inkOf(bar));
      }
    }
    assertEquals(EnumSet.allOf(Place.class), seen);
  }

  /** The lane is at y = 0 and the lines below it follow, each 1 high. */
  private static List<Rectangle2D> inkOf(Bar bar) {
    List<Rectangle2D> ink = new ArrayList<>();
    ink.add(new Rectangle2D.Double(bar.left, 0, bar.right - bar.left, 1));
    if (bar.place == Place.BELOW) {
      ink.add(new Rectangle2D.Double(bar.nameLeft, 1 + bar.line, bar.nameWidth, 1));
      ink.add(new Rectangle2D.Double(bar.leader(), 1, 0.01, bar.line));
    } else if (bar.place != Place.NOWHERE) {
      ink.add(new Rectangle2D.Double(bar.nameLeft, 0, bar.nameWidth, 1));
    }
    return ink;
  }
}
