package org.pqlayout.cli.internal.project;

import java.awt.Color;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Archive;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.formats.shared.Toolkits;
import org.pqlayout.formats.shared.Values;
import org.pqlayout.weights.shared.Remarks;
import org.pqlayout.weights.shared.UserException;
import org.pqlayout.weights.shared.columns.Cells;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads the open workspace of a Gephi project, with the Toolkit and through the bridge. */
public final class ProjectReader {
  private static final String DECLARATION_START = "<!D";

  private ProjectReader() {}

  /** Adds the nodes and edges of a project to a network. */
  public static void readColumns(Path project, RawNetwork network, Remarks remarks) {
    Source.read(
        project,
        null,
        null,
        remarks,
        file -> {
          read(file, new ReadOptions(), network);
          return null;
        });
  }

  public static void read(Source file, ReadOptions options, RawNetwork network) throws IOException {
    Path project = file.asFile();
    check(file, project);
    Toolkits.silenceLogs();
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    try {
      GraphSnapshot snapshot = GraphSnapshot.read(open(file, project, projects), settings(options));
      snapshot.warnings().forEach(file::warn);
      if (!options.isUnweighted()) {
        file.note("the weights come from " + Words.quote(snapshot.weightColumn()));
      }
      copyNodes(snapshot, network);
      copyEdges(snapshot, network);
    } catch (BadInputException fault) {
      throw file.error(ReadOptions.explain(fault));
    } finally {
      projects.closeCurrentProject();
    }
  }

  /** Gephi unpacks without a limit and lets XML open other files, so both are ruled out first. */
  private static void check(Source file, Path project) throws IOException {
    try (Archive archive = new Archive(project, file.name())) {
      archive.checkAll();
      if (!archive.has("Project_xml")) {
        throw file.error("not a project of Gephi 0.9 or later; export it from Gephi as GEXF");
      }
      for (String entry : archive.names()) {
        if (entry.endsWith("_xml") && declaresDoctype(archive, entry)) {
          throw file.error("it holds an XML DOCTYPE, which Gephi never writes; save it again");
        }
      }
    }
  }

  /** Looks at printable ASCII only, because Gephi drops control characters before it parses. */
  private static boolean declaresDoctype(Archive archive, String entry) throws IOException {
    int matched = 0;
    try (InputStream bytes = new BufferedInputStream(archive.open(entry))) {
      for (int c = bytes.read(); c >= 0 && matched < DECLARATION_START.length(); c = bytes.read()) {
        if (c > ' ' && c <= '~') {
          matched = c == DECLARATION_START.charAt(matched) ? matched + 1 : c == '<' ? 1 : 0;
        }
      }
    }
    return matched == DECLARATION_START.length();
  }

  private static GraphModel open(Source file, Path project, ProjectController projects) {
    try {
      projects.openProject(project.toFile());
      Workspace workspace = Objects.requireNonNull(projects.getCurrentWorkspace());
      return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    } catch (RuntimeException fault) {
      throw new UserException(
          file.name() + " is damaged, empty or from a later Gephi; export it as GEXF", fault);
    }
  }

  private static LayoutSettings settings(ReadOptions options) {
    LayoutSettings settings =
        LayoutSettings.defaults()
            .withWeightColumn(options.weightColumn())
            .withDecimalMark(options.decimalMark())
            .withDateOrder(options.dateOrder());
    if (options.skipsMissingWeights()) {
      return settings.withEmptyWeights(EmptyWeights.LEAVE_OUT);
    }
    String typed = options.isUnweighted() ? "1" : options.defaultWeight();
    return typed == null
        ? settings
        : settings.withDefaultWeight(Values.parseOne(typed, "--missing-weight", options).value(0));
  }

  private static void copyNodes(GraphSnapshot snapshot, RawNetwork network) {
    for (int index = 0; index < snapshot.graph().nodeCount(); index++) {
      Node node = snapshot.node(index);
      int copy = network.node(snapshot.graph().id(index));
      copyAttributes(node, network.nodeColumns(), copy);
      network.looks().nodeColors().put(copy, visible(node.getColor()));
      network.looks().nodeSizes().put(copy, node.size() > 0 ? node.size() : null);
    }
  }

  private static void copyEdges(GraphSnapshot snapshot, RawNetwork network) {
    WeightedGraph graph = snapshot.graph();
    Column weights = network.edgeColumns().named(snapshot.weightColumn());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int source = network.node(graph.id(graph.source(edge)));
      int target = network.node(graph.id(graph.target(edge)));
      int copy = network.addEdge(source, target, snapshot.isDirected(edge), 0);
      copyAttributes(snapshot.edge(edge), network.edgeColumns(), copy);
      weights.set(copy, Cells.text(snapshot.weight(edge)));
      network.looks().edgeColors().put(copy, visible(snapshot.edge(edge).getColor()));
    }
    network.settleWeights(weights);
  }

  /** Gephi marks an edge without a colour of its own as fully transparent. */
  private static Color visible(Color color) {
    return color.getAlpha() == 0 ? null : color;
  }

  private static void copyAttributes(Element element, Columns to, int row) {
    for (var column : element.getTable().toArray()) {
      Object value =
          column.isDynamic() || column.isReadOnly() ? null : element.getAttribute(column);
      if (value != null && !column.isArray()) {
        to.named(column.getTitle()).set(row, value.toString());
      }
    }
  }
}
