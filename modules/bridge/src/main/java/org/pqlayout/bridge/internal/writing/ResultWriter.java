package org.pqlayout.bridge.internal.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.stored.StoredRecord;

/**
 * Writes a result to its graph, wholly or not at all.
 *
 * <p>The plugin never waits for the lock of a table or an index while it holds the graph's. So
 * columns are made, and indexed ones filled, before the graph is locked for the rest.
 */
public final class ResultWriter {
  private ResultWriter() {}

  /**
   * Returns sentences for the user. Without a style, nodes that stand on the spine of the earlier
   * result move to the new one in the earlier style, and others stay where they are.
   *
   * @param locked runs the last step, under the write lock
   */
  public static List<String> write(
      Result result, SpineStyle requested, Function<Supplier<Long>, Long> locked) {
    GraphModel model = result.snapshot().graphModel();
    if (model.getGraph().getLock().getReadHoldCount() > 0
        && model.getGraph().getLock().getWriteHoldCount() == 0) {
      throw new IllegalMonitorStateException(
          "A layout cannot be stored under the graph's read lock; release it first.");
    }
    Optional<SpineStyle> earlier = StoredRecord.of(model).map(record -> record.style);
    SpineStyle style =
        requested == null && Locks.reading(model, () -> SpineWriter.standAsStored(model))
            ? earlier.orElse(SpineStyle.defaults().withShrinkNodes(false))
            : requested;
    List<String> messages = new ArrayList<>();
    try (UndoLog unlocked = new UndoLog()) {
      ColumnWriter columns = Locks.reading(model, () -> new ColumnWriter(result));
      columns.prepare(unlocked, messages);
      Locks.writing(
          model,
          () ->
              locked.apply(
                  () -> {
                    requireUnchanged(result.snapshot());
                    try (UndoLog undo = new UndoLog()) {
                      if (style != null) {
                        new SpineWriter(result, undo, messages)
                            .draw(style, earlier.filter(SpineStyle::colorEdges).isPresent());
                      }
                      long digest = columns.finish(undo);
                      StoredRecord.attributes(result, style, digest)
                          .forEach((key, value) -> set(model.getGraph(), key, value, undo));
                      undo.commit();
                      return digest;
                    }
                  }));
      unlocked.commit();
    }
    return messages;
  }

  public static BadInputException graphChanged(String reason) {
    return new BadInputException(
        "The graph has changed in the meantime, so this layout was not stored. "
            + reason
            + " Run the Layout or the Statistic again.");
  }

  static void set(Graph graph, String key, Object value, UndoLog undo) {
    Object old = graph.getAttribute(key);
    undo.add(() -> set(graph, key, old));
    set(graph, key, value);
  }

  private static void set(Graph graph, String key, Object value) {
    if (value == null) {
      graph.removeAttribute(key);
    } else {
      graph.setAttribute(key, value);
    }
  }

  private static void requireUnchanged(Snapshot snapshot) {
    Optional<String> change =
        snapshot.coverage().isIntact()
            ? snapshot.fingerprint().findChange(snapshot.coverage())
            : Optional.of(Fingerprint.STRUCTURE_CHANGED);
    if (change.isPresent()) {
      throw graphChanged(change.get());
    }
  }
}
