package org.pqlayout.viewer.internal.model;

import java.util.Optional;
import java.util.function.Supplier;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.shared.PageWords;

/** Moving nodes by hand: the page count under the mouse, storing the move, undo and redo. */
public final class Reordering {
  private final ArcModel model;
  private final Threads threads;
  private final LatestJob previewJob;
  private int draggedNode = -1;
  private int draggedTo;
  private boolean storing;
  private NodeMove preview;

  /** The layout that the last write replaced. The scene may show it for a moment longer. */
  private PqLayout replaced;

  Reordering(ArcModel model, Threads threads) {
    this.model = model;
    this.threads = threads;
    this.previewJob = new LatestJob(threads);
  }

  private boolean isPossible() {
    return !storing
        && model.scene().isPresent()
        && !model.shows(replaced)
        && model.status().equals(Status.IDLE);
  }

  /** Returns where the dragged node would land, and at what cost. */
  public Optional<NodeMove> preview() {
    return Optional.ofNullable(preview);
  }

  /** Begins to drag a node, or tells the user why that is not possible now. */
  public void grab(int node) {
    if (checkPossible()) {
      draggedNode = node;
      draggedTo = shown().layout().position(node);
    }
  }

  /** Works out the pages with the dragged node at this position, and stores nothing. */
  public void dragTo(int position) {
    if (draggedNode < 0 || position == draggedTo && preview != null) {
      return;
    }
    draggedTo = position;
    int node = draggedNode;
    Content content = shown();
    previewJob.submit(
        () -> new NodeMove(content.layout(), node, position),
        move -> {
          if (draggedNode == node && model.shows(content.layout())) {
            preview = move;
            model.changed();
          }
        });
  }

  /** Ends a drag and leaves the node where it was. */
  public void cancel() {
    draggedNode = -1;
    preview = null;
    model.changed();
  }

  /** Ends a drag and moves the node. */
  public void drop() {
    int node = draggedNode;
    cancel();
    if (node >= 0) {
      move(node, draggedTo);
    }
  }

  private boolean checkPossible() {
    if (!model.status().equals(Status.IDLE)) {
      model.tell(Text.of(model.status().isStale() ? "move.stale" : "move.searching"));
    } else if (model.scene().isPresent()
        && (shown().isPlan() || shown().layout().capacity().isPresent())) {
      model.tell(shown().say("move.fixed"));
      return false;
    }
    return isPossible();
  }

  /** Moves a node and stores the new layout as the workspace's result. */
  public void move(int node, int position) {
    if (!checkPossible() || position == shown().layout().position(node)) {
      return;
    }
    StoredResult before = shown().stored();
    String label = shown().label(node);
    MoveHistory history = model.state().history();
    store(
        () -> {
          NodeMove move = new NodeMove(before.layout(), node, position);
          StoredResult after = before.replaceBy(move.polished());
          String pages = PageWords.pages(after.layout().rule(), after.layout().pageCount());
          int earlierPages = before.layout().pageCount();
          return () -> {
            history.add(before, after);
            model.tell(Text.of("move.done", label, position + 1, pages, earlierPages));
          };
        });
  }

  public boolean canUndo() {
    return neighbour(-1).isPresent();
  }

  public boolean canRedo() {
    return neighbour(1).isPresent();
  }

  /** Brings back the result from before the last move, with its lower bound. */
  public void undo() {
    travel(-1, "move.undone");
  }

  /** Repeats the move that was undone last. */
  public void redo() {
    travel(1, "move.redone");
  }

  private void travel(int step, String messageKey) {
    MoveHistory history = model.state().history();
    Optional<StoredResult> result = neighbour(step);
    if (result.isPresent()) {
      store(
          () -> {
            result.get().restore();
            return () -> {
              history.advance(step);
              model.tell(Text.of(messageKey));
            };
          });
    }
  }

  private Optional<StoredResult> neighbour(int step) {
    return isPossible()
        ? model.state().history().neighbour(shown().stored(), step)
        : Optional.empty();
  }

  /** Runs a write in the background, and then on the event thread what it returns. */
  private void store(Supplier<Runnable> write) {
    PqLayout before = shown().layout();
    storing = true;
    model.changed();
    threads.inBackground(
        () -> {
          try {
            threads.onEventThread(write.get());
            threads.onEventThread(() -> replaced = before);
          } catch (IllegalArgumentException refusal) {
            threads.onEventThread(() -> model.tell(refusal.getMessage()));
          } finally {
            threads.onEventThread(
                () -> {
                  storing = false;
                  model.changed();
                });
          }
        });
  }

  private Content shown() {
    return model.scene().orElseThrow().content();
  }
}
