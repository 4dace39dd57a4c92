package org.pqlayout.cli.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.NewGraph;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.formats.shared.ProjectArchive;
import org.pqlayout.formats.shared.output.Export;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.Remarks;

/** Saves a new Gephi project in which the plugin finds the result, with its bound and witness. */
public final class ProjectWriter {
  private ProjectWriter() {}

  /** Writes a Gephi project that holds a result and the settings that led to it. */
  public static void write(Network network, LayoutResult result, Path file, Remarks remarks) {
    Export export = new Export(network, result.layout());
    synchronized (Toolkits.TURN) {
      OutputFile.writeFile(file, draft -> write(export, result, draft).forEach(remarks::note));
    }
  }

  /** Returns what the bridge has to tell the user. */
  private static List<String> write(Export export, LayoutResult result, Path file)
      throws IOException {
    Toolkits.silenceLogs();
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    Project project = projects.newProject();
    try {
      GraphModel model =
          Lookup.getDefault()
              .lookup(GraphController.class)
              .getGraphModel(project.getCurrentWorkspace());
      fill(model, export);
      LayoutSettings exact = settingsFor(model, export.network());
      List<String> messages =
          export.graph().nodeCount() == 0
              ? List.of()
              : GraphSnapshot.read(model, exact).resultOf(result).write(SpineStyle.defaults());
      save(projects, project, file);
      return messages;
    } finally {
      projects.closeCurrentProject();
    }
  }

  /** The project holds the weights as they were laid out, and may have renamed other columns. */
  private static LayoutSettings settingsFor(GraphModel model, Network network) {
    LayoutSettings settings =
        network
            .settings()
            .withWeightColumn("weight")
            .withWeightOrder(List.of())
            .withMerge(Merge.NONE)
            .withEmptyWeights(EmptyWeights.REFUSE)
            .withGroupBy(kept(model, network.groupName()))
            .withColorBy(network.settings().colorBy().map(name -> kept(model, name)).orElse(null));
    return settings.order() == NodeOrder.COLUMN
        ? settings.withOrderColumn(kept(model, settings.orderColumn().orElseThrow()))
        : settings;
  }

  private static String kept(GraphModel model, String name) {
    return model.getNodeTable().hasColumn("original " + name) ? "original " + name : name;
  }

  private static void save(ProjectController projects, Project project, Path file)
      throws IOException {
    // Gephi deletes what it has just saved, unless the file was there before.
    Files.createFile(file);
    try {
      projects.saveProject(project, file.toFile());
    } catch (RuntimeException fault) {
      throw new IOException("Gephi could not save it; check that the disk has room", fault);
    }
    ProjectArchive.requireWhole(file);
  }

  private static void fill(GraphModel model, Export export) {
    NewGraph graph =
        new NewGraph(
            model,
            export.network(),
            (node, index) -> node.setSize(export.ownSize(index)),
            export::isDirected,
            export::edgeColor);
    export
        .nodeFields(false)
        .forEach(field -> graph.addNodeColumn(field.name(), field.type().javaClass(), field::cell));
    export
        .edgeFields(false)
        .forEach(field -> graph.addEdgeColumn(field.name(), field.type().javaClass(), field::cell));
  }
}
