package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComparedRulesTest {
  private static final LayoutOptions COMPARING = LayoutOptions.defaults().withCompareRules();

  /** K(5) with equal weights takes one priority queue, three stacks or two queues. */
  private static final WeightedGraph K5 =
      WeightedGraph.of(
          5,
          new int[] {0, 0, 0, 0, 1, 1, 1, 2, 2, 3},
          new int[] {1, 2, 3, 4, 2, 3, 4, 3, 4, 4},
          new double[10]);

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void theCountsAreOfAllEdgesWhateverTheOwnRuleAndBudget(PageRule rule) {
    for (LayoutOptions options : List.of(COMPARING, COMPARING.withMaxPages(1))) {
      LayoutResult result = LayoutSearch.run(K5, options.withRule(rule));
      assertEquals(rule, result.layout().rule());
      assertEquals(
          "[PRIORITY 1 to 1, STACK 3 to 3, QUEUE 2 to 2]", result.comparedRules().toString());
    }
  }

  @Test
  void aCancelKeepsTheResultAndTheFinishedCounts() {
    List<PageRule> announced = new ArrayList<>();
    LayoutResult result =
        LayoutSearch.run(
            K5,
            COMPARING.withShuffles(2),
            new SearchListener() {
              @Override
              public void comparing(PageRule rule) {
                announced.add(rule);
              }

              @Override
              public boolean cancelled() {
                return announced.contains(PageRule.QUEUE);
              }
            });
    assertEquals(List.of(PageRule.STACK, PageRule.QUEUE), announced);
    assertEquals("[PRIORITY 1 to 1, STACK 3 to 3]", result.comparedRules().toString());
    assertTrue(result.shuffles().isEmpty());
  }

  @Test
  void progressRisesToOneWithTheOwnRulesPages() {
    List<Double> fractions = new ArrayList<>();
    LayoutSearch.run(
        K5,
        COMPARING.withShuffles(1),
        new SearchListener() {
          @Override
          public void progress(double fraction, int lowerBound, int pages) {
            assertEquals(1, pages);
            fractions.add(fraction);
          }
        });
    assertEquals(fractions.stream().sorted().toList(), fractions);
    assertTrue(fractions.containsAll(List.of(0.25, 0.5, 0.75, 1.0)));
  }

  @Test
  void countsThatCannotBeTrueAreRefused() {
    LayoutResult result = LayoutSearch.run(K5, LayoutOptions.defaults().withRule(PageRule.STACK));
    RuleCount queues = RuleCount.of(PageRule.QUEUE, 2, 2);
    assertThrows(IllegalArgumentException.class, () -> RuleCount.of(PageRule.QUEUE, 3, 2));
    for (RuleCount other :
        List.of(queues, RuleCount.of(PageRule.STACK, 2, 2), RuleCount.of(PageRule.STACK, 4, 4))) {
      assertThrows(
          IllegalArgumentException.class, () -> result.withComparedRules(List.of(queues, other)));
    }
  }
}
