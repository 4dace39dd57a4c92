package org.pqlayout.cli.internal.layoutfile;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.cli.internal.Seconds;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.report.Figure;
import org.pqlayout.formats.shared.layoutfile.Claims;
import org.pqlayout.formats.shared.layoutfile.LayoutFileReader;
import org.pqlayout.formats.shared.output.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pqn verify}: checks each claim of a layout file from the file alone. */
@Command(
    name = "verify",
    description = "Check a layout file: its pages, its inversion and the proof of its lower bound.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  pqn verify layout.json",
      "  pqn verify layout.json --time 600 --dimacs bound.cnf",
      "",
      "Exit status: 0 valid, 1 invalid, 2 bad usage or not a layout file."
    })
public final class VerifyCommand implements Callable<Integer> {
  private static final int INVALID = 1;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LAYOUT.json", description = "A file from pqn layout --out FILE.json.")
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

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    if (dimacs != null) {
      OutputFile.check(dimacs, List.of(file));
    }
    Claims claims = LayoutFileReader.read(file, console);
    try {
      LayoutResult result = claims.check();
      if (dimacs != null) {
        OutputFile.writeText(dimacs, out -> LowerBoundProof.writeDimacs(result, out));
        console.note("wrote " + dimacs + "; a SAT solver confirms the bound by UNSATISFIABLE");
      }
      report(claims, result, prove(result), console.out());
      return 0;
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
              + Words.count(result.lowerBound(), "page")
              + " that \"lowerBound\" claims.");
    }
    return verdict == LowerBoundProof.Verdict.PROVEN;
  }

  private static void report(
      Claims claims, LayoutResult result, boolean isProven, PrintWriter out) {
    out.println(
        "valid: "
            + (isProven
                ? result.summary()
                : Words.count(result.pages(), "page") + "; the lower bound is not confirmed"));
    int largest = result.inversion().length;
    String witness =
        (result.counting().isPresent() ? "a count of " : "the witness of ")
            + Words.count(result.witness().length, "edge");
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(Figure.Kind.PAGES, result.pages(), "no page holds two edges that conflict"));
    figures.add(
        new Figure(
            Figure.Kind.LOWER_BOUND,
            result.lowerBound(),
            isProven
                ? "proven again from " + witness + ", " + Figure.scope(result)
                : "could not be proven again in time; give a longer --time, or use --dimacs"));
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
    if (result.shuffles().isPresent()) {
      out.println("The shuffles are not checked: the file holds only their page counts.");
    }
  }
}
