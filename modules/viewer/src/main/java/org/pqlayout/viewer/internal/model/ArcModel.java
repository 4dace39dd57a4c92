package org.pqlayout.viewer.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.View;

/**
 * The state of the arc window. Only the event thread may call it. Whatever grows with the graph is
 * computed in the background, and the listeners hear when it arrives.
 */
public final class ArcModel {
  private final List<Runnable> listeners = new ArrayList<>();
  private final Threads threads;
  private final LatestJob sceneJob;
  private final LatestJob highlightJob;
  private final LatestJob searchJob;
  private final SweepPlayer player;
  private final Reordering reordering;

  private WindowState state = new WindowState();
  private Content newest;
  private Status newestStatus = Status.IDLE;
  private Scene scene;
  private Status status = Status.IDLE;
  private Target hover = Target.NONE;
  private Target selection = Target.NONE;
  private Evidence evidence = Evidence.NONE;
  private Highlight highlight = Highlight.NONE;
  private String message = "";
  private String enteredQuery = "";

  /** Whether the user switched the left-out edges off while they were on by themselves. */
  private boolean declinedLeftOut;

  /** Creates a model that shows nothing. */
  public ArcModel(Threads threads) {
    this.threads = threads;
    sceneJob = new LatestJob(threads);
    highlightJob = new LatestJob(threads);
    searchJob = new LatestJob(threads);
    player = new SweepPlayer(this, threads);
    reordering = new Reordering(this, threads);
  }

  /** The listener runs after every change. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /**
   * Shows a workspace.
   *
   * @param content its result, or null if it has none to draw
   */
  public void show(WindowState workspaceState, Content content, Status workspaceStatus) {
    boolean sameContent = content == newest && workspaceState == state;
    if (workspaceState != state) {
      evidence = Evidence.NONE;
      player.setOpen(false);
    }
    state = workspaceState;
    newest = content;
    declinedLeftOut &= needsLeftOut();
    newestStatus = workspaceStatus;
    if (!sameContent) {
      rebuildScene();
    } else if (content == (scene == null ? null : scene.content())) {
      status = workspaceStatus;
      changed();
    }
  }

  private void rebuildScene() {
    Content content = newest;
    PictureOptions options = options();
    Status statusThen = newestStatus;
    sceneJob.submit(
        () ->
            content == null || content.graph().nodeCount() == 0
                ? null
                : new Scene(content, options),
        built -> {
          // The status changes with the scene, so that a stale picture never passes for a new one.
          status = content == newest ? newestStatus : statusThen;
          setScene(built);
        });
  }

  private void setScene(Scene built) {
    boolean sameGraph =
        built != null && scene != null && built.content().graph() == scene.content().graph();
    boolean sameContent = sameGraph && built.content() == scene.content();
    boolean sameLayout = sameGraph && shows(built.content().layout());
    scene = built;
    if (!sameGraph) {
      hover = Target.NONE;
      selection = Target.NONE;
      highlight = Highlight.NONE;
      message = "";
    }
    if (!sameLayout) {
      reordering.cancel();
    }
    if (!sameContent) {
      refreshHighlight();
      player.refresh();
    }
    changed();
  }

  /** Returns what is drawn, if the workspace has a result. */
  public Optional<Scene> scene() {
    return Optional.ofNullable(scene);
  }

  public Status status() {
    return status;
  }

  public Threads threads() {
    return threads;
  }

  public SweepPlayer player() {
    return player;
  }

  public Reordering reordering() {
    return reordering;
  }

  /** Returns the options asked for last, which the scene may trail for a moment. */
  public PictureOptions options() {
    PictureOptions chosen = newest == null ? state.options() : state.optionsFor(newest.diagram());
    return needsLeftOut() && !declinedLeftOut ? chosen.withLeftOut(true) : chosen;
  }

  /** A filter may leave no other edges, and a timeline of all crews must not lose a job. */
  private boolean needsLeftOut() {
    if (newest == null || newest.layout().leftOutCount() == 0) {
      return false;
    }
    PictureOptions chosen = state.optionsFor(newest.diagram());
    return newest.isFilteredToLeftOut() || chosen.view() == View.TIMELINE && chosen.pages().isAll();
  }

  /** Changes the picture options of this workspace. */
  public void changeOptions(UnaryOperator<PictureOptions> change) {
    PictureOptions before = options();
    PictureOptions after = change.apply(before);
    if (after.showsLeftOut() == before.showsLeftOut()) {
      // What came into sight by itself goes again with its cause.
      after = after.withLeftOut(state.options().showsLeftOut());
    } else {
      declinedLeftOut = needsLeftOut() && !after.showsLeftOut();
    }
    state.set(after, state.isViewChosen() || after.view() != before.view());
    rebuildScene();
    changed();
  }

  /** Switches one page on or off. */
  public void togglePage(int page) {
    BitSet shown = new BitSet();
    for (int other = 1; other <= pageCount(); other++) {
      shown.set(other, options().pages().contains(other) != (other == page));
    }
    boolean all = shown.cardinality() == pageCount();
    changeOptions(
        options -> options.withPages(all ? PageSelection.all() : PageSelection.of(shown)));
  }

  /** Switches one page on and all others off. */
  public void showOnlyPage(int page) {
    BitSet shown = new BitSet();
    shown.set(page);
    changeOptions(options -> options.withPages(PageSelection.of(shown)));
  }

  private int pageCount() {
    return newest == null ? 0 : newest.layout().pageCount();
  }

  public Target hover() {
    return hover;
  }

  /** Points at a node or an edge, with the mouse or the keys. */
  public void hover(Target target) {
    if (!target.equals(hover)) {
      hover = target;
      changed();
    }
  }

  public Target selection() {
    return selection;
  }

  /** Highlights a node's edges, or those that keep an edge off the other pages. */
  public void select(Target target) {
    selection = target;
    message = "";
    refreshHighlight();
  }

  public Evidence evidence() {
    return evidence;
  }

  /** Highlights a kind of evidence in place of the selection. */
  public void highlight(Evidence kind) {
    evidence = kind;
    select(Target.NONE);
  }

  /** Returns what stands out for the selection, or else for the evidence. */
  public Highlight highlight() {
    return highlight;
  }

  private void refreshHighlight() {
    Scene shown = scene;
    Target subject = selection;
    Evidence kind = evidence;
    highlightJob.submit(
        () -> shown == null ? Highlight.NONE : Highlights.of(shown.content(), subject, kind),
        found -> {
          if (shown == null || shows(shown.content().layout())) {
            highlight = found;
            changed();
          }
        });
    changed();
  }

  /**
   * Selects the best match of a query, and hands it to the receiver.
   *
   * @param entered whether the user pressed Enter. The first time that confirms the best match, and
   *     after that it takes the match after the selected one.
   */
  public void find(String query, boolean entered, Consumer<Target> receiver) {
    boolean next = entered && query.equals(enteredQuery);
    enteredQuery = entered ? query : "";
    if (scene == null || query.isBlank()) {
      tell("");
      return;
    }
    Content content = scene.content();
    searchJob.submit(
        () -> NodeSearch.findAll(content, query),
        matches -> {
          if (matches.isEmpty()) {
            select(Target.NONE);
            tell(content.say("find.none", query.strip()));
          } else if (scene != null && scene.content().graph() == content.graph()) {
            int index = next ? (matches.indexOf(selection) + 1) % matches.size() : 0;
            select(matches.get(index));
            tell(Text.of(entered ? "find.entered" : "find.match", index + 1, matches.size()));
            receiver.accept(matches.get(index));
          }
        });
  }

  /** Returns the outcome of the user's last action in a sentence, or nothing. */
  public String message() {
    return message;
  }

  /** Sets the {@link #message}. */
  public void tell(String sentence) {
    message = sentence;
    changed();
  }

  /** Returns the last position of the spine. */
  public int lastPosition() {
    return scene == null ? 0 : scene.content().graph().nodeCount() - 1;
  }

  /** Tells whether an answer that was worked out for this layout still applies. */
  public boolean shows(PqLayout layout) {
    return scene != null && scene.content().layout() == layout;
  }

  WindowState state() {
    return state;
  }

  void changed() {
    listeners.forEach(Runnable::run);
  }
}
