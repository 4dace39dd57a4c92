package org.pqlayout.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.pqlayout.cli.Pqn;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.WeightedGraph;

/** Measures how the search scales: with edges, and against Gephi's own import. */
public final class ScaleBenchmark {
  private static final int EDGES_PER_NODE = 10;

  private ScaleBenchmark() {}

  /** Takes a small graph file, such as Les Misérables, for the comparison of start-up. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Locale.setDefault(Locale.ROOT);
    Path folder = Files.createTempDirectory("pqn-scale");
    String json = folder.resolve("out.json").toString();
    String svg = folder.resolve("out.svg").toString();
    try {
      report(
          "small file: Toolkit import and SVG export",
          process(ToolkitBaseline.class, args[0], svg));
      report("small file: pqn layout to SVG", process(Pqn.class, "layout", args[0], "--out", svg));
      for (int edges : new int[] {100_000, 1_000_000}) {
        String file = writeRandomGraph(edges, folder).toString();
        report(edges + " edges: Toolkit import", process(ToolkitBaseline.class, file));
        report(
            edges + " edges: pqn layout --time 0",
            process(Pqn.class, "layout", file, "--time", "0", "--out", json));
        report(edges + " edges: pqn layout", process(Pqn.class, "layout", file, "--out", json));
        measureAnswers(Path.of(file));
        report(
            edges + " edges: pqn layout --max-pages 4",
            process(Pqn.class, "layout", file, "--max-pages", "4", "--out", json));
      }

    } finally {
      for (File file : folder.toFile().listFiles()) {
        Files.delete(file.toPath());
      }
      Files.delete(folder);
    }
  }

  private static void report(String what, double seconds) {
    System.out.printf("%s: %.2f s%n", what, seconds);
  }

  /** Ends and weights are uniformly random, which leaves the search no structure to use. */
  private static Path writeRandomGraph(int edges, Path folder) throws IOException {
    Path file = folder.resolve(edges + ".csv");
    SplittableRandom random = new SplittableRandom(1);
    int nodes = edges / EDGES_PER_NODE;
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println("Source,Target,Weight");
      for (int edge = 0; edge < edges; edge++) {
        out.println(
            random.nextInt(nodes)
                + ","
                + random.nextInt(nodes)
                + ","
                + (1 + random.nextInt(edges)));
      }
    }
    return file;
  }

  /** Times a whole process with a heap of 3 GB. */
  private static double process(Class<?> main, String... args)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx3g",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(args));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    byte[] output = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      System.err.writeBytes(output);
      throw new IOException(main.getSimpleName() + " failed.");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static void measureAnswers(Path file) {
    long start = System.nanoTime();
    WeightedGraph graph = SearchBenchmark.read(file);
    double slowestStop = 0;
    double slowestInversion = 0;
    for (long delay : new long[] {0, 300, 700, 1500, 3000, 6000}) {
      Stopper stopper = new Stopper(Duration.ofMillis(delay));
      LayoutResult result =
          LayoutSearch.run(
              graph, LayoutOptions.defaults().withTime(Duration.ofMinutes(1)), stopper);
      long returned = System.nanoTime();
      result.inversion();
      slowestInversion = Math.max(slowestInversion, (System.nanoTime() - returned) / 1e9);
      slowestStop = Math.max(slowestStop, (returned - stopper.stopAt) / 1e9);
      if (delay == 0) {
        report(
            graph.edgeCount() + " edges: from the file to a first valid layout",
            (returned - start) / 1e9);
      }
    }
    report(graph.edgeCount() + " edges: slowest of six stops", slowestStop);
    report(graph.edgeCount() + " edges: slowest largest inversion", slowestInversion);
  }

  /** Presses Stop after a delay. */
  private static final class Stopper implements SearchListener {
    final long stopAt;

    Stopper(Duration delay) {
      stopAt = System.nanoTime() + delay.toNanos();
    }

    @Override
    public boolean cancelled() {
      return System.nanoTime() - stopAt >= 0;
    }
  }
}
