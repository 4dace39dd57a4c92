package org.pqlayout.viewer.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.PqLayout;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;

class SweepTest {
  @Test
  void agreesWithRealPriorityQueues() {
    for (int seed = 0; seed < 20; seed++) {
      PqLayout layout = Examples.random(seed, 12, 40);
      Content content = new Rig().show(layout).scene().content();
      for (int page = 1; page <= layout.pageCount(); page++) {
        replay(content, page);
      }
    }
  }

  private static void replay(Content content, int page) {
    PqLayout layout = content.layout();
    Comparator<Integer> priority = Comparator.comparingDouble(layout.graph()::weight);
    Comparator<Integer> order = priority.thenComparing(layout::right).thenComparing(edge -> edge);
    PriorityQueue<Integer> queue = new PriorityQueue<>(order);
    for (int position = 0; position < layout.graph().nodeCount(); position++) {
      List<Integer> pulled = new ArrayList<>();
      while (!queue.isEmpty() && layout.right(queue.peek()) == position) {
        pulled.add(queue.remove());
      }
      for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
        if (layout.page(edge) == page && layout.left(edge) == position) {
          queue.add(edge);
        }
      }
      Sweep sweep = new Sweep(content, position);
      assertEquals(pulled, sweep.pulled(page));
      assertEquals(queue.stream().sorted(order).toList(), sweep.queue(page));
    }
  }

  @Test
  void tellsPulledFromInsertedAndWaiting() {
    Sweep sweep = new Sweep(new Rig().show(Examples.nested()).scene().content(), 1);
    assertEquals(Sweep.Event.WAITING, sweep.event(0));
    assertEquals(Sweep.Event.INSERTED, sweep.event(1));
    assertEquals(Sweep.Event.PULLED, sweep.event(3));
    assertEquals("At Bob: 1 pulled, 1 inserted, 1 waiting", sweep.summary());
  }

  @Test
  void playingStopsAtTheEndAndStartsOver() {
    Rig rig = new Rig().show(Examples.nested());
    SweepPlayer player = rig.model.player();
    player.togglePlaying();
    player.step(4);
    assertTrue(player.isPlaying());
    player.step(4);
    rig.settle();
    assertFalse(player.isPlaying());
    assertEquals(5, player.sweep().orElseThrow().position());
    player.togglePlaying();
    assertEquals(0, player.position());
  }

  @Test
  void followsAnotherLayoutAndClosesWithoutOne() {
    Rig rig = new Rig().show(Examples.random(1, 30, 60));
    rig.model.player().goTo(25);
    rig.show(Examples.nested());
    assertEquals(5, rig.model.player().sweep().orElseThrow().position());
    rig.model.show(rig.state, null, Status.IDLE);
    rig.settle();
    assertFalse(rig.model.player().isOpen());
  }
}
