package org.pqlayout.formats.shared.output;

import java.nio.file.Path;
import java.util.List;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;

/** Writes graphs, with or without a layout, in the formats that Gephi opens. */
public final class GraphFiles {
  /** The formats that can hold a graph without a layout. */
  public static final List<String> EXTENSIONS = List.of("gexf", "graphml", "csv");

  private GraphFiles() {}

  /** Refuses, before any work is done, a path that a graph cannot be written to. */
  public static void check(Path file) {
    if (!EXTENSIONS.contains(OutputFile.extension(file))) {
      throw new UserException("cannot write " + file + ": end its name in .gexf, .graphml or .csv");
    }
    OutputFile.check(file, List.of());
  }

  /** Writes a bare graph, whole or not at all. */
  public static void write(WeightedGraph graph, Path file) {
    check(file);
    write(Network.of(graph), null, file);
  }

  /** Writes a network with its attributes and a layout, which may be null. */
  public static void write(Network network, PqLayout layout, Path file) {
    Export export = new Export(network, layout);
    OutputFile.writeText(
        file,
        out -> {
          switch (OutputFile.extension(file)) {
            case "gexf":
              new GexfWriter(export, out).write();
              break;
            case "graphml":
              new GraphMlWriter(export, out).write();
              break;
            default:
              CsvWriter.write(export, out);
              break;
          }
        });
  }
}
