package org.pqlayout.cli.internal.layout;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.batch.Batch;
import org.pqlayout.cli.internal.batch.ManyFlags;
import org.pqlayout.cli.internal.batch.Outputs;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.console.Interruption;
import org.pqlayout.cli.internal.console.StatusLine;
import org.pqlayout.cli.internal.flags.SettingFlags;
import org.pqlayout.cli.internal.picture.PictureFlags;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.report.Report;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.settings.Flag;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pqn layout}: reads graphs, searches, prints the answers and writes the files. */
@Command(
    name = "layout",
    description = "Find a layout with few pages, and a lower bound with its proof.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  pqn layout edges.csv --out arcs.svg",
      "  pqn layout network.gexf --time 60 --out layout.json --out network.gephi",
      "  pqn layout flights.xlsx --weight-column passengers --heaviest-first --merge sum",
      "  pqn layout edges.csv --max-pages 4 --nodes nodes.csv --group-by region --out arcs.html",
      "  pqn layout games.csv --split-by season --summary seasons.csv --out \"{name}.svg\"",
      "  geng -c 8 | pqn layout - --rule stack --summary -"
    })
public final class LayoutCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Write json, svg, png, pdf, tex, html, gexf, graphml, csv or gephi, by the extension."
              + " Repeat it for more files. With many graphs, put {name} in it.")
  private List<Path> outputs = new ArrayList<>();

  @Mixin private SettingFlags search = new SettingFlags(Flag.Use.SEARCH);

  @Option(
      names = "--stats",
      description = "Show each search method's share of the work, and what it gained.")
  private boolean stats;

  @Mixin private ManyFlags many;

  @Mixin private PictureFlags pictures;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    LayoutSettings settings = search.apply(many.settings());
    checkOutputs();
    LayoutJob job = new LayoutJob(settings, pictures, stats);
    try (Batch batch = new Batch(many, outputs, settings, true)) {
      if (batch.isSingle()) {
        layOutSingle(batch.only(console), job, batch.outputs(), console);
        return 0;
      }
      try (Interruption interruption = new Interruption()) {
        return batch.run(job, interruption::isRequested, console);
      }
    }
  }

  private void layOutSingle(Network network, LayoutJob job, Outputs files, Console console) {
    try (Interruption interruption = new Interruption()) {
      StatusLine line = new StatusLine(console.err(), many.progress());
      LayoutResult result =
          job.search(
              network,
              network.options(),
              new ProgressLine(line, interruption::isRequested),
              console);
      if (interruption.isRequested()) {
        console.note(Batch.STOPPED_EARLY);
      }
      print(new Report(Diagrams.of(network, result), UnaryOperator.identity()), console.out());
      files.write(
          "",
          file -> {
            job.write(network, result, file, console);
            console.out().println("Wrote " + Words.printable(file.toString()));
          });
    }
  }

  private void checkOutputs() {
    List<String> known = new ArrayList<>(List.of("json", "gephi"));
    known.addAll(PictureFlags.EXTENSIONS);
    known.addAll(GraphFiles.EXTENSIONS);
    pictures.check();
    for (Path file : outputs) {
      if (!known.contains(OutputFile.extension(file))) {
        throw new UserException(
            "cannot write " + file + ": end its name in one of ." + String.join(", .", known));
      }
    }
  }

  private static void print(Report report, PrintWriter out) {
    out.println(report.answer());
    report.figures().forEach(figure -> out.println(figure.line()));
    report.brief().forEach(sentence -> out.println(Words.printable(sentence)));
  }
}
