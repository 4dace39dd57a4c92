package org.pqlayout.drawing.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.SearchListener;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** The page of a schedule. */
class TimelinePageTest extends BrowserCase {
  private static final LayoutSettings SETTINGS = LayoutSettings.defaults();

  /** Roof and Wiring conflict, and Paint follows after a long pause. Day 1 to day 21. */
  private static Diagram plan(LayoutSettings settings) {
    RawNetwork raw = new RawNetwork("plan");
    for (String day : List.of("1", "3", "5", "9", "17", "21")) {
      raw.nodeColumns().named(Schedule.INSTANT).set(raw.node(day), day);
    }
    String[][] jobs = {
      {"Roof", "1", "9", "1"}, {"<b>Wiring", "3", "5", "2"}, {"Paint", "17", "21", "3"}
    };
    for (String[] job : jobs) {
      int edge = raw.edgeCount();
      raw.addEdge(raw.node(job[1]), raw.node(job[2]), true, edge + 2);
      raw.edgeColumns().named(RawNetwork.LABEL).set(edge, job[0]);
      raw.edgeColumns().named("priority").set(edge, job[3]);
    }
    Network network = new NetworkReader(raw, settings).read();
    return Diagrams.of(network, network.search(network.options(), new SearchListener() {}));
  }

  @Test
  void aScheduleOpensAsATimelineToScaleWithArcsOneChoiceAway() throws Exception {
    open(plan(SETTINGS), DEFAULTS);
    assertEquals(List.of("Timeline"), browser.texts("#view :checked"));
    assertEquals(Set.of("Crew 1", "Crew 2"), Set.copyOf(browser.texts("#labels .row")));
    assertEquals(Set.of("Roof", "<b>Wiring", "Paint"), Set.copyOf(browser.texts("#labels .job")));
    assertEquals(List.of("Roof"), browser.texts("#labels .job[font-weight=\"700\"]"));
    assertEquals(0.4, number("(barOf(0).to - barOf(0).from) / roomAlong()"), 0.01);
    assertEquals(0.1, number("(barOf(1).to - barOf(1).from) / roomAlong()"), 0.01);
    assertEquals(
        0.45,
        number(
            "(ticksInSight().find(tick => tick.label === '10').along - alongOf(0)) / roomAlong()"),
        0.001);
    browser.click("#view [value=spine]");
    assertEquals(6, browser.texts("#labels .node").size());
  }

  @Test
  void aJobIsFoundByNameAndPointedAtAndNamedInItsQueue() throws Exception {
    open(plan(SETTINGS), DEFAULTS);
    pointAt("...shape().textPlace(2)");
    assertEquals(List.of("Paint"), browser.texts("#tip strong"));
    browser.type("#search", "WIR" + ENTER);
    assertEquals(List.of("<b>Wiring"), browser.texts("#ties-title"));
    assertHolds("byId('ties-facts').textContent.startsWith('3 to 5, priority 2, crew ')");
    browser.click("#step");
    browser.click("#step");
    assertEquals(List.of("Roof"), browser.texts("#queues .waiting"));
    assertEquals(List.of("<b>Wiring"), browser.texts("#queues .inserted"));
  }

  @Test
  void leftOutJobsHaveARow() throws Exception {
    open(plan(SETTINGS.withMaxPages(1)), DEFAULTS);
    assertEquals(Set.of("Crew 1", "Left out"), Set.copyOf(browser.texts("#labels .row")));
    assertEquals(3, browser.texts("#labels .job").size());
  }

  @Test
  void aStackListsTheLastJobFirstWhateverItsPriority() throws Exception {
    open(plan(SETTINGS.withRule(PageRule.STACK)), DEFAULTS);
    browser.click("#step");
    browser.click("#step");
    assertEquals(List.of("<b>Wiring", "Roof"), browser.texts("#queues .chip"));
  }
}
