package org.pqlayout.bridge.internal.workspace;

import java.util.Arrays;
import java.util.Optional;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Questions about the workspace around a graph. A script's graph need not have one. */
public final class Workspaces {
  private Workspaces() {}

  /** Waits while the project is saved, and saving waits for the graph: call it without a lock. */
  public static Optional<Workspace> holding(GraphModel model) {
    return Optional.ofNullable(Lookup.getDefault().lookup(ProjectController.class))
        .map(ProjectController::getCurrentProject)
        .flatMap(
            project ->
                project.getWorkspaces().stream()
                    .filter(workspace -> workspace.getLookup().lookup(GraphModel.class) == model)
                    .findFirst());
  }

  /** {@link Workspace#isClosed} cannot tell: it is true of every workspace but the one in front. */
  public static boolean isGone(Workspace workspace) {
    Project project = workspace.getProject();
    return !project.isOpen() || !project.getWorkspaces().contains(workspace);
  }

  public static boolean runsFilter(Workspace workspace, Class<?> kind) {
    FilterModel filters = workspace.getLookup().lookup(FilterModel.class);
    Query query = filters != null && filters.isFiltering() ? filters.getCurrentQuery() : null;
    return query != null
        && Arrays.stream(query.getDescendantsAndSelf())
            .anyMatch(part -> kind.isInstance(part.getFilter()));
  }
}
