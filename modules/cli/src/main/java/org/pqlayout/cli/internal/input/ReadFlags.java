package org.pqlayout.cli.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.shared.NetworkFile;
import org.pqlayout.formats.shared.TypedOptions;
import org.pqlayout.formats.shared.graph6.Graph6Lines;
import org.pqlayout.formats.shared.input.InputFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The graph file of a subcommand, and the flags that settle what it leaves open about its form. */
public final class ReadFlags {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description =
          "A table (csv, tsv, xlsx, xls) or a graph file (gexf, graphml, gml, json, net, dl, gdf,"
              + " dot, mtx, vna, tgf, tlp, gephi, g6, s6), also in zip, gz or bz2; - for standard input.")
  private Path file;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A node table, for labels, lone nodes, groups and order columns.")
  private Path nodeTable;

  @Option(
      names = "--source-column",
      paramLabel = "NAME",
      description = "Column of first ends, or of the jobs' starts.")
  private String sourceColumn;

  @Option(
      names = "--target-column",
      paramLabel = "NAME",
      description = "Column of second ends, or of the jobs' ends or durations.")
  private String targetColumn;

  @Option(names = "--id-column", paramLabel = "NAME", description = "The node table's ids.")
  private String idColumn;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the table's first row names its columns.")
  private Answer header;

  @Option(
      names = "--table",
      paramLabel = "edges|schedule|matrix|adjacency",
      description = "What a row is: an edge, a job, a matrix row, or a node and its neighbours.")
  private ReadOptions.Table shape;

  @Option(names = "--inclusive-end", description = "A schedule's end date is the last day worked.")
  private boolean inclusiveEnd;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What separates cells: one character, tab or space.")
  private String separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of text that is not Unicode, such as windows-1251.")
  private String encoding;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet of edges.")
  private String sheet;

  @Option(names = "--entry", paramLabel = "NAME", description = "The file to read from a zip.")
  private String entry;

  @Option(
      names = "--format",
      paramLabel = "EXTENSION",
      description = "Read the file as if it had this extension.")
  private String format;

  private NetworkFile opened;
  private InputFile nodes;

  private enum Answer {
    YES,
    NO
  }

  /** Returns the graph file as the user typed it. */
  public Path file() {
    return file;
  }

  /** Returns each file that is read. */
  public List<Path> paths() {
    return nodeTable == null ? List.of(file) : List.of(file, nodeTable);
  }

  /** Returns the graph file's name without its folder, or "standard input". */
  public String name() {
    return opened().file().shortName();
  }

  /** Opens the file's graphs, if it is graph6, sparse6 or digraph6. The caller closes them. */
  public Optional<Graph6Lines> openGraph6() {
    return opened().openGraph6();
  }

  /** Standard input can be taken only once, so its copy is kept. */
  NetworkFile opened() {
    if (opened == null) {
      opened = open(file);
    }
    return opened;
  }

  /** Refuses bad flags and a missing node table, which would be no fault of any one graph. */
  void check() {
    options();
    nodes();
  }

  /** Prepares to read any graph file with these flags. */
  NetworkFile open(Path graph) {
    ReadOptions options = options();
    return new NetworkFile(
        graph.equals(nodeTable) ? nodes() : InputFile.ofArgument(graph), nodes(), options);
  }

  private InputFile nodes() {
    if (nodes == null && nodeTable != null) {
      nodes = InputFile.ofArgument(nodeTable);
    }
    return nodes;
  }

  private ReadOptions options() {
    return ReadOptions.defaults()
        .withFormat(format)
        .withEntry(entry)
        .withEncoding(encoding == null ? null : TypedOptions.encoding(encoding))
        .withSheet(sheet)
        .withSeparator(separator == null ? null : TypedOptions.separator(separator))
        .withHeader(header == null ? null : header == Answer.YES)
        .withTable(shape)
        .withInclusiveEnd(inclusiveEnd)
        .withSourceColumn(sourceColumn)
        .withTargetColumn(targetColumn)
        .withIdColumn(idColumn);
  }
}
