package org.pqlayout.cli.internal.project;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.formats.shared.ProjectArchive;
import org.pqlayout.formats.shared.output.Export;
import org.pqlayout.formats.shared.output.Field;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.Remarks;

/** Saves a new Gephi project in which the plugin finds the result, with its bound and witness. */
public final class ProjectWriter {
  private ProjectWriter() {}

  /** Writes a Gephi project that holds a result and the settings that led to it. */
  public static void write(Network network, LayoutResult result, Path file, Remarks remarks) {
    Export export = new Export(network, result.layout());
    OutputFile.writeFile(file, draft -> write(export, result, draft).forEach(remarks::note));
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
      addEdges(export, model, addNodes(export, model));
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

  private static Node[] addNodes(Export export, GraphModel model) {
    Node[] nodes = new Node[export.graph().nodeCount()];
    for (int index = 0; index < nodes.length; index++) {
      Node node = model.factory().newNode(export.graph().id(index));
      node.setLabel(export.network().label(index));
      node.setSize(export.ownSize(index));
      node.setColor(Objects.requireNonNullElse(export.network().nodeColor(index), Color.GRAY));
      nodes[index] = node;
    }
    model.getGraph().addAllNodes(Arrays.asList(nodes));
    setAttributes(export.nodeFields(false), model.getNodeTable(), nodes);
    return nodes;
  }

  private static void addEdges(Export export, GraphModel model, Node[] nodes) {
    Network network = export.network();
    Edge[] edges = new Edge[export.graph().edgeCount()];
    for (int index = 0; index < edges.length; index++) {
      Node source = nodes[export.graph().source(index)];
      Node target = nodes[export.graph().target(index)];
      edges[index] =
          model
              .factory()
              .newEdge(
                  "" + index, source, target, 0, network.weight(index), export.isDirected(index));
      edges[index].setLabel(network.edgeLabel(index));
      edges[index].setColor(export.edgeColor(index));
    }
    model.getGraph().addAllEdges(Arrays.asList(edges));
    setAttributes(export.edgeFields(false), model.getEdgeTable(), edges);
  }

  private static void setAttributes(List<Field> fields, Table table, Element[] elements) {
    for (Field field : fields) {
      var column =
          table.addColumn(
              field.name().toLowerCase(Locale.ROOT), field.name(), field.type().javaClass(), null);
      for (int row = 0; row < elements.length; row++) {
        if (!field.value(row).isEmpty()) {
          elements[row].setAttribute(column, field.type().parse(field.value(row)));
        }
      }
    }
  }
}
