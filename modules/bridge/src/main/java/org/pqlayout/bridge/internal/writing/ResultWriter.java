package org.pqlayout.bridge.internal.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.stored.StoredRecord;

/** Writes a result to its graph, wholly or not at all. The caller is in {@link Locks#writing}. */
public final class ResultWriter {
  private ResultWriter() {}

  /**
   * Returns sentences for the user. Without a style, nodes that stand on the spine of the earlier
   * result move to the new one in the earlier style, and others stay where they are.
   */
  public static List<String> write(Result result, SpineStyle requested) {
    GraphModel model = result.snapshot().graphModel();
    Optional<SpineStyle> earlier = storedStyle(result);
    SpineStyle style =
        requested == null && SpineWriter.standAsStored(model)
            ? earlier.orElse(SpineStyle.defaults().withShrinkNodes(false))
            : requested;
    return write(result, style, style != null);
  }

  private static List<String> write(Result result, SpineStyle style, boolean draws) {
    requireUnchanged(result.snapshot());
    Graph graph = result.snapshot().graphModel().getGraph();
    List<String> messages = new ArrayList<>();
    try (UndoLog undo = new UndoLog()) {
      // The drawing comes first, since it asks the columns which edges had a page.
      if (draws) {
        new SpineWriter(result, undo, messages)
            .draw(style, storedStyle(result).filter(SpineStyle::colorEdges).isPresent());
      }
      long digest = new ColumnWriter(result, undo, messages).write();
      StoredRecord.attributes(result, style, digest)
          .forEach((key, value) -> undo.setAttribute(graph, key, value));
      undo.commit();
    }
    return messages;
  }

  /**
   * Stores new findings or settings for the layout that the graph has. No node or colour changes.
   */
  public static List<String> writeBeside(Result result) {
    return write(result, storedStyle(result).orElse(null), false);
  }

  private static Optional<SpineStyle> storedStyle(Result result) {
    return StoredRecord.of(result.snapshot().graphModel()).map(record -> record.style);
  }

  public static BadInputException graphChanged(String reason) {
    return new BadInputException(
        "The graph has changed in the meantime, so this layout was not stored. "
            + reason
            + " Run the Layout or the Statistic again.");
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
