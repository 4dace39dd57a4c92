package org.pqlayout.bridge.shared;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.search.Searches;
import org.pqlayout.bridge.internal.stored.StoredRecord;
import org.pqlayout.bridge.internal.workspace.ResultKeeper;
import org.pqlayout.bridge.internal.workspace.ViewReader;
import org.pqlayout.bridge.internal.workspace.Workspaces;
import org.pqlayout.bridge.internal.writing.SpineWriter;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.SearchListener;

/**
 * The one result of a workspace, which the Layout, the Statistic, the filters and the window share.
 *
 * <p>The graph itself holds the result; this class only caches it. Every method takes the locks it
 * needs and may be called under the write lock. Those that write may not be called under the read
 * lock.
 */
public final class ResultStore {
  /** A store refers to its model, so the map must not hold it strongly. */
  private static final Map<GraphModel, Reference<ResultStore>> STORES = new WeakHashMap<>();

  private final GraphModel model;
  private final ResultKeeper keeper;
  private final ViewReader views;
  private final Searches searches;
  private ResultStatus status = ResultStatus.NONE;

  private ResultStore(GraphModel model, Workspace workspace) {
    ResultEvents events = new ResultEvents(this);
    this.model = model;
    this.keeper = new ResultKeeper(model, events);
    this.views =
        new ViewReader(
            model,
            keeper,
            () -> workspace != null && Workspaces.runsFilter(workspace, ResultFilter.class));
    this.searches = new Searches(model, workspace, views, keeper, events);
  }

  /** Returns the store of this workspace. */
  public static ResultStore of(Workspace workspace) {
    return of(
        Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace), workspace);
  }

  /** Returns the store of this graph. Asking changes nothing in the graph. */
  public static ResultStore of(GraphModel model) {
    ResultStore known = known(Objects.requireNonNull(model, "There is no graph model."));
    return known != null ? known : of(model, Workspaces.holding(model).orElse(null));
  }

  private static ResultStore of(GraphModel model, Workspace workspace) {
    ResultStore store;
    synchronized (STORES) {
      store = known(model);
      if (store != null) {
        return store;
      }
      store = new ResultStore(model, workspace);
      STORES.put(
          model, workspace == null ? new SoftReference<>(store) : new WeakReference<>(store));
    }
    if (workspace != null) {
      workspace.add(store);
    }
    return store;
  }

  private static ResultStore known(GraphModel model) {
    synchronized (STORES) {
      Reference<ResultStore> reference = STORES.get(model);
      return reference == null ? null : reference.get();
    }
  }

  /** Starts telling the listener of the results and searches of all workspaces. */
  public static void addListener(ResultListener listener) {
    ResultEvents.LISTENERS.add(listener);
  }

  /** Stops telling the listener. */
  public static void removeListener(ResultListener listener) {
    ResultEvents.LISTENERS.remove(listener);
  }

  /** Reads the graph that a search would be about. */
  public GraphSnapshot read(LayoutSettings settings) {
    return views.read(settings);
  }

  /** Returns the nodes and edges that a search would be about. */
  Coverage coverage() {
    return views.coverage();
  }

  /** Returns the graph whose result this is. */
  public GraphModel graphModel() {
    return model;
  }

  /**
   * Returns whether there is a result and whether it is still true. While nothing changes this
   * takes constant time and returns the same object; after an edit it takes a pass over the graph.
   */
  public ResultStatus status() {
    keeper.status();
    return lastStatus();
  }

  /** Returns the latest known status without waiting for the graph, for the event thread. */
  public synchronized ResultStatus lastStatus() {
    status = status.following(keeper.lastStatus());
    return status;
  }

  /** Returns the result unless there is none or it is stale. */
  public Optional<GephiResult> current() {
    return status().current();
  }

  /** Returns the settings of the stored result, even a stale one, or else the defaults. */
  public LayoutSettings settings() {
    return StoredRecord.of(model)
        .map(record -> record.settings)
        .or(() -> lastStatus().result().map(result -> result.snapshot().settings()))
        .orElse(LayoutSettings.defaults());
  }

  /** Returns whether the result is current and its nodes stand in its order on a level line. */
  public boolean isOnSpine() {
    return keeper.current().map(SpineWriter::inOrder).filter(SpineWriter::standInLine).isPresent();
  }

  /** Tells whether nodes stand from left to right on a line that looks level. */
  public static boolean standInLine(Node[] nodes) {
    return SpineWriter.standInLine(nodes);
  }

  /** Returns the nodes of the current result that stand off its spine. */
  public List<Node> strays() {
    return keeper.current().map(SpineWriter::inOrder).map(SpineWriter::strays).orElse(List.of());
  }

  /**
   * Gives back the positions, sizes and colours from before the layout, and tells whether it had
   * changed any.
   *
   * @throws BadInputException if a search is running
   */
  public boolean restoreDrawing() {
    return searches.between(keeper::restoreDrawing);
  }

  /** Records that a {@link ResultFilter} is making this graph, in case it becomes visible. */
  public void markFiltered(Graph graph) {
    ViewReader.markFiltered(graph.getView());
  }

  /** Returns whether a {@link ResultFilter} has a part in what is visible. */
  public boolean isFilteredByResult() {
    return views.isFilteredByResult();
  }

  /**
   * Searches, stores the result and puts the nodes on the spine. Improvements are stored on the
   * way. A search that is running in this workspace finishes first.
   *
   * @throws BadInputException if the graph cannot be read, or is edited during the search
   * @throws CancellationException if cancelled before the search began, or the workspace is closed
   */
  public GephiResult layOut(LayoutSettings settings, SpineStyle style, SearchListener listener) {
    return searches.search(settings, Objects.requireNonNull(style), listener);
  }

  /**
   * Returns the current result if it answers the same problem, and otherwise searches like {@link
   * #layOut}, but moves the nodes only if they stand on the spine already. A result that is not
   * proven optimal is improved on if the settings give another time or seed than it had. Other
   * settings, such as the shuffles, leave its layout and the drawing as they are.
   */
  public GephiResult currentOrSearch(LayoutSettings settings, SearchListener listener) {
    return searches.search(settings, null, listener);
  }

  /** Returns whether the Layout or the Statistic is searching in this workspace. */
  public boolean isSearching() {
    return searches.isSearching();
  }

  /** Returns what the latest search had to tell the user, such as that nodes shrank. */
  public List<String> messages() {
    return searches.messages();
  }

  /**
   * Stores a layout of the same graph as {@code base} whose order the user made by hand. Its lower
   * bound is the largest inversion, for that order.
   *
   * @throws BadInputException if the graph has changed, or a search is running
   */
  public GephiResult storeHandMade(GephiResult base, PqLayout layout) {
    Snapshot snapshot = ((Result) base).snapshot().withHandMadeOrder(layout);
    PqLayout own = snapshot.own(layout);
    int[] inversion = own.largestInversion();
    Result result =
        new Result(
            snapshot,
            snapshot.withBudget(
                LayoutResult.of(own, inversion.length, inversion, LayoutResult.Scope.FIXED_ORDER),
                false));
    restore(result);
    return result;
  }

  /**
   * Stores an earlier result of this workspace again, with its bound and settings.
   *
   * @throws BadInputException if the graph has changed, or a search is running
   */
  public void restore(GephiResult earlier) {
    if (earlier.snapshot().graphModel() != model) {
      throw new IllegalArgumentException("The result belongs to another workspace.");
    }
    searches.between(() -> keeper.write((Result) earlier, null));
  }
}
