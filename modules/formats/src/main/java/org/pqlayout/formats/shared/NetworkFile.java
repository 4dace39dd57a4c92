package org.pqlayout.formats.shared;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.graphs.Formats;
import org.pqlayout.formats.internal.graphs.Graph6Files;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.table.Tables;
import org.pqlayout.formats.shared.graph6.Graph6;
import org.pqlayout.formats.shared.graph6.Graph6Lines;
import org.pqlayout.formats.shared.input.InputFile;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;

/** The one way from a file to columns of nodes and edges. */
public final class NetworkFile {
  private final InputFile file;
  private final InputFile nodeTable;
  private final ReadOptions options;

  public NetworkFile(InputFile file, InputFile nodeTable, ReadOptions options) {
    this.file = file;
    this.nodeTable = nodeTable;
    this.options = options;
  }

  public InputFile file() {
    return file;
  }

  /** Returns a table of more about the nodes, or null. */
  public InputFile nodeTable() {
    return nodeTable;
  }

  public ReadOptions options() {
    return options;
  }

  /** Reads a Gephi project, which takes Gephi. */
  public interface Projects {
    /** Adds the nodes and edges of a project, whose archive has been checked, to a network. */
    void read(Path project, RawNetwork network);
  }

  /**
   * Returns what the files state for a time. Of the settings, only those for dates and numbers
   * count.
   */
  public RawNetwork read(
      Span interval, LayoutSettings settings, Projects projects, Remarks remarks) {
    return open(remarks, source -> read(source, interval, settings, projects, remarks));
  }

  private RawNetwork read(
      Source source, Span interval, LayoutSettings settings, Projects projects, Remarks remarks)
      throws IOException {
    RawNetwork network = new RawNetwork(source.name());
    Source.Reading<?> project =
        archive -> {
          projects.read(ProjectArchive.checked(archive), network);
          return null;
        };
    fill(
        network,
        interval,
        settings,
        remarks,
        () -> Formats.read(source, options, network, project));
    if (network.edgeCount() == 0) {
      source.warn("it holds no edges");
    }
    return network;
  }

  /** Returns one of the graphs of {@link #openGraph6}, with what the node table says. */
  public RawNetwork read(Graph6 line, Span interval, LayoutSettings settings, Remarks remarks) {
    RawNetwork network = new RawNetwork(line.place());
    fill(network, interval, settings, remarks, () -> line.addTo(network));
    return network;
  }

  private interface Edges<E extends Exception> {
    void add() throws E;
  }

  private <E extends Exception> void fill(
      RawNetwork network, Span interval, LayoutSettings settings, Remarks remarks, Edges<E> edges)
      throws E {
    network.setInterval(interval);
    network.setSettings(settings);
    if (nodeTable != null) {
      Source.read(
          nodeTable,
          null,
          options.encoding().orElse(null),
          remarks,
          nodes -> {
            Tables.readNodes(nodes, options, network);
            return null;
          });
    }
    int listed = network.ids().size();
    Map<Column, Map<Integer, String>> fromTable = new HashMap<>();
    network
        .nodeColumns()
        .all()
        .forEach(column -> fromTable.put(column, filledCells(column, listed)));
    network.nodeColumns().forgetSpellings();
    edges.add();
    // Where both files give a value, the node table's counts.
    fromTable.forEach((column, cells) -> cells.forEach(column::set));
    if (nodeTable != null) {
      compareWithNodeTable(network, listed, remarks);
    }
    if (options.inclusiveEnd() && network.nodeColumns().find(Schedule.INSTANT) == null) {
      throw new UserException(
          network.name()
              + ": --inclusive-end is for a table of jobs, but this is read as a network; drop it, or say --table schedule");
    }
  }

  private static Map<Integer, String> filledCells(Column column, int rowCount) {
    return column
        .filledRows(rowCount)
        .filter(row -> !column.get(row).isEmpty())
        .boxed()
        .collect(Collectors.toMap(row -> row, column::get));
  }

  /** An id that stands in only one of the two files may be a slip. */
  private void compareWithNodeTable(RawNetwork network, int listed, Remarks remarks) {
    List<String> unlisted = network.ids().subList(listed, network.ids().size());
    if (!unlisted.isEmpty()) {
      remarks.warn(nodeTable.name() + " lacks these nodes: " + Words.list(unlisted, Words::quote));
    }
    List<String> lone = network.loneNodes();
    if (!lone.isEmpty()) {
      remarks.note("these nodes have no edges: " + Words.list(lone, Words::quote));
    }
  }

  /** Opens the file's graphs, if it is graph6, sparse6 or digraph6. The caller closes them. */
  public Optional<Graph6Lines> openGraph6() {
    return Graph6Files.open(file, options);
  }

  private <T> T open(Remarks remarks, Source.Reading<T> reading) {
    return Source.read(
        file, options.entry().orElse(null), options.encoding().orElse(null), remarks, reading);
  }
}
