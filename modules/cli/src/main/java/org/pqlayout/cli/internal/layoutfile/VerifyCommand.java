package org.pqlayout.cli.internal.layoutfile;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.flags.Seconds;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.report.Figure;
import org.pqlayout.formats.shared.layoutfile.Claims;
import org.pqlayout.formats.shared.layoutfile.LayoutFileReader;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pqn verify}: checks each claim of a layout file from the file alone. */
@Command(
    name = "verify",
    description = "Check a layout file: its pages, its inversion and the proof of its lower bound.",
    modelTransformer = GraphFlags.WithoutParameter.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  pqn verify layout.json",
      "  pqn verify layout.json --time 600 --dimacs bound.cnf",
      "  pqn verify layout.json --strict --graph edges.csv",
      "",
      "Exit status: 0 valid or not confirmed, 1 invalid, 2 bad usage or not a layout file,",
      "3 not confirmed with --strict."
    })
public final class VerifyCommand implements Callable<Integer> {
  private static final int INVALID = 1;
  private static final int NOT_CONFIRMED = 3;

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "LAYOUT.json",
      description = "A file from pqn layout --out FILE.json.")
  private Path file;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      defaultValue = "20",
      description = "Time for proving the lower bound again. Default: ${DEFAULT-VALUE}.")
  private Duration time;

  @Option(
      names = "--dimacs",
      paramLabel = "FILE",
      description = "Write a formula that is unsatisfiable exactly if the witness needs its pages.")
  private Path dimacs;

  @Option(
      names = "--strict",
      description = "Exit with 3 if the lower bound can be neither confirmed nor refuted.")
  private boolean strict;

  @Mixin(name = GraphFlags.NAME)
  private GraphFlags graph;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    List<Path> inputs = new ArrayList<>(graph.paths());
    inputs.add(file);
    if (dimacs != null) {
      OutputFile.check(dimacs, inputs);
    }
    Claims claims = LayoutFileReader.read(file, console);
    Optional<Network> network = graph.read(claims.rule(), console);
    try {
      LayoutResult result = claims.check();
      if (network.isPresent()) {
        claims.checkEdgesOf(network.get());
      }
      if (dimacs != null) {
        OutputFile.writeText(dimacs, out -> LowerBoundProof.writeDimacs(result, out));
        console.note("wrote " + dimacs + "; a SAT solver confirms the bound by UNSATISFIABLE");
      }
      boolean isProven = prove(result);
      report(claims, result, isProven, console.out());
      network.map(read -> match(claims, read)).ifPresent(console.out()::println);
      return isProven || !strict ? 0 : NOT_CONFIRMED;
    } catch (Claims.FalseClaim fault) {
      console.out().println("invalid: " + Words.printable(fault.getMessage()));
      return INVALID;
    }
  }

  private boolean prove(LayoutResult result) throws Claims.FalseClaim {
    LowerBoundProof.Verdict verdict = LowerBoundProof.check(result, time);
    if (verdict == LowerBoundProof.Verdict.REFUTED) {
      throw new Claims.FalseClaim(
          "The pages are sound, but the "
              + (result.counting().isPresent()
                  ? "count does not prove the "
                  : "witness does not need the ")
              + PageWords.pages(result.layout().rule(), result.lowerBound())
              + " that \"lowerBound\" claims.");
    }
    return verdict == LowerBoundProof.Verdict.PROVEN;
  }

  private static String soundness(PageRule rule) {
    return switch (rule) {
      case PRIORITY -> "no page holds two edges that conflict";
      case STACK -> "no stack holds two edges that cross";
      case QUEUE -> "no queue holds two edges that nest";
    };
  }

  private static String match(Claims claims, Network network) {
    String served = claims.isHeaviestFirst() ? ", heaviest first" : ", lightest first";
    return "The file holds exactly the "
        + Words.count(network.graph().edgeCount(), "edge")
        + " of "
        + Words.printable(network.name())
        + (claims.rule() == PageRule.PRIORITY ? served : "")
        + ".";
  }

  /** Says why a bound is still open, and names only the remedies that apply to it. */
  private String whyOpen(LayoutResult result) {
    boolean hasFormula = LowerBoundProof.canWriteDimacs(result);
    String solver = dimacs == null ? "use --dimacs" : "give the formula to a SAT solver";
    if (LowerBoundProof.canCheck(result)) {
      return "could not be proven again in time; give a longer --time"
          + (hasFormula ? ", or " + solver : "");
    }
    return hasFormula
        ? "its evidence is too large for the built-in proofs; " + solver
        : "its evidence is too large for the built-in proofs and for a formula; to get a bound that can be checked, run pqn layout again";
  }

  private void report(Claims claims, LayoutResult result, boolean isProven, PrintWriter out) {
    out.println(
        isProven
            ? "valid: " + result.summary()
            : "not confirmed: the lower bound of "
                + PageWords.pages(result.layout().rule(), result.lowerBound())
                + " could be neither proven nor refuted; the pages themselves are sound");
    int largest = result.inversion().length;
    String witness =
        (result.counting().isPresent() ? "a count of " : "the witness of ")
            + Words.count(result.witness().length, "edge");
    OptionalInt capacity = result.layout().capacity();
    String load = capacity.isPresent() ? ", or more than " + capacity.getAsInt() + " at once" : "";
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(Figure.Kind.PAGES, result.pages(), soundness(result.layout().rule()) + load));
    figures.add(
        new Figure(
            Figure.Kind.LOWER_BOUND,
            result.lowerBound(),
            isProven
                ? "proven again from " + witness + ", " + Figure.scope(result)
                : whyOpen(result)));
    figures.add(
        new Figure(
            Figure.Kind.INVERSION,
            largest,
            claims.inversion.length == largest
                ? "the file's inversion holds, and this node order has none larger"
                : "the file's inversion holds, but has only "
                    + Words.count(claims.inversion.length, "edge")));
    if (result.layout().leftOutCount() > 0) {
      figures.add(
          new Figure(
              Figure.Kind.LEFT_OUT,
              result.layout().leftOutCount(),
              "edges on no page; the figures above speak of the others"));
    }
    figures.forEach(figure -> out.println(figure.line()));
    if (isProven) {
      LowerBoundProof.reason(result).map(Words::printable).ifPresent(out::println);
    }
    if (!result.comparedRules().isEmpty()) {
      out.println("The compared rules are not checked: the file holds only their counts.");
    }
    if (result.shuffles().isPresent()) {
      out.println("The shuffles are not checked: the file holds only their page counts.");
    }
  }
}
