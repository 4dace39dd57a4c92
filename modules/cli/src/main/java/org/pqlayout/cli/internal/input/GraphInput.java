package org.pqlayout.cli.internal.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pqlayout.bridge.Merge;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.cli.internal.project.ProjectReader;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.graphs.Formats;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.table.Tables;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.UserException;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The graph file of a subcommand, with all the flags that say how to read it. */
public final class GraphInput {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description =
          "A table (csv, tsv, xlsx, xls) or a graph file (gexf, graphml, gml, net, dl, gdf, dot,"
              + " vna, tgf, tlp, gephi), also in zip, gz or bz2.")
  private Path file;

  @Option(names = "--heaviest-first", description = "Let the queues serve the heaviest edge first.")
  private boolean heaviestFirst;

  @Option(
      names = "--merge",
      paramLabel = "none|sum|min|max|mean",
      description = "Make one edge of all between the same two nodes. Default: none.")
  private Merge merge = Merge.NONE;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A node table, for labels, lone nodes and order columns.")
  private Path nodeTable;

  @Option(
      names = "--label-column",
      paramLabel = "NAME",
      description = "Node column that holds the labels. Default: Label, or else Name.")
  private String labelColumn;

  @Mixin private ReadOptions options = new ReadOptions();

  /** Returns the graph file. */
  public Path file() {
    return file;
  }

  /** Returns each file that is read. */
  public List<Path> files() {
    return nodeTable == null ? List.of(file) : List.of(file, nodeTable);
  }

  /** Returns the flags that settle how values are written. */
  public ReadOptions options() {
    return options;
  }

  /** Returns the lower-case extension of the file inside any archive, or that of --format. */
  public String extension() {
    Console silent = new Console(null, new PrintWriter(Writer.nullWriter()));
    return options.format() != null ? options.format() : open(silent, Source::extension);
  }

  /** Reads the file as text, for formats that are not a single graph. */
  public BufferedReader openText(Console console) {
    return open(
        console,
        source -> {
          try (Reader text = source.text()) {
            StringWriter whole = new StringWriter();
            text.transferTo(whole);
            return new BufferedReader(new StringReader(whole.toString()));
          }
        });
  }

  /** Reads the network, and refuses it if it is not clear which column holds the weights. */
  public Network read(Console console) {
    return read(console, true);
  }

  /** Reads the network; each edge weighs 1 if it is not clear which column holds the weights. */
  public Network readWithOptionalWeights(Console console) {
    return read(console, false);
  }

  private Network read(Console console, boolean needsWeights) {
    if (options.isUnweighted() && options.weightColumn() != null) {
      throw new UserException("--unweighted and --weight-column exclude each other; drop one");
    }
    RawNetwork raw = open(console, source -> readFiles(source, console));
    Column column =
        options.isUnweighted()
            ? null
            : WeightColumnChoice.choose(raw, options.weightColumn(), needsWeights, console);
    Weights weights =
        column == null ? Weights.allOne(raw) : Weights.read(raw, column, options, console);
    if (merge != Merge.NONE) {
      int before = weights.edges().length;
      weights = weights.merge(raw, merge);
      console.note(
          "merged "
              + Words.count(before, "edge")
              + " into "
              + Words.count(weights.edges().length, "edge"));
    }
    Network network =
        new Network(
            file.getFileName().toString(),
            raw,
            new Network.Weights(
                weights.column(), weights.kind(), weights.edges(), weights.values()),
            labels(raw),
            heaviestFirst);
    if (needsWeights) {
      warnIfTrivial(raw, network, column, console);
    }
    return network;
  }

  private RawNetwork readFiles(Source source, Console console) throws IOException {
    RawNetwork raw = new RawNetwork(source.name());
    int listed = 0;
    if (nodeTable != null) {
      listed =
          Source.read(
              nodeTable,
              null,
              options.encoding(),
              console,
              nodes -> {
                Tables.readNodes(nodes, options, raw);
                return raw.ids().size();
              });
    }
    Map<Column, List<String>> fromTable = new HashMap<>();
    for (Column column : raw.nodeColumns().all()) {
      fromTable.put(column, column.cells(listed));
    }
    Formats.read(source, options, raw, ProjectReader::read);
    // Where both files give a value, the node table's counts.
    fromTable.forEach(Column::overwrite);
    if (nodeTable != null) {
      compareWithNodeTable(raw, listed, console);
    }
    if (raw.edgeCount() == 0) {
      source.warn("it holds no edges");
    }
    return raw;
  }

  /** An id that stands in only one of the two files may be a slip. */
  private void compareWithNodeTable(RawNetwork raw, int listed, Console console) {
    List<String> unlisted = raw.ids().subList(listed, raw.ids().size());
    if (!unlisted.isEmpty()) {
      console.warn(nodeTable + " lacks these nodes: " + Words.list(unlisted, Words::quote));
    }
    List<String> lone = raw.loneNodes();
    if (!lone.isEmpty()) {
      console.note("these nodes have no edges: " + Words.list(lone, Words::quote));
    }
  }

  private <T> T open(Console console, Source.Reading<T> reading) {
    return Source.read(file, options.entry(), options.encoding(), console, reading);
  }

  private Column labels(RawNetwork raw) {
    Columns columns = raw.nodeColumns();
    if (labelColumn == null) {
      Column labels = columns.find(RawNetwork.LABEL);
      return labels == null || labels.isUnused() ? columns.find("name") : labels;
    }
    return raw.nodeColumn(labelColumn, "--label-column");
  }

  private static void warnIfTrivial(RawNetwork raw, Network network, Column used, Console console) {
    if (network.graph().edgeCount() > 1 && network.graph().distinctWeights() == 1) {
      List<Column> others = new ArrayList<>(WeightColumnChoice.candidates(raw));
      others.remove(used);
      console.warn(
          (used == null ? "the edges have no weights" : "all weights are equal")
              + ", so one page holds them in any order and means nothing"
              + (others.isEmpty() ? "" : "; try --weight-column with " + Columns.names(others)));
    }
  }
}
