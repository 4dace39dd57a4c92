package org.pqlayout.viewer.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Status;
import org.pqlayout.viewer.internal.model.StoredResult;
import org.pqlayout.viewer.internal.model.Threads;
import org.pqlayout.viewer.internal.model.WindowState;

/** A model whose threads run only when the test says so, over a workspace in memory. */
public final class Rig {
  public final Queue<Runnable> background = new ConcurrentLinkedQueue<>();
  public final Queue<Runnable> events = new ArrayDeque<>();
  public final ArcModel model = new ArcModel(new Threads(events::add, background::add));
  public final WindowState state = new WindowState();

  /** The message with which the workspace refuses writes, if it does. */
  public String refusal;

  /** Runs all waiting work, and the work that it causes. */
  public Rig settle() {
    while (!background.isEmpty() || !events.isEmpty()) {
      (background.isEmpty() ? events : background).remove().run();
    }
    return this;
  }

  public Rig show(PqLayout layout) {
    return show(diagram(layout), new BitSet(), new BitSet());
  }

  public Rig show(Diagram diagram, BitSet hiddenNodes, BitSet hiddenEdges) {
    model.show(
        state,
        new Content(new InMemory(diagram.layout()), diagram, hiddenNodes, hiddenEdges),
        Status.IDLE);
    return settle();
  }

  public Rig setStatus(Status status) {
    model.show(state, scene().content(), status);
    return settle();
  }

  public Scene scene() {
    return model.scene().orElseThrow();
  }

  public PqLayout layout() {
    return scene().content().layout();
  }

  /** Returns the diagram of a layout whose bound is its largest inversion. */
  public static Diagram diagram(PqLayout layout) {
    int[] inversion = layout.largestInversion();
    return Diagram.of(
        LayoutResult.of(layout, inversion.length, inversion, LayoutResult.Scope.FIXED_ORDER));
  }

  private final class InMemory implements StoredResult {
    private final PqLayout layout;

    InMemory(PqLayout layout) {
      this.layout = layout;
    }

    @Override
    public PqLayout layout() {
      return layout;
    }

    @Override
    public StoredResult replaceBy(PqLayout other) {
      StoredResult stored = new InMemory(other);
      stored.restore();
      return stored;
    }

    @Override
    public void restore() {
      if (refusal != null) {
        throw new IllegalArgumentException(refusal);
      }
      model.show(
          state, new Content(this, diagram(layout), new BitSet(), new BitSet()), Status.IDLE);
    }
  }
}
