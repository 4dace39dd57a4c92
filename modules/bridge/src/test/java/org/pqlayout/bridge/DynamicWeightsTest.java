package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.assertSays;
import static org.pqlayout.bridge.TestGraph.weights;

import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Estimator;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.gephi.graph.api.types.TimestampDoubleMap;
import org.gephi.graph.api.types.TimestampStringMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicWeightsTest {
  private final TestGraph graph = stamped();

  private static TestGraph stamped() {
    Configuration configuration = new Configuration();
    configuration.setEdgeWeightType(TimestampDoubleMap.class);
    TestGraph graph = new TestGraph(GraphModel.Factory.newInstance(configuration)).add("ab=0 bc=0");
    graph.model().getEdgeTable().getColumn("weight").setEstimator(Estimator.AVERAGE);
    graph.edge("ab").setWeight(2, 1.0);
    graph.edge("ab").setWeight(6, 2.0);
    graph.edge("bc").setWeight(3, 2.0);
    return graph;
  }

  private static void show(TestGraph graph, double from, double to) {
    graph.model().setTimeInterval(graph.hide().getView(), new Interval(from, to));
  }

  @Test
  void followsTheIntervalAndTheEstimator() {
    assertEquals(List.of(4.0, 3.0), weights(graph.read(QUICK)));
    assertSays("its mean value over all time", graph.read(QUICK).notes());
    graph.model().getEdgeTable().getColumn("weight").setEstimator(Estimator.MIN);
    assertEquals(List.of(2.0, 3.0), weights(graph.read(QUICK)));
    show(graph, 2, 5);
    assertEquals(List.of(6.0, 3.0), weights(graph.read(QUICK)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"AVERAGE", "MIN", "MAX", "FIRST", "LAST"})
  void reportsAnEdgeWithNoValueInTheInterval(Estimator estimator) {
    graph.model().getEdgeTable().getColumn("weight").setEstimator(estimator);
    show(graph, 0, 1.5);

    assertSays(
        "1 edge has no weight in \"Weight\" from 0 to 1.5: edge b - c.",
        assertThrows(BadInputException.class, () -> graph.read(QUICK)));
    assertEquals(List.of(2.0), weights(graph.read(QUICK.withEmptyWeights(EmptyWeights.LEAVE_OUT))));
  }

  @Test
  void keepsTinyWeightsAndRefusesNaN() {
    graph.edge("bc").setWeight(1e-14, 2.0);
    assertEquals(1e-14, graph.read(QUICK).weight(1));
    graph.edge("bc").setWeight(Double.NaN, 3.0);
    assertSays("NaN or infinite", assertThrows(BadInputException.class, () -> graph.read(QUICK)));
  }

  @ParameterizedTest
  @CsvSource({"0,1,1", "0,3,2", "2.5,3.5,10", "0,10,11.333333333333334", "2,2,2.5", "5,5,16"})
  void averagesSpellsByHowLongTheyHold(double from, double to, double expected) {
    Configuration configuration = new Configuration();
    configuration.setTimeRepresentation(TimeRepresentation.INTERVAL);
    configuration.setEdgeWeightType(IntervalDoubleMap.class);
    TestGraph spells = new TestGraph(GraphModel.Factory.newInstance(configuration)).add("ab=0");
    spells.model().getEdgeTable().getColumn("weight").setEstimator(Estimator.AVERAGE);
    Edge edge = spells.edge("ab");
    edge.setWeight(1, new Interval(0, 2));
    edge.setWeight(4, new Interval(2, 3));
    edge.setWeight(16, new Interval(3, 9));

    show(spells, from, to);
    assertEquals(expected, spells.read(QUICK).weight(0), 1e-12);
  }

  @Test
  void readsDynamicText() {
    graph.edgeColumn("due", TimestampStringMap.class);
    graph.edge("ab").setAttribute("due", "9:30", 1.0);
    graph.edge("bc").setAttribute("due", "1 PM", 1.0);

    assertEquals(List.of(34_200.0, 46_800.0), weights(graph.read(QUICK.withWeightColumn("due"))));
  }

  @Test
  void isStaleWhileTheIntervalGivesOtherWeights() {
    GephiResult result = graph.layOut();
    show(graph, 2, 5);
    assertSays("interval has moved", graph.store().status().staleReason());
    show(graph, 0, 5);
    assertEquals(Optional.of(result), graph.store().current());
    graph.edge("bc").setWeight(5, 4.0);
    assertTrue(graph.store().status().isStale());
  }
}
