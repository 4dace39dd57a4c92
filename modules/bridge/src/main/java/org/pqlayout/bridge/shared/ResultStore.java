package org.pqlayout.bridge.shared;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.ResultEvents;
import org.pqlayout.bridge.internal.ResultWriter;
import org.pqlayout.bridge.internal.SearchRun;
import org.pqlayout.bridge.internal.SpineWriter;
import org.pqlayout.bridge.internal.StatusCache;
import org.pqlayout.bridge.internal.StoredRecord;
import org.pqlayout.bridge.internal.Workspaces;
import org.pqlayout.bridge.internal.reading.Remarks;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.reading.SnapshotReader;
import org.pqlayout.bridge.shared.reading.WeightColumns;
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

  private static final long POLL_MILLIS = 50;

  private final GraphModel model;

  /** Null for a graph that a script made without a workspace. */
  private final Workspace workspace;

  private final StatusCache cache;
  private final ReentrantLock turn = new ReentrantLock();
  private final Set<GraphView> filteredViews =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private volatile boolean searching;
  private volatile List<String> messages = List.of();

  private ResultStore(GraphModel model, Workspace workspace) {
    this.model = model;
    this.workspace = workspace;
    this.cache = new StatusCache(model);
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

  /** Returns the graph whose result this is. */
  public GraphModel graphModel() {
    return model;
  }

  /**
   * Returns whether there is a result and whether it is still true. While nothing changes this
   * takes constant time and returns the same object; after an edit it takes a pass over the graph.
   */
  public ResultStatus status() {
    ResultStatus before = cache.last();
    ResultStatus now = Locks.reading(model, cache::refresh);
    if (now != before) {
      ResultEvents.fireLater(listener -> listener.resultChanged(this));
    }
    return now;
  }

  /** Returns the latest known status without waiting for a lock, for the event thread. */
  public ResultStatus lastStatus() {
    return cache.last();
  }

  /** Returns the result unless there is none or it is stale. */
  public Optional<GephiResult> current() {
    return Optional.ofNullable(currentOrNull());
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
    Result result = currentOrNull();
    return result != null && SpineWriter.standInLine(SpineWriter.inOrder(result));
  }

  /** Returns whether the result is current and nothing now visible was hidden when it was made. */
  public boolean coversVisibleGraph() {
    Result result = currentOrNull();
    if (result == null || result.snapshot().isWholeGraph()) {
      return result != null;
    }
    return Locks.reading(
        model, () -> result.snapshot().coverage().includes(Coverage.visible(model)));
  }

  /** Records that a {@link ResultFilter} is making this graph, in case it becomes visible. */
  public void markFiltered(Graph graph) {
    if (!graph.getView().isMainView()) {
      filteredViews.add(graph.getView());
    }
  }

  /** Returns whether a {@link ResultFilter} has a part in what is visible. */
  public boolean isFilteredByResult() {
    GraphView visible = model.getVisibleView();
    return !visible.isMainView()
        && (filteredViews.contains(visible)
            || workspace != null && Workspaces.runsResultFilter(workspace));
  }

  /** See {@link GraphSnapshot#read}. */
  public GraphSnapshot read(LayoutSettings settings) {
    return readSnapshot(settings);
  }

  /**
   * Searches, stores the result and puts the nodes on the spine. Improvements are stored on the
   * way. A search that is running in this workspace finishes first.
   *
   * @throws BadInputException if the graph cannot be read, or is edited during the search
   * @throws CancellationException if cancelled before the search began, or the workspace is closed
   */
  public GephiResult layOut(LayoutSettings settings, SpineStyle style, SearchListener listener) {
    return search(settings, Objects.requireNonNull(style), listener);
  }

  /**
   * Returns the current result if it answers the same problem, and otherwise searches like {@link
   * #layOut}, but moves the nodes only if they stand on the spine already. A result that is not
   * proven optimal is improved on if the settings give another time or seed than it had.
   */
  public GephiResult currentOrSearch(LayoutSettings settings, SearchListener listener) {
    return search(settings, null, listener);
  }

  /** Returns whether the Layout or the Statistic is searching in this workspace. */
  public boolean isSearching() {
    return searching;
  }

  /** Returns what the latest search or write had to tell the user, such as that nodes shrank. */
  public List<String> messages() {
    return messages;
  }

  /**
   * Stores a layout of the same graph as {@code base} whose order the user made by hand. Its lower
   * bound is the largest inversion, for that order.
   *
   * @throws BadInputException if the graph has changed, or a search is running
   */
  public GephiResult storeHandMade(GephiResult base, PqLayout layout) {
    Snapshot snapshot = ((Result) base).snapshot().withHandMadeOrder(layout.order());
    PqLayout own = snapshot.own(layout);
    int[] inversion = own.largestInversion();
    Result result =
        new Result(
            snapshot,
            LayoutResult.of(own, inversion.length, inversion, LayoutResult.Scope.FIXED_ORDER));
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
    if (!turn.tryLock()) {
      throw new BadInputException("A search is running; stop it or let it finish first.");
    }
    try {
      write((Result) earlier, null);
    } finally {
      turn.unlock();
    }
  }

  /** Without a style, nodes move only if they stand on the spine already. */
  public List<String> write(Result result, SpineStyle style) {
    // The result caches this, so the write lock is held for less time.
    result.layoutResult().inversion();
    List<String> told =
        Locks.writing(
            model, () -> cache.afterWriting(result, () -> ResultWriter.write(result, style)));
    messages = List.copyOf(told);
    ResultEvents.fire(listener -> listener.resultChanged(this));
    return List.copyOf(told);
  }

  public boolean isClosed() {
    return workspace != null && Workspaces.isGone(workspace);
  }

  private Result currentOrNull() {
    ResultStatus status = status();
    return status.isCurrent() ? status.resultOrNull() : null;
  }

  private Snapshot readSnapshot(LayoutSettings settings) {
    return Locks.reading(
        model,
        () -> {
          Remarks remarks = new Remarks();
          Coverage coverage;
          if (isFilteredByResult()) {
            boolean whole =
                status().isNone() || cache.record().map(record -> record.wholeGraph).orElse(true);
            coverage = whole ? Coverage.whole(model) : Coverage.marked(model);
            remarks.notes.add(
                "A filter showed only a part of the layout. It was ignored, so that the result"
                    + " covers "
                    + (whole ? "the whole graph." : "the same graph as before."));
          } else {
            coverage = Coverage.visible(model);
          }
          return new SnapshotReader(
                  coverage, settings, WeightColumns.choose(model, settings), remarks)
              .read();
        });
  }

  private Result search(LayoutSettings settings, SpineStyle style, SearchListener listener) {
    awaitTurn(listener);
    try {
      messages = List.of();
      Snapshot snapshot = readSnapshot(settings);
      if (listener.cancelled()) {
        throw new CancellationException("Stopped before the search began.");
      }
      Result current = currentOrNull();
      Result earlier =
          current != null && current.snapshot().posesSameProblemAs(snapshot) ? current : null;
      if (style == null && earlier != null && isGoodEnough(earlier, settings)) {
        return earlier;
      }
      return announce(new SearchRun(this, snapshot, earlier, style, listener));
    } finally {
      turn.unlock();
    }
  }

  private boolean isGoodEnough(Result earlier, LayoutSettings settings) {
    LayoutSettings before = earlier.snapshot().settings();
    boolean sameEffort =
        settings.seed() == before.seed()
            && (settings.time().isEmpty() || settings.time().equals(before.time()));
    // A layout that came without a record has had no search for a lower bound.
    return earlier.layoutResult().isOptimal() || sameEffort && cache.record().isPresent();
  }

  private Result announce(SearchRun run) {
    searching = true;
    try {
      ResultEvents.fire(listener -> listener.searchStarted(this));
      return run.run();
    } finally {
      searching = false;
      messages = List.copyOf(run.messages());
      ResultEvents.fire(listener -> listener.searchEnded(this));
    }
  }

  private void awaitTurn(SearchListener listener) {
    try {
      while (!turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (listener.cancelled() || isClosed()) {
          throw new CancellationException("Stopped while waiting for another search.");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while waiting for another search.");
    }
  }
}
