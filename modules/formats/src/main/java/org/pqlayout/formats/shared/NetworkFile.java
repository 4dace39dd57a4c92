package org.pqlayout.formats.shared;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.graphs.Formats;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.table.Tables;
import org.pqlayout.weights.shared.Remarks;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;

/**
 * The one way from a file to columns of nodes and edges.
 *
 * @param nodeTable a table of more about the nodes, or null
 */
public record NetworkFile(InputFile file, InputFile nodeTable, FileOptions options) {
  /** Reads a Gephi project, which takes Gephi. */
  public interface Projects {
    /** Adds the nodes and edges of a project, whose archive has been checked, to a network. */
    void read(Path project, RawNetwork network);
  }

  /** Returns what the files state for a time. It applies no rule about weights. */
  public RawNetwork read(Span interval, Projects projects, Remarks remarks) {
    return open(remarks, source -> read(source, interval, projects, remarks));
  }

  private RawNetwork read(Source source, Span interval, Projects projects, Remarks remarks)
      throws IOException {
    RawNetwork network = new RawNetwork(source.name());
    network.setInterval(interval);
    if (nodeTable != null) {
      Source.read(
          nodeTable,
          null,
          options.encoding(),
          remarks,
          nodes -> {
            Tables.readNodes(nodes, options, network);
            return null;
          });
    }
    int listed = network.ids().size();
    Map<Column, List<String>> fromTable = new HashMap<>();
    network.nodeColumns().all().forEach(column -> fromTable.put(column, column.cells(listed)));
    Formats.read(
        source,
        options,
        network,
        project -> {
          projects.read(ProjectArchive.checked(project), network);
          return null;
        });
    // Where both files give a value, the node table's counts.
    fromTable.forEach(Column::overwrite);
    if (nodeTable != null) {
      compareWithNodeTable(network, listed, remarks);
    }
    if (network.edgeCount() == 0) {
      source.warn("it holds no edges");
    }
    return network;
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

  /** Returns the format as a lower-case extension, such as "csv" or "g6". */
  public String extension(Remarks remarks) {
    return options.format() != null ? options.format() : open(remarks, Source::extension);
  }

  /** Returns the whole text, for formats that are not a single graph. */
  public String text(Remarks remarks) {
    return open(
        remarks,
        source -> {
          try (Reader text = source.text()) {
            StringWriter whole = new StringWriter();
            text.transferTo(whole);
            return whole.toString();
          }
        });
  }

  private <T> T open(Remarks remarks, Source.Reading<T> reading) {
    return Source.read(file, options.entry(), options.encoding(), remarks, reading);
  }
}
