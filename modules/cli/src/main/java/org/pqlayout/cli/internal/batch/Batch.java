package org.pqlayout.cli.internal.batch;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.console.StatusLine;
import org.pqlayout.cli.internal.input.InputGraph;
import org.pqlayout.cli.internal.input.InputGraphs;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.weights.shared.Network;

/** The graphs and the outputs of one command line, and the run of a {@link Job} over them. */
public final class Batch implements AutoCloseable {
  /** What the user is told of a search that was interrupted. */
  public static final String STOPPED_EARLY = "stopped early; this is the best layout so far";

  private static final double NANOS_PER_SECOND = 1e9;

  private final ManyFlags flags;
  private final LayoutSettings settings;
  private final InputGraphs graphs;
  private final Outputs outputs;
  private final boolean isSingle;

  /** Once a run has begun, its reading thread owns the graphs: it may wait on a pipe for ever. */
  private boolean hasRun;

  /**
   * Checks the paths, and reads as far as it must to tell one graph from many.
   *
   * @param needsWeights whether to refuse a graph if it is not clear which column holds them
   */
  public Batch(ManyFlags flags, List<Path> out, LayoutSettings settings, boolean needsWeights) {
    this.flags = flags;
    this.settings = settings;
    outputs = new Outputs(out, flags.paths(), flags.summary);
    outputs.check();
    if (flags.summary != null) {
      Summary.check(flags.summary, flags.paths());
    }
    List<Path> files = flags.graphFiles();
    graphs = new InputGraphs(flags.input, files, flags.splitColumn, settings, needsWeights);
    boolean hasPatterns = out.stream().anyMatch(Outputs::isPattern);
    boolean isTableOnly = flags.summary != null && out.isEmpty();
    try {
      boolean mayBeMany =
          hasPatterns
              || isTableOnly
              || files.size() > 1
              || flags.splitColumn != null
              || graphs.areSeveral();
      if (mayBeMany) {
        outputs.requirePatterns();
      }
      isSingle = !mayBeMany && flags.summary == null;
    } catch (RuntimeException refusal) {
      graphs.close();
      throw refusal;
    }
  }

  /** Tells whether there is one graph and no table, so that the full report is due. */
  public boolean isSingle() {
    return isSingle;
  }

  /** Reads the single graph. */
  public Network only(Console console) {
    return graphs.next(console).reader().apply(console);
  }

  /** Returns the files to write. */
  public Outputs outputs() {
    return outputs;
  }

  /** Runs a job on every graph until it is interrupted, and returns the exit status. */
  public int run(Job job, BooleanSupplier isInterrupted, Console console) {
    StatusLine line = new StatusLine(console.err(), flags.progress());
    try (Summary summary =
        flags.summary == null
            ? null
            : new Summary(flags.summary, settings.rule(), job.columns(), console)) {
      Results results = new Results(summary, job::answer, line, console);
      BooleanSupplier stop = () -> isInterrupted.getAsBoolean() || results.areUnwanted();
      int threads =
          settings.threads() > 0 ? settings.threads() : Runtime.getRuntime().availableProcessors();
      hasRun = true;
      new SideBySide(threads, graph -> attempt(job, graph, stop), results, stop).run(graphs);
      return results.conclude(isInterrupted.getAsBoolean());
    }
  }

  private Outcome attempt(Job job, InputGraph graph, BooleanSupplier stop) {
    long start = System.nanoTime();
    StringWriter said = new StringWriter();
    Console console = new Console(null, new PrintWriter(said));
    LayoutResult result = null;
    Throwable fault = null;
    try {
      Network network = graph.reader().apply(console);
      LayoutResult found = job.search(network, stop, console);
      result = found;
      if (stop.getAsBoolean() && !found.isOptimal()) {
        console.warn(STOPPED_EARLY);
      }
      outputs.write(graph.name(), file -> job.write(network, found, file, console));
    } catch (RuntimeException | Error thrown) {
      fault = thrown;
    }
    double seconds = (System.nanoTime() - start) / NANOS_PER_SECOND;
    return new Outcome(graph, result, fault, said.toString().lines().toList(), seconds);
  }

  @Override
  public void close() {
    if (!hasRun) {
      graphs.close();
    }
  }
}
