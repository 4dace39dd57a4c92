package org.pqlayout.cli.internal.project;

import java.nio.file.Path;
import java.util.Objects;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.pqlayout.bridge.shared.GephiColumns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.UserException;

/** Reads the open workspace of a Gephi project, with the Toolkit and through the bridge. */
public final class ProjectReader {
  private ProjectReader() {}

  /** Adds the nodes, edges and columns of a project to a network. */
  public static void read(Path project, RawNetwork network) {
    Toolkits.silenceLogs();
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    synchronized (Toolkits.TURN) {
      try {
        GephiColumns.copy(open(project, projects, network.name()), network);
      } finally {
        projects.closeCurrentProject();
      }
    }
  }

  private static GraphModel open(Path project, ProjectController projects, String name) {
    try {
      projects.openProject(project.toFile());
      Workspace workspace = Objects.requireNonNull(projects.getCurrentWorkspace());
      return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    } catch (RuntimeException fault) {
      throw new UserException(
          name + " is damaged, empty or from a later Gephi; export it as GEXF", fault);
    }
  }
}
