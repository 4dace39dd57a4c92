package org.pqlayout.bridge.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.writing.ResultWriter;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.SearchListener;

/** One search whose improvements appear in the workspace, each written whole, as it goes. */
final class SearchRun implements SearchListener {
  private static final long SHORTEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** The search gets this many times as long as each write has taken. */
  private static final int PAUSE_PER_WRITE = 10;

  private final Searches searches;
  private final Snapshot snapshot;
  private final SpineStyle style;
  private final SearchListener listener;

  /** The stored answer to the same problem, or null. The run never ends with a worse one. */
  private final LayoutResult earlier;

  private final Set<String> messages = new LinkedHashSet<>();
  private LayoutResult unwritten;
  private boolean hasWritten;
  private long nextWriteNanos = System.nanoTime() + SHORTEST_PAUSE_NANOS;

  SearchRun(
      Searches searches,
      Snapshot snapshot,
      Result earlier,
      SpineStyle style,
      SearchListener listener) {
    this.searches = searches;
    this.snapshot = snapshot;
    this.earlier =
        earlier == null ? null : snapshot.resultOf(earlier.layoutResult()).layoutResult();
    this.style = style;
    this.listener = listener;
  }

  Result run() {
    LayoutOptions options = snapshot.options();
    // Without a time the search starts afresh, so that the seed alone decides what it finds.
    if (earlier != null && snapshot.settings().time().isPresent()) {
      options = options.withStartingLayout(earlier.layout());
    }
    return write(bestOf(snapshot.search(options, this)));
  }

  List<String> messages() {
    return new ArrayList<>(messages);
  }

  @Override
  public boolean cancelled() {
    return listener.cancelled() || searches.isClosed();
  }

  @Override
  public void progress(double fraction, int lowerBound, int pages) {
    int bound = earlier == null ? lowerBound : Math.max(lowerBound, earlier.lowerBound());
    int fewest = earlier == null ? pages : Math.min(pages, earlier.pages());
    listener.progress(fraction, bound, fewest);
    searches.events.fire((each, store) -> each.searchProgressed(store, fraction, bound, fewest));
    if ((hasWritten || earlier != null) && searches.keeper.status().isStale()) {
      throw ResultWriter.graphChanged(searches.keeper.lastStatus().staleReason());
    }
    // At the end, the final result is about to be written anyway.
    if (fraction < 1) {
      writeIfDue();
    }
  }

  @Override
  public void improved(LayoutResult best) {
    if (earlier == null || best.pages() < earlier.pages()) {
      unwritten = bestOf(best);
      listener.improved(unwritten);
      writeIfDue();
    }
  }

  private void writeIfDue() {
    long start = System.nanoTime();
    if (unwritten != null && start - nextWriteNanos >= 0 && !cancelled()) {
      write(unwritten);
      long end = System.nanoTime();
      nextWriteNanos = end + Math.max(SHORTEST_PAUSE_NANOS, PAUSE_PER_WRITE * (end - start));
    }
  }

  private Result write(LayoutResult best) {
    if (searches.isClosed()) {
      throw new CancellationException("The workspace was closed.");
    }
    Result result = new Result(snapshot, best);
    messages.addAll(searches.keeper.write(result, style));
    unwritten = null;
    hasWritten = true;
    return result;
  }

  private LayoutResult bestOf(LayoutResult found) {
    if (earlier == null || earlier.scope() != found.scope()) {
      return found;
    }
    LayoutResult fewest = earlier.pages() < found.pages() ? earlier : found;
    LayoutResult proof = earlier.lowerBound() > found.lowerBound() ? earlier : found;
    return LayoutResult.of(fewest.layout(), proof.lowerBound(), proof.witness(), found.scope());
  }
}
