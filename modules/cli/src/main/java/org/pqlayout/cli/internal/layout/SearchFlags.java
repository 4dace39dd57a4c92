package org.pqlayout.cli.internal.layout;

import java.time.Duration;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.flags.OrderFlag;
import org.pqlayout.cli.internal.flags.Seconds;
import org.pqlayout.core.Keep;
import org.pqlayout.weights.shared.UserException;
import picocli.CommandLine.Option;

/** The flags that say what to search for, and how hard. */
final class SearchFlags {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description =
          "Time for the search and the proofs. Default: a few seconds of fixed work, always with the same result.")
  private Duration time;

  @Option(
      names = "--max-pages",
      paramLabel = "K",
      description = "Use at most K pages, and leave out as little as possible.")
  private Integer maxPages;

  @Option(
      names = "--group-by",
      paramLabel = "NAME",
      description = "Keep nodes together that have the same value in this node column.")
  private String groupBy;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      converter = OrderFlag.Converter.class,
      description =
          "optimize; directed, with every edge running forward; separated, with one side of a bipartite graph before the other;"
              + " or a fixed order: time, input, label or column:NAME. Default: time if all ids are dates or times, else optimize.")
  private OrderFlag order;

  @Option(
      names = "--shuffles",
      paramLabel = "N",
      description =
          "Also lay out N copies with shuffled weights, to tell whether the pages are a lot.")
  private int shuffles;

  @Option(
      names = "--keep",
      paramLabel = "edges|weight",
      description = "What --max-pages keeps the most of. Default: edges.")
  private Keep keep;

  @Option(names = "--first", paramLabel = "ID", description = "The node at the left end.")
  private String first;

  @Option(names = "--last", paramLabel = "ID", description = "The node at the right end.")
  private String last;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the random choices.")
  private long seed = LayoutSettings.defaults().seed();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private Integer threads;

  LayoutSettings apply(LayoutSettings given) {
    require(
        threads == null || threads >= 1 && threads <= MOST_THREADS,
        "--threads takes a number from 1 to " + MOST_THREADS);
    require(maxPages == null || maxPages >= 1, "--max-pages takes a number from 1 up");
    require(shuffles >= 0, "--shuffles takes a number from 0 up");
    require(keep == null || maxPages != null, "--keep goes with --max-pages; add that, or drop it");
    LayoutSettings settings =
        given
            .withTime(time)
            .withSeed(seed)
            .withThreads(threads == null ? 0 : threads)
            .withMaxPages(maxPages == null ? 0 : maxPages)
            .withKeep(keep == null ? given.keep() : keep)
            .withGroupBy(groupBy)
            .withFirst(first)
            .withLast(last)
            .withShuffles(shuffles);
    return order == null ? settings : order.apply(settings);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new UserException(otherwise);
    }
  }
}
