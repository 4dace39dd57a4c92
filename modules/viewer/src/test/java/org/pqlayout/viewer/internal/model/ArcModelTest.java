package org.pqlayout.viewer.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;

class ArcModelTest {
  private final Rig rig = new Rig().show(Examples.nested());
  private final ArcModel model = rig.model;

  @Test
  void pagesSwitchOffAndOnAgain() {
    model.togglePage(2);
    assertArrayEquals(new int[] {1, 3}, rig.settle().scene().geometry().shownPages());
    model.togglePage(2);
    assertTrue(rig.settle().scene().options().pages().isAll());
    model.showOnlyPage(3);
    assertEquals(1, rig.settle().scene().arcCount());
  }

  @Test
  void aNetworkHasOneSpineUntilTheUserChooses() {
    assertEquals(View.SPINE, model.options().view());
    PqLayout crowded = Examples.random(1, 100, 3000);
    assertTrue(crowded.pageCount() > 10);
    assertEquals(View.SPINE, rig.show(crowded).scene().options().view());
    model.changeOptions(options -> options.withView(View.ROWS));
    assertEquals(View.ROWS, rig.show(Examples.random(2, 100, 3000)).scene().options().view());
  }

  @Test
  void searchPutsExactMatchesFirstAndIgnoresCaseAndAccents() {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      model.find("ANN", i > 0, match -> found.add(match.node()));
      rig.settle();
    }
    model.find("cecile", false, match -> found.add(match.node()));
    rig.settle();
    assertEquals(List.of(4, 4, 0, 4, 2), found);
    assertEquals(Target.ofNode(2), model.selection());
  }

  @Test
  void aLabelComesBeforeAnotherNodesId() {
    List<String> labels = List.of("x", "Dante", "y", "z", "w", "Dan");
    rig.show(Rig.diagram(Examples.nested()).withLabels(labels::get), new BitSet(), new BitSet());
    assertEquals(List.of(5, 3, 1), NodeSearch.find(rig.scene().content(), "dan"));
  }

  @Test
  void leftOutEdgesShowWhileAFilterLeavesNoOthers() {
    Diagram diagram = Examples.withOnePage();
    BitSet onPages = new BitSet();
    IntStream.range(0, 4).filter(edge -> !diagram.layout().isLeftOut(edge)).forEach(onPages::set);
    assertEquals(2, rig.show(diagram, new BitSet(), onPages).scene().arcCount());
    assertTrue(rig.scene().options().showsLeftOut());
    model.changeOptions(options -> options.withVertical(true));
    assertFalse(rig.show(diagram, new BitSet(), new BitSet()).scene().options().showsLeftOut());

    rig.show(diagram, new BitSet(), onPages);
    model.changeOptions(options -> options.withLeftOut(false));
    assertEquals(0, rig.settle().scene().arcCount());
    rig.show(diagram, new BitSet(), new BitSet());
    assertEquals(2, rig.show(diagram, new BitSet(), onPages).scene().arcCount());
  }

  @Test
  void onlyLongFractionsAreRoundedForNarrowPlaces() {
    List<String> texts = List.of("2.119999885559082", "0.1804", "12345678901", "2020-01-31 12:00");
    rig.show(
        Rig.diagram(Examples.nested()).withWeightTexts(texts::get), new BitSet(), new BitSet());
    assertEquals("≈2.12", rig.scene().content().shortWeightText(0));
    for (int edge = 1; edge < 4; edge++) {
      assertEquals(texts.get(edge), rig.scene().content().shortWeightText(edge));
    }
  }

  @Test
  void searchSkipsWhatAFilterHides() {
    rig.show(Rig.diagram(Examples.nested()), BitSet.valueOf(new long[] {0b10}), new BitSet());
    model.find("Bob", false, node -> {});
    assertEquals("No visible node matches “Bob”.", rig.settle().model.message());
  }

  @Test
  void aHighlightThatArrivesForAnotherGraphIsDropped() {
    rig.show(Examples.random(1, 40, 80));
    model.select(Target.ofEdge(79));
    Runnable late = rig.background.remove();
    rig.show(Examples.nested());
    rig.background.add(late);
    rig.settle();
    assertEquals(Target.NONE, model.selection());
    assertSame(Highlight.NONE, model.highlight());
  }

  @Test
  void aStalePictureKeepsItsWarningUntilTheNewOneIsThere() {
    rig.setStatus(Status.stale("A weight has changed."));
    Content fresh = new Rig().show(Examples.nested()).scene().content();
    model.show(rig.state, fresh, Status.IDLE);
    model.show(rig.state, fresh, Status.IDLE);
    assertTrue(model.status().isStale());
    assertEquals(Status.IDLE, rig.settle().model.status());
  }

  @Test
  void onlyTheNewestWaitingRequestRuns() {
    LatestJob job = new LatestJob(model.threads());
    List<Integer> answers = new ArrayList<>();
    job.submit(() -> 1, answers::add);
    job.submit(() -> 2, answers::add);
    assertEquals(List.of(), answers);
    rig.settle();
    job.submit(() -> 3, answers::add);
    rig.settle();
    assertEquals(List.of(2, 3), answers);
  }
}
