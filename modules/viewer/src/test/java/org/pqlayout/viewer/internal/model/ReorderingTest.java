package org.pqlayout.viewer.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.PqLayout;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;

class ReorderingTest {
  private final PqLayout start = Examples.nested();
  private final Rig rig = new Rig().show(start);
  private final Reordering reordering = rig.model.reordering();

  @Test
  void aMoveShiftsOneNodeAndIsNoWorseThanGreedyOrTheOldPagesPlusItsEdges() {
    for (int seed = 0; seed < 200; seed++) {
      PqLayout before = Examples.random(seed, 9, 25);
      int node = seed % 9;
      int position = seed / 9 % 9;
      List<Integer> order = new ArrayList<>(Arrays.stream(before.order()).boxed().toList());
      order.remove(Integer.valueOf(node));
      order.add(position, node);
      int[] expected = order.stream().mapToInt(Integer::intValue).toArray();
      NodeMove move = new NodeMove(before, node, position);
      assertEquals(position, move.position());
      assertTrue(move.pages() <= PqLayout.forOrder(before.graph(), expected).pageCount());
      assertTrue(move.pages() <= before.pageCount() + before.graph().degree(node));
      if (!move.summary().contains("at most")) {
        assertArrayEquals(expected, move.polished().order());
        assertEquals(move.polished().largestInversion().length, move.pages());
      }
    }
  }

  @Test
  void draggingShowsThePagesAndStoresNothingUntilTheDrop() {
    reordering.grab(3);
    reordering.dragTo(5);
    rig.settle();
    assertEquals("At position 6: 2 pages (now 3)", reordering.preview().orElseThrow().summary());
    assertSame(start, rig.layout());
    reordering.drop();
    rig.settle();
    assertArrayEquals(new int[] {0, 1, 2, 4, 5, 3}, rig.layout().order());
    assertEquals("Moved Dan to position 6: 2 pages, was 3.", rig.model.message());
  }

  @Test
  void aCancelledDragMovesNothing() {
    reordering.grab(3);
    reordering.dragTo(5);
    reordering.cancel();
    reordering.drop();
    assertSame(start, rig.settle().layout());
    assertTrue(reordering.preview().isEmpty());
  }

  @Test
  void undoAndRedoWalkThroughTheVeryResults() {
    reordering.move(3, 5);
    PqLayout moved = rig.settle().layout();
    reordering.move(0, 2);
    rig.settle();
    reordering.undo();
    assertSame(moved, rig.settle().layout());
    reordering.undo();
    assertSame(start, rig.settle().layout());
    assertFalse(reordering.canUndo());
    reordering.redo();
    assertSame(moved, rig.settle().layout());
    reordering.move(1, 0);
    rig.settle();
    assertFalse(reordering.canRedo());
  }

  @Test
  void theSearchsResultOutlastsAnyNumberOfMoves() {
    for (int i = 0; i < 130; i++) {
      reordering.move(0, 1 - i % 2);
      rig.settle();
    }
    while (reordering.canUndo()) {
      reordering.undo();
      rig.settle();
    }
    assertSame(start, rig.layout());
  }

  @Test
  void aSecondMoveWaitsUntilTheFirstIsShown() {
    reordering.move(3, 5);
    rig.background.remove().run();
    while (!rig.events.isEmpty()) {
      rig.events.remove().run();
    }
    reordering.move(0, 2);
    assertArrayEquals(new int[] {0, 1, 2, 4, 5, 3}, rig.settle().layout().order());
  }

  @Test
  void aNewResultEndsTheHistory() {
    reordering.move(3, 5);
    assertTrue(rig.settle().model.reordering().canUndo());
    rig.show(Examples.nested());
    assertFalse(reordering.canUndo());
  }

  @Test
  void aStaleResultOrARunningSearchRefusesAMove() {
    rig.setStatus(Status.stale("A weight has changed."));
    reordering.move(3, 5);
    assertTrue(rig.settle().model.message().contains("stale"));
    rig.setStatus(Status.searching(0.5));
    reordering.move(3, 5);
    assertTrue(rig.settle().model.message().contains("search"));
    assertSame(start, rig.layout());
  }

  @Test
  void theWorkspacesRefusalReachesTheUserAndLeavesNothingToUndo() {
    rig.refusal = "The graph has changed.";
    reordering.move(3, 5);
    assertEquals(rig.refusal, rig.settle().model.message());
    assertFalse(reordering.canUndo());
    rig.refusal = null;
    reordering.move(3, 5);
    assertEquals(2, rig.settle().layout().pageCount());
  }
}
