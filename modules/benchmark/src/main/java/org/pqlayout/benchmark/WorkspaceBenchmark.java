package org.pqlayout.benchmark;

import java.time.Duration;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.SearchListener;

/**
 * Times what the plugin does to a Gephi graph around the search: reading, writing, checking for
 * staleness, and answering Stop. The argument is the number of edges of a random graph with a tenth
 * as many nodes.
 */
public final class WorkspaceBenchmark {
  private static final int DEFAULT_EDGES = 1_000_000;
  private static final int[] STOP_AFTER_MILLIS = {1_500, 3_000, 6_000};

  private WorkspaceBenchmark() {}

  /** Prints one line for each step. */
  public static void main(String[] args) {
    GraphModel model = randomGraph(args.length > 0 ? Integer.parseInt(args[0]) : DEFAULT_EDGES);
    ResultStore store = ResultStore.of(model);
    LayoutSettings instant = LayoutSettings.defaults().withTime(Duration.ZERO);

    GraphSnapshot snapshot = time("read", () -> GraphSnapshot.read(model, instant));
    GephiResult result = time("first layout", snapshot::search);
    time("largest inversion", result.layoutResult()::inversion);
    time("first write", () -> result.write(SpineStyle.defaults()));
    time("status, nothing changed", store::status);
    Edge edge = snapshot.edge(0);
    for (int millis : STOP_AFTER_MILLIS) {
      // The edit also makes each run start afresh, so that it has a whole result to write.
      edge.setWeight(edge.getWeight() + 1);
      time("status after an edit", store::status);
      try {
        timeStop(store, millis);
      } catch (CancellationException early) {
        System.out.println(
            "Stop at " + millis + " ms came before the search, so nothing is stored.");
      }
    }
  }

  private static void timeStop(ResultStore store, int afterMillis) {
    long stop = System.nanoTime() + Duration.ofMillis(afterMillis).toNanos();
    store.layOut(
        LayoutSettings.defaults().withTime(Duration.ofHours(1)),
        SpineStyle.defaults(),
        new SearchListener() {
          @Override
          public boolean cancelled() {
            return System.nanoTime() - stop >= 0;
          }
        });
    long late = System.nanoTime() - stop;
    if (late < 0) {
      System.out.println("The search ended before Stop; use more edges.");
    } else {
      print("Stop at " + afterMillis + " ms, until stored", late);
    }
  }

  private static <T> T time(String step, Supplier<T> work) {
    long start = System.nanoTime();
    T outcome = work.get();
    print(step, System.nanoTime() - start);
    return outcome;
  }

  private static void print(String step, long nanos) {
    System.out.printf(Locale.ROOT, "%-32s %9.1f ms%n", step, nanos / 1e6);
  }

  private static GraphModel randomGraph(int edges) {
    GraphModel model = GraphModel.Factory.newInstance();
    Node[] nodes = new Node[Math.max(2, edges / 10)];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = model.factory().newNode();
      model.getGraph().addNode(nodes[i]);
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < edges; i++) {
      Node source = nodes[random.nextInt(nodes.length)];
      Node target = nodes[random.nextInt(nodes.length)];
      model
          .getGraph()
          .addEdge(model.factory().newEdge(source, target, 0, random.nextInt(1000), true));
    }
    return model;
  }
}
