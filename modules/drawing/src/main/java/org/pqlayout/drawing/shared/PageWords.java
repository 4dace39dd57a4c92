package org.pqlayout.drawing.shared;

import java.util.ArrayList;
import java.util.List;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.internal.access.Reading;

/** What every picture, window and report calls a diagram's pages and edges. */
public final class PageWords {
  private final Diagram diagram;
  private final PqLayout layout;
  private final boolean isPlan;

  private PageWords(Diagram diagram) {
    this.diagram = diagram;
    layout = diagram.layout();
    isPlan = Diagrams.schedule(diagram).isPresent();
  }

  public static PageWords of(Diagram diagram) {
    return new PageWords(diagram);
  }

  /** Returns "crew" for a schedule in time order, and else the rule's word for a page. */
  public String page() {
    return isPlan ? "crew" : page(layout.rule());
  }

  /** Returns "stack" or "queue", and "page" for the usual rule. */
  public static String page(PageRule rule) {
    return rule == PageRule.PRIORITY ? "page" : structure(rule);
  }

  /** Returns "3 pages", "3 stacks" or "3 queues". */
  public static String pages(PageRule rule, int count) {
    return Words.count(count, page(rule));
  }

  /** Returns "job" for a schedule in time order, and else "edge". */
  public String edge() {
    return isPlan ? "job" : "edge";
  }

  /** Returns "Crew 3", "Stack 3" or "Page 3", or the name of another of the {@link Layers}. */
  public String name(int layer) {
    if (layer > layout.pageCount()) {
      return "Left out";
    }
    if (layer == 0) {
      return isPlan ? "No duration" : "Loops";
    }
    return capitalised(page()) + " " + layer;
  }

  /** Returns our own words with a capital. */
  public static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Returns what a page keeps its edges in: "priority queue", "stack" or "queue". */
  public String structure() {
    return structure(layout.rule());
  }

  /** Does the same for any rule. */
  public static String structure(PageRule rule) {
    switch (rule) {
      case STACK:
        return "stack";
      case QUEUE:
        return "queue";
      default:
        return "priority queue";
    }
  }

  /** Tells whether the weights decide which edges may share a page. */
  public boolean weightsMatter() {
    return layout.rule() == PageRule.PRIORITY;
  }

  /** Tells whether the weights are worth a word: they matter, or at least they differ. */
  public boolean showsWeights() {
    return weightsMatter() || layout.graph().distinctWeights() > 1;
  }

  /** Returns which edge a priority queue gives out first, such as "lightest" or "most urgent". */
  public String first() {
    if (diagram.hasNumericWeights()) {
      return diagram.isHeaviestFirst() ? "heaviest" : "lightest";
    }
    if (Reading.of(diagram).hasWordWeights()) {
      return "most urgent";
    }
    return diagram.isHeaviestFirst() ? "latest" : "earliest";
  }

  /** Returns a phrase for the rule unless it is the usual one, and one for a capacity. */
  public List<String> limits() {
    List<String> phrases = new ArrayList<>();
    if (!weightsMatter()) {
      String order = layout.rule() == PageRule.STACK ? "last" : "first";
      phrases.add(
          "each "
              + (isPlan ? "crew" : "page")
              + " a "
              + structure()
              + ": "
              + order
              + " in, first out");
    }
    layout
        .capacity()
        .ifPresent(
            most -> phrases.add("at most " + Words.count(most, edge()) + " at once per " + page()));
    return phrases;
  }
}
