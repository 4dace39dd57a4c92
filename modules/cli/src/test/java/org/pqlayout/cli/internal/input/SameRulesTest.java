package org.pqlayout.cli.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.cli.internal.TestFolder;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;

/**
 * The same table gives the same graph, order and remarks through the command and through the
 * plugin.
 */
class SameRulesTest extends TestFolder {
  private static final LayoutSettings DEFAULTS = LayoutSettings.defaults();
  private static final String NODES = "Id,rank,typo,side~a,3,1,x~b,1,2,y~c,,3o,x~d,2,4,y";

  static Stream<Arguments> tables() {
    return Stream.of(
        Arguments.of("distance~a,b,3~b,c,1~c,d,2", DEFAULTS, "a b 3 | b c 1 | c d 2"),
        Arguments.of(
            "value,age~a,b,3,9~b,c,1,8", DEFAULTS.withHeaviestFirst(true), "a b -3 | b c -1"),
        Arguments.of("km,age~a,b,3,9~b,c,1,8", DEFAULTS, "No column is clearly the weight"),
        Arguments.of(
            "cost~a,b,0.1~b,a,0.7~a,b,0.3~a,c,1.1",
            DEFAULTS.withMerge(Merge.SUM),
            "a b 1.1 | a c 1.1"),
        Arguments.of(
            "cost~a,b,0.7~a,b,0.3~a,c,1.1~b,a,0.1",
            DEFAULTS.withMerge(Merge.SUM),
            "a b 1.1 | a c 1.1"),
        Arguments.of("cost~a,b,2~b,a,2~c,c,1", DEFAULTS, "one page means nothing"),
        Arguments.of("due~a,b,2024-01-02~b,c,2024-01-01", DEFAULTS, "The weights are dates"),
        Arguments.of("due~a,b,01/02/2024~b,c,02/01/2024", DEFAULTS, "set the date order"),
        Arguments.of("cost~a,b,1~b,c,~c,d,2", DEFAULTS, "Fill in the weights"),
        Arguments.of(
            "cost~a,b,1~b,c,~c,d,2",
            DEFAULTS.withEmptyWeights(EmptyWeights.LEAVE_OUT),
            "a b 1 | c d 2"),
        Arguments.of("cost~a,b,1~b,c,~c,d,2", DEFAULTS.withDefaultWeight(7), "b c 7"),
        Arguments.of("cost~a,b,1~b,c,2", DEFAULTS.withOrderColumn("rank"), "[1, 3, 0, 2]"),
        Arguments.of(
            "cost~a,b,1~b,c,2", DEFAULTS.withOrderColumn("typo"), "\"3o\" is not a number"),
        Arguments.of(
            "cost~a,b,1~b,c,2", DEFAULTS.withGroupBy("side").withFirst("b"), "[[0, 2], [1, 3]]"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void bothWaysAgree(String table, LayoutSettings settings, String expected) throws IOException {
    String edges = "Source,Target," + table;
    GraphInput input =
        input(
            write("edges.csv", edges.replace('~', '\n') + "\n"),
            "--nodes",
            write("nodes.csv", NODES.replace('~', '\n') + "\n").toString());
    String byCommand =
        outcome(
            () -> {
              Network network = input.read(settings, Remarks.IGNORED);
              return summary(
                  network.graph(),
                  network.options(),
                  network.sentences(true),
                  network.sentences(false));
            });
    String byPlugin =
        outcome(
            () -> {
              GraphSnapshot snapshot = GraphSnapshot.read(model(edges), settings);
              return summary(
                  snapshot.graph(), snapshot.options(), snapshot.warnings(), snapshot.notes());
            });
    assertEquals(byCommand, byPlugin);
    assertHolds(byPlugin, expected);
  }

  /** Only a file has lines, so places are compared by the ends of their edges. */
  private static String outcome(Supplier<String> reading) {
    String text;
    try {
      text = reading.get();
    } catch (UserException | BadInputException refusal) {
      text = (refusal instanceof UserException ? refusal.getCause() : refusal).getMessage();
    }
    return text.replaceAll("line \\d+ \\((.*?)\\)", "edge $1");
  }

  private static String summary(
      WeightedGraph graph, LayoutOptions options, List<String> warnings, List<String> notes) {
    LayoutResult result = LayoutSearch.run(graph, options);
    return describe(graph)
        + Arrays.toString(result.layout().order())
        + result.scope()
        + Arrays.deepToString(result.constraints().groups())
        + warnings
        + notes;
  }

  private static GraphModel model(String edges) {
    GraphModel model = GraphModel.Factory.newInstance();
    Graph graph = model.getGraph();
    fill(
        model.getNodeTable(),
        NODES,
        1,
        cells -> {
          Node node = model.factory().newNode(cells[0]);
          graph.addNode(node);
          return node;
        });
    fill(
        model.getEdgeTable(),
        edges,
        2,
        cells -> {
          Edge edge =
              model.factory().newEdge(graph.getNode(cells[0]), graph.getNode(cells[1]), false);
          graph.addEdge(edge);
          return edge;
        });
    return model;
  }

  private static void fill(Table table, String text, int keys, Function<String[], Element> add) {
    List<String[]> rows = Stream.of(text.split("~")).map(row -> row.split(",", -1)).toList();
    List<Column> columns =
        Stream.of(rows.get(0)).skip(keys).map(name -> table.addColumn(name, String.class)).toList();
    for (String[] cells : rows.subList(1, rows.size())) {
      Element element = add.apply(cells);
      for (int at = 0; at < columns.size(); at++) {
        element.setAttribute(columns.get(at), cells[keys + at]);
      }
    }
  }
}
