package org.pqlayout.cli.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.TestFolder;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.console.StatusLine;
import org.pqlayout.cli.internal.input.InputGraph;
import org.pqlayout.cli.internal.input.InputGraphs;

class SideBySideTest extends TestFolder {
  private final StringWriter err = new StringWriter();

  /** Runs two graphs on two threads, and returns the exit status. */
  private int run(Function<InputGraph, Throwable> work) throws IOException {
    Path file = write("two.g6", "Bw\nC~\n");
    Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err));
    Results results =
        new Results(null, Object::toString, new StatusLine(console.err(), false), console);
    new SideBySide(
            2,
            graph -> new Outcome(graph, null, work.apply(graph), List.of(), 0),
            results,
            () -> false)
        .run(new InputGraphs(input(file), List.of(file), null, LayoutSettings.defaults(), true));
    return results.conclude(false);
  }

  @Test
  void graphsThatRunOutOfMemoryTogetherAreTriedAgainAlone() throws IOException {
    Phaser together = new Phaser(2);
    AtomicInteger attempts = new AtomicInteger();
    AtomicInteger running = new AtomicInteger();
    List<Integer> runningInRetry = new CopyOnWriteArrayList<>();
    int status =
        run(
            graph -> {
              if (attempts.incrementAndGet() <= 2) {
                together.arriveAndAwaitAdvance();
                return new OutOfMemoryError();
              }
              runningInRetry.add(running.incrementAndGet());
              Thread.yield();
              running.decrementAndGet();
              return null;
            });
    assertEquals(0, status, err.toString());
    assertEquals(List.of(1, 1), runningInRetry);
  }

  @Test
  void graphThatIsTooLargeAloneFailsAlone() throws IOException {
    assertEquals(2, run(graph -> graph.number() == 1 ? new OutOfMemoryError() : null));
    assertHolds(err.toString(), "line 1: this input needs more", "2 graphs", "1 with an error");
  }

  @Test
  void ownFaultNamesItsGraphAndCostsNoOther() throws IOException {
    assertEquals(70, run(graph -> graph.number() == 1 ? new IllegalStateException("why") : null));
    assertHolds(err.toString(), "line 1: internal error", "why", "2 graphs", "1 with an error");
  }
}
