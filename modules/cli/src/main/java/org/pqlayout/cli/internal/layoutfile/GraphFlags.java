package org.pqlayout.cli.internal.layoutfile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.cli.internal.input.GraphInput;
import org.pqlayout.core.PageRule;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --graph} and the reading flags, for a subcommand whose parameter is not the graph. */
final class GraphFlags {
  /** The name under which the subcommand mixes these flags in. */
  static final String NAME = "graph";

  private static final String INPUT = "input";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description =
          "Also check that the layout file holds exactly this graph's edges. The flags below say"
              + " how to read it.")
  private Path file;

  @Mixin(name = INPUT)
  private GraphInput input;

  /** Takes the parameter GRAPH, which comes with the reading flags, off the command line. */
  static final class WithoutParameter implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return command.remove(parameter(command));
    }
  }

  /** Returns the files that will be read, and refuses reading flags without a graph. */
  List<Path> paths() {
    if (file != null) {
      parameter(command).setValue(file);
      return input.files().paths();
    }
    for (OptionSpec flag : readingFlags(command).options()) {
      if (command.commandLine().getParseResult().hasMatchedOption(flag.longestName())) {
        throw new UserException(
            flag.longestName() + " goes with --graph FILE; give that, or drop it");
      }
    }
    return List.of();
  }

  /** Reads the graph, if there is one, as it was read for a layout under this rule. */
  Optional<Network> read(PageRule rule, Remarks remarks) {
    return paths().isEmpty()
        ? Optional.empty()
        : Optional.of(
            input.read(input.settings().withOrder(NodeOrder.INPUT).withRule(rule), remarks));
  }

  private static PositionalParamSpec parameter(CommandSpec command) {
    return readingFlags(command).positionalParameters().get(0);
  }

  private static CommandSpec readingFlags(CommandSpec command) {
    return command.mixins().get(NAME).mixins().get(INPUT);
  }
}
