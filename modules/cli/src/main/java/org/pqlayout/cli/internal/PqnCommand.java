package org.pqlayout.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.pqlayout.cli.internal.console.Failure;
import org.pqlayout.cli.internal.layout.LayoutCommand;
import org.pqlayout.cli.internal.layoutfile.VerifyCommand;
import org.pqlayout.cli.internal.theory.GenerateCommand;
import org.pqlayout.cli.internal.theory.RecognizeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the subcommand, and turns each failure into one line and an exit status. */
@Command(
    name = "pqn",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = PqnCommand.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    subcommands = {
      LayoutCommand.class,
      VerifyCommand.class,
      RecognizeCommand.class,
      GenerateCommand.class,
      CommandLine.HelpCommand.class,
    },
    description = {
      "Priority-queue layouts of weighted graphs: puts the nodes on a line and splits the edges"
          + " into as few pages as it can, so that each page works as a priority queue."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  pqn layout edges.csv --out arcs.svg",
      "  pqn layout network.gexf --time 60 --out layout.json --out arcs.html",
      "  pqn verify layout.json",
      "  pqn recognize network.gml",
      "  pqn layout --help",
      "",
      "Exit status: 0 done, 1 a check answered \"invalid\", 2 bad usage, bad input or failed output,",
      "3 verify --strict could not confirm a claim, 130 a run over many graphs was stopped."
    })
public final class PqnCommand {
  private PqnCommand() {}

  /** Runs a command line and returns its exit status. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine command =
        new CommandLine(new PqnCommand())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((fault, arguments) -> reportUsage(fault, err))
            .setExecutionExceptionHandler((fault, line, parsed) -> Failure.of(fault).report(err));
    try {
      if (args.length == 0) {
        command.usage(err);
        return Failure.BAD_USAGE_OR_INPUT;
      }
      int status = command.execute(args);
      // A PrintWriter swallows its failures until it is asked.
      if (out.checkError()) {
        int refusal =
            refuse("standard output could not be written; check that its disk has room", err);
        return status == 0 ? refusal : status;
      }
      return status;
    } catch (OutOfMemoryError fault) {
      return Failure.of(fault).report(err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int reportUsage(ParameterException fault, PrintWriter err) {
    String name = fault.getCommandLine().getCommandSpec().qualifiedName();
    String advice = "see " + name + " --help";
    if (fault instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      advice = "did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
    }
    return refuse(fault.getMessage() + "; " + advice, err);
  }

  private static int refuse(String message, PrintWriter err) {
    return Failure.refusal(message).report(err);
  }

  /** Reads the version that the build wrote. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream stream = PqnCommand.class.getResourceAsStream("version.txt")) {
        return new String[] {new String(stream.readAllBytes(), StandardCharsets.UTF_8).strip()};
      }
    }
  }
}
