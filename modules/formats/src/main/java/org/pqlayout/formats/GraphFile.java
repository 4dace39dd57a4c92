package org.pqlayout.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.formats.shared.NetworkFile;
import org.pqlayout.formats.shared.input.InputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;

/** A graph read from any file that the command reads, except a Gephi project. Immutable. */
public final class GraphFile {
  private final Network network;

  private GraphFile(Network network) {
    this.network = network;
  }

  /** Reads a file with the default settings. */
  public static GraphFile read(Path file) {
    return read(file, LayoutSettings.defaults());
  }

  /**
   * Reads a file by the same rules as the command.
   *
   * @throws BadInputException if it cannot be read with these settings
   */
  public static GraphFile read(Path file, LayoutSettings settings) {
    return read(file, settings, ReadOptions.defaults());
  }

  /**
   * Reads a file whose form the options settle, such as its header or its columns of ends.
   *
   * @throws BadInputException if it cannot be read with these settings and options
   */
  public static GraphFile read(Path file, LayoutSettings settings, ReadOptions options) {
    List<Remark> said = new ArrayList<>();
    try {
      InputFile input = InputFile.of(file);
      RawNetwork raw =
          new NetworkFile(input, options.nodes().map(InputFile::of).orElse(null), options)
              .read(Span.ALWAYS, settings, GraphFile::refuseProject, Remarks.into(said));
      NetworkReader reader =
          new NetworkReader(raw, settings).named(input.shortName()).remarking(said);
      options.labelColumn().ifPresent(reader::labelledBy);
      return new GraphFile(reader.read());
    } catch (UserException fault) {
      throw new BadInputException(fault.getMessage()).causedBy(fault);
    }
  }

  private static void refuseProject(Path project, RawNetwork network) {
    throw new BadInputException(
        network.name() + " is a Gephi project; open it with the Gephi Toolkit.");
  }

  /** Returns the graph as the queues see it: with heaviest first, its weights are negated. */
  public WeightedGraph graph() {
    return network.graph();
  }

  /** Returns the settings in the core's terms, for {@link LayoutSearch}. */
  public LayoutOptions options() {
    return network.options();
  }

  /** Returns plain sentences on what may make the answer useless, such as equal weights. */
  public List<String> warnings() {
    return network.sentences(true);
  }

  /** Returns plain sentences on the choices that were made in reading the file. */
  public List<String> notes() {
    return network.sentences(false);
  }

  /** Returns a result for this graph with the file's labels, colours and notes, ready to draw. */
  public Diagram diagram(LayoutResult result) {
    return Diagrams.of(network, result);
  }
}
