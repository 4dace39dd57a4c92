package org.pqlayout.cli.internal.theory;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.console.Interruption;
import org.pqlayout.cli.internal.flags.Seconds;
import org.pqlayout.cli.internal.input.GraphInput;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.BoundsTable;
import org.pqlayout.core.bounds.PqNumber;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.formats.shared.graph6.Graph6;
import org.pqlayout.formats.shared.graph6.Graph6Lines;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pqn recognize}: whether one page is enough, with the evidence and the bounds. */
@Command(
    name = "recognize",
    description = {
      "Tell whether a graph fits one page under all weights, and under its own.",
      "A yes names each component's family. A no names a forbidden minor, with weights that need"
          + " two pages. A graph6 list (.g6) gets one line for each graph.",
      "--exact goes on to pqn(G), the pages that the worst weights need."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  pqn recognize network.gexf --out evidence.json",
      "  pqn recognize graphs.g6",
      "  pqn recognize small.csv --exact --time 60"
    })
public final class RecognizeCommand implements Callable<Integer> {
  /** With --exact, the graph's own weights get one part in so many of the time at most. */
  private static final int OWN_WEIGHTS_SHARE = 4;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE.json",
      description = "Write the answers with all their evidence.")
  private Path output;

  @Option(
      names = "--exact",
      description = "Search for pqn(G) itself: for harder weights, and for layouts that serve all.")
  private boolean isExact;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Time for each graph's searches. Default: a fixed amount of work.")
  private Duration time;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the choices of --exact.")
  private long seed = 1;

  @Option(
      names = "--dimacs",
      paramLabel = "FILE",
      description =
          "Write a CNF formula that is unsatisfiable if the layouts of --exact serve all weights.")
  private Path dimacs;

  @Mixin private GraphInput input;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    if (output != null) {
      if (!OutputFile.extension(output).equals("json")) {
        throw new UserException("cannot write " + output + ": end its name in .json");
      }
      OutputFile.check(output, input.files().paths());
    }
    if (dimacs != null) {
      checkFormulaFile();
    }
    int status =
        input
            .files()
            .openGraph6()
            .map(lines -> answerList(lines, console))
            .orElseGet(() -> answerNetwork(console));
    if (output != null) {
      // Not on standard output, where a list has one line for each graph.
      console.note("wrote " + output);
    }
    return status;
  }

  private void checkFormulaFile() {
    if (!isExact) {
      throw new UserException("--dimacs writes the proof that --exact finds; add --exact");
    }
    if (output != null
        && dimacs.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
      throw new UserException("--out and --dimacs both name " + dimacs + "; choose another name");
    }
    OutputFile.check(dimacs, input.files().paths());
  }

  private int answerList(Graph6Lines lines, Console console) {
    List<Graph6> graphs;
    try (lines) {
      graphs = lines.readAll();
    }
    if (dimacs != null && graphs.size() > 1) {
      throw new UserException(
          "--dimacs takes one graph, and "
              + input.files().name()
              + " holds several; save its line as a file, or give --out for the layouts of all");
    }
    if (!isExact && output == null) {
      graphs.forEach(line -> console.out().println(RecognitionText.line(line.graph())));
      return 0;
    }
    try (Interruption interruption = new Interruption()) {
      BooleanSupplier stop =
          () -> interruption.isRequested() || output == null && console.isOutClosed();
      Stream<Graph6> wanted = graphs.stream().takeWhile(line -> !stop.getAsBoolean());
      Function<Graph6, PqNumber> answers = line -> answer(line, interruption::isRequested, console);
      if (output == null) {
        wanted.forEach(answers::apply);
      } else {
        OutputFile.writeText(
            output, out -> new RecognitionJson(out).writeList(wanted::iterator, answers));
      }
      if (interruption.isRequested()) {
        console.warn("stopped early; any graph after the last line has no answer");
      }
      return interruption.isRequested() ? Interruption.STATUS : 0;
    }
  }

  private PqNumber answer(Graph6 line, BooleanSupplier stop, Console console) {
    long start = System.nanoTime();
    WeightedGraph graph = line.graph();
    PqNumber number = narrowed(BoundsTable.of(graph), start, stop);
    console.out().println(isExact ? line.text() + " " + number : RecognitionText.line(graph));
    console.out().flush();
    writeFormula(number, console);
    return number;
  }

  private int answerNetwork(Console console) {
    Network network =
        input.readWithOptionalWeights(input.settings().withOrder(NodeOrder.OPTIMIZE), console);
    long start = System.nanoTime();
    Findings findings = examine(network, start);
    try (Interruption interruption = new Interruption()) {
      findings = findings.with(narrowed(findings.bounds(), start, interruption::isRequested));
      if (interruption.isRequested()) {
        console.warn("stopped early; these are the bounds so far");
      }
    }
    tell(findings, console);
    return 0;
  }

  private void tell(Findings findings, Console console) {
    RecognitionText.print(findings, isExact, console.out());
    if (output != null) {
      OutputFile.writeText(output, out -> new RecognitionJson(out).write(findings));
    }
    writeFormula(findings.number(), console);
  }

  /** What the given weights need, the worst ones need too, so their search raises both bounds. */
  private Findings examine(Network network, long start) {
    WeightedGraph graph = network.graph();
    Recognition recognition = Recognition.of(graph);
    if (!network.isWeighted()) {
      return new Findings(network, recognition, null, PqNumber.of(BoundsTable.of(graph)));
    }
    Duration share = time != null && isExact ? time.dividedBy(OWN_WEIGHTS_SHARE) : time;
    OnePageFit fit =
        time == null ? OnePageFit.decide(graph) : OnePageFit.decide(graph, share, () -> false);
    BoundsTable bounds = BoundsTable.of(graph, fit);
    if (bounds.lower(Quantity.GIVEN_WEIGHTS) < bounds.upper(Quantity.GIVEN_WEIGHTS)) {
      LayoutOptions options = LayoutOptions.defaults();
      LayoutResult result =
          LayoutSearch.run(graph, time == null ? options : options.withTime(rest(share, start)));
      if (fit.answer() == OnePageFit.Answer.UNDECIDED) {
        fit = OnePageFit.of(result, () -> true);
      }
      bounds = BoundsTable.of(result, fit);
    }
    return new Findings(network, recognition, fit, PqNumber.of(bounds));
  }

  private PqNumber narrowed(BoundsTable known, long start, BooleanSupplier stop) {
    if (!isExact) {
      return PqNumber.of(known);
    }
    return time == null
        ? PqNumber.search(known, seed, stop)
        : PqNumber.search(known, seed, rest(time, start), stop);
  }

  private static Duration rest(Duration allowed, long start) {
    return Duration.ofNanos(Math.max(0, allowed.toNanos() - (System.nanoTime() - start)));
  }

  private void writeFormula(PqNumber number, Console console) {
    if (dimacs == null) {
      return;
    }
    if (number.covers().isEmpty()) {
      console.warn(
          "did not write "
              + dimacs
              + ": the upper bound is a construction, so it needs no formula");
    } else {
      OutputFile.writeText(dimacs, number::writeDimacs);
      console.note(
          "wrote "
              + dimacs
              + "; a SAT solver confirms pqn(G) <= "
              + number.atMost()
              + " by UNSATISFIABLE");
    }
  }
}
