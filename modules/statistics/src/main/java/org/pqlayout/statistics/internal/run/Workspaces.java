package org.pqlayout.statistics.internal.run;

import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Finds things in Gephi's workspaces. Each method returns null where there is nothing. */
public final class Workspaces {
  private Workspaces() {}

  public static Workspace current() {
    return Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
  }

  public static GraphModel currentGraphModel() {
    Workspace workspace = current();
    return workspace == null ? null : graphModel(workspace);
  }

  public static GraphModel graphModel(Workspace workspace) {
    return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
  }
}
