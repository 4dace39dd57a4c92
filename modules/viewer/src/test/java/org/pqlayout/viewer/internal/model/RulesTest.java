package org.pqlayout.viewer.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.core.InvalidLayoutException;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.viewer.internal.Examples;
import org.pqlayout.viewer.internal.Rig;
import org.pqlayout.viewer.internal.model.Highlight.Line;

/** What the window says and does under stacks, queues and capacities. */
class RulesTest {
  private static PqLayout under(PageRule rule, int capacity, int seed) {
    PqLayout plain = Examples.random(seed, 10, 24);
    LayoutOptions options =
        LayoutOptions.defaults()
            .withFixedOrder(plain.order())
            .withRule(rule)
            .withTime(Duration.ZERO);
    return LayoutSearch.run(plain.graph(), capacity == 0 ? options : options.withCapacity(capacity))
        .layout();
  }

  @Test
  void aQueueIsListedInTheOrderInWhichItsEdgesLeave() {
    for (PageRule rule : PageRule.values()) {
      PqLayout layout = under(rule, 0, 1);
      Content content = new Rig().show(layout).scene().content();
      for (int position = 0; position < layout.graph().nodeCount(); position++) {
        for (int page = 1; page <= layout.pageCount(); page++) {
          List<Integer> ends =
              new Sweep(content, position).queue(page).stream().map(layout::right).toList();
          assertEquals(ends.stream().sorted().toList(), ends, rule.name());
        }
      }
    }
  }

  @Test
  void anEdgeWouldFitExactlyWhereTheValidatorTakesIt() {
    for (int seed = 0; seed < 9; seed++) {
      PqLayout layout = under(PageRule.values()[seed % 3], 1 + seed / 3, seed);
      Content content = new Rig().show(layout).scene().content();
      for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
        for (Line line : Highlights.of(content, Target.ofEdge(edge), Evidence.NONE).lines()) {
          if (line.edge() < 0 && layout.edgesOnPage(layout.page(edge)) > 1) {
            assertEquals(fits(layout, edge, line.page()), line.note().endsWith("would fit"));
          }
        }
      }
    }
  }

  private static boolean fits(PqLayout layout, int edge, int page) {
    int[] pages = IntStream.range(0, layout.graph().edgeCount()).map(layout::page).toArray();
    pages[edge] = page;
    try {
      PqLayout.ofKept(
          layout.graph(), layout.order(), pages, layout.rule(), layout.capacity().orElse(0));
      return true;
    } catch (InvalidLayoutException refused) {
      return false;
    }
  }

  @Test
  void aMoveThatWouldDropTheCapacityIsRefused() {
    PqLayout layout = under(PageRule.PRIORITY, 2, 1);
    Rig rig = new Rig().show(layout);
    rig.model.reordering().move(3, 5);
    assertSame(layout, rig.settle().layout());
    assertTrue(rig.model.message().startsWith("Nodes cannot be moved"));
  }

  @ParameterizedTest
  @CsvSource({"STACK, stacks", "QUEUE, queues"})
  void aMoveKeepsTheRuleAndNamesIt(PageRule rule, String pages) {
    Rig rig = new Rig().show(under(rule, 0, 1));
    assertTrue(new NodeMove(rig.layout(), 3, 8).summary().contains(pages));
    rig.model.reordering().move(3, 8);
    assertEquals(8, rig.settle().layout().position(3));
    assertEquals(rule, rig.layout().rule());
    assertTrue(rig.model.message().contains(rig.layout().pageCount() + " " + pages));
  }

  @Test
  void aStackShowsEndsInPlaceOfWeightsAndNoMinor() {
    Content content = new Rig().show(under(PageRule.STACK, 0, 1)).scene().content();
    int edge = content.edgesOf(0)[0];
    assertEquals("0\u2013" + content.layout().right(edge), content.chipText(edge));
    assertEquals("Stack 2", content.pageName(2));
    Highlight minor = Highlights.of(content, Target.NONE, Evidence.MINOR);
    assertEquals(List.of(), minor.lines());
    assertTrue(minor.explanation().endsWith("It says nothing of stacks."));
  }
}
