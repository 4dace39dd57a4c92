package org.pqlayout.bridge.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.writing.ResultWriter;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageBudget;
import org.pqlayout.core.PageRule;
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
  private boolean keepsLayout;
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
    // The nodes return to their spine soon, even if nothing better turns up.
    unwritten = style == null ? null : this.earlier;
  }

  Result search() {
    LayoutOptions options = snapshot.options();
    // Without a time the search starts afresh, so that the seed alone decides what it finds.
    if (earlier != null && snapshot.settings().time().isPresent()) {
      options = options.withStartingLayout(earlier.layout());
    }
    return write(bestOf(snapshot.network().search(options, this)));
  }

  /** Searches for a lower bound and makes the comparisons, but keeps the layout. */
  Result assess() {
    keepsLayout = true;
    LayoutResult found = snapshot.network().search(snapshot.options(), this);
    if (isBetter(found, earlier)) {
      messages.add(
          "Your layout was kept, though the search met a better one. Run the Layout to improve it.");
    }
    return write(withFindings(earlier, found));
  }

  /** Stores the earlier answer under the new settings, without a search. */
  Result storeSettings() {
    return write(earlier);
  }

  List<String> messages() {
    return new ArrayList<>(messages);
  }

  @Override
  public boolean cancelled() {
    return listener.cancelled() || searches.isClosed();
  }

  @Override
  public void shuffling(int copy, int copies) {
    listener.shuffling(copy, copies);
  }

  @Override
  public void comparing(PageRule rule) {
    listener.comparing(rule);
  }

  @Override
  public void progress(double fraction, int lowerBound, int pages) {
    boolean isComparable = earlier != null && earlier.pageBudget().isEmpty();
    int bound = isComparable ? Math.max(lowerBound, earlier.lowerBound()) : lowerBound;
    int best = isComparable ? Math.min(pages, earlier.pages()) : pages;
    int fewest = isComparable && keepsLayout ? earlier.pages() : best;
    listener.progress(fraction, bound, fewest);
    searches.audience.searchProgressed(fraction, bound, fewest);
    if ((hasWritten || earlier != null) && searches.keeper.status().isStale()) {
      throw ResultWriter.graphChanged(searches.keeper.lastStatus().staleReason);
    }
    // At the end, the final result is about to be written anyway.
    if (fraction < 1) {
      writeIfDue();
    }
  }

  @Override
  public void improved(LayoutResult best) {
    if (earlier == null || !keepsLayout && isBetter(best, earlier)) {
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
    boolean isSameLayout = style == null && earlier != null && best.layout() == earlier.layout();
    messages.addAll(
        isSameLayout ? searches.keeper.writeBeside(result) : searches.keeper.write(result, style));
    unwritten = null;
    hasWritten = true;
    return result;
  }

  private LayoutResult bestOf(LayoutResult found) {
    if (earlier == null || earlier.scope() != found.scope()) {
      return found;
    }
    // The Layout shows what another seed gives. The Statistic replaces a layout only for a gain.
    boolean replaces = style == null ? isBetter(found, earlier) : !isBetter(earlier, found);
    return withFindings(replaces ? found : earlier, found);
  }

  /** Returns the chosen one of the two results, with what the other adds to it. */
  private LayoutResult withFindings(LayoutResult chosen, LayoutResult found) {
    LayoutResult best = chosen;
    // Where edges are left out, each bound speaks of other edges.
    if (earlier.scope() == found.scope()
        && earlier.layout().leftOutCount() + found.layout().leftOutCount() == 0) {
      best =
          snapshot.withLayout(
              earlier.lowerBound() > found.lowerBound() ? earlier : found, chosen.layout());
    } else if (found.pageBudget().filter(PageBudget::isProvenBest).isPresent()
        && keptShare(chosen) == keptShare(found)) {
      best = snapshot.withBudget(chosen, true);
    }
    best =
        found.comparedRules().isEmpty() || best.scope() != found.scope()
            ? best
            : best.withComparedRules(found.comparedRules());
    return found.shuffles().map(best::withShuffles).orElse(best);
  }

  private static boolean isBetter(LayoutResult one, LayoutResult other) {
    int byShare = Double.compare(keptShare(one), keptShare(other));
    return byShare != 0 ? byShare > 0 : one.pages() < other.pages();
  }

  private static double keptShare(LayoutResult result) {
    return result
        .pageBudget()
        .map(
            budget ->
                budget.keep() == Keep.WEIGHT ? budget.weightShare().orElse(1) : budget.edgeShare())
        .orElse(1.0);
  }
}
