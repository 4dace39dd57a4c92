package org.pqlayout.importer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.shared.NewGraph;
import org.pqlayout.formats.shared.NetworkFile;
import org.pqlayout.formats.shared.input.InputFile;
import org.pqlayout.formats.shared.output.Export;
import org.pqlayout.weights.shared.ColumnNames;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;

/** A file that the command's readers have read, ready to become a workspace. */
public final class FileImport {
  private static final double NODE_SPACING = 60;
  private static final double SMALLEST_RADIUS = 400;

  /** The Overview overwrites coordinates not far beyond this. */
  private static final double LARGEST_RADIUS = 20_000;

  private final Network network;

  /** The network whose weights become Gephi's Weight. */
  private final Network stored;

  private FileImport(Network network, Network stored) {
    this.network = network;
    this.stored = stored;
  }

  /**
   * Reads a file, with answers by the command's flags.
   *
   * @throws BadInputException if it cannot be read, or needs another answer
   */
  public static FileImport read(Path file, Map<String, String> answersByFlag) {
    Answers answers = new Answers(answersByFlag);
    LayoutSettings settings = answers.settings();
    List<Remark> said = new ArrayList<>();
    RawNetwork raw;
    try {
      InputFile input =
          new InputFile(InputFile.of(file).path(), String.valueOf(file.getFileName()));
      InputFile nodes =
          answers.to(Choice.NODES).map(file::resolveSibling).map(InputFile::of).orElse(null);
      raw =
          new NetworkFile(input, nodes, answers.options())
              .read(Span.ALWAYS, settings, FileImport::refuseProject, Remarks.into(said));
    } catch (UserException fault) {
      throw new BadInputException(fault.getMessage()).causedBy(fault);
    }
    NetworkReader reader = new NetworkReader(raw, settings).remarking(said);
    Network network =
        (answers.to(Choice.UNWEIGHTED).isPresent() ? reader.weighedBy(null) : reader).read();
    // Where the Layout finds the priorities by itself, they stay in their column alone, to be
    // edited.
    boolean findsPriorities =
        network.schedule().isPresent()
            && ColumnNames.isPriority(network.weightName())
            && settings.equals(LayoutSettings.defaults().withDateOrder(settings.dateOrder()));
    return new FileImport(
        network,
        findsPriorities ? new NetworkReader(raw, settings).weighedBy(null).read() : network);
  }

  private static void refuseProject(Path project, RawNetwork network) {
    throw new BadInputException(NbBundle.getMessage(FileImport.class, "isProject", network.name()));
  }

  Network network() {
    return network;
  }

  /** Makes a new workspace of it, in a new project if none is open, and shows that. */
  public Workspace open() {
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    Project project = projects.getCurrentProject();
    Workspace workspace =
        project == null
            ? projects.newProject().getCurrentWorkspace()
            : projects.newWorkspace(project);
    boolean isWhole = false;
    try {
      fill(workspace);
      isWhole = true;
    } finally {
      if (!isWhole) {
        projects.deleteWorkspace(workspace);
      }
    }
    projects.renameWorkspace(workspace, network.name());
    projects.setSource(workspace, network.name());
    if (projects.getCurrentWorkspace() != workspace) {
      projects.openWorkspace(workspace);
    }
    return workspace;
  }

  private void fill(Workspace workspace) {
    Export export = new Export(stored, null);
    int[] places = IntStream.range(0, stored.graph().nodeCount()).toArray();
    stored
        .fixedOrder()
        .ifPresent(
            order ->
                IntStream.range(0, order.length).forEach(place -> places[order[place]] = place));
    NewGraph graph =
        new NewGraph(
            Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace),
            stored,
            (node, index) -> {
              node.setSize(export.ownSize(index));
              place(node, places[index], places.length);
            },
            export::isDirected,
            export::edgeColor);
    export
        .nodeFields(false)
        .forEach(field -> graph.addNodeColumn(field.name(), field.type().javaClass(), field::cell));
    export
        .edgeFields(false)
        .forEach(field -> graph.addEdgeColumn(field.name(), field.type().javaClass(), field::cell));
  }

  /** On a half circle the nodes run from left to right, and no edge hides another. */
  private static void place(Node node, int place, int count) {
    double radius =
        Math.min(Math.max(NODE_SPACING * count / Math.PI, SMALLEST_RADIUS), LARGEST_RADIUS);
    double turn = Math.PI * (place + 0.5) / count;
    node.setPosition((float) (-radius * Math.cos(turn)), (float) (radius * (Math.sin(turn) - 0.5)));
  }
}
