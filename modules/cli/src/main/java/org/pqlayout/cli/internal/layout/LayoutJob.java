package org.pqlayout.cli.internal.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.batch.Job;
import org.pqlayout.cli.internal.batch.SummaryColumn;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.console.StatusLine;
import org.pqlayout.cli.internal.input.Cures;
import org.pqlayout.cli.internal.picture.PictureFlags;
import org.pqlayout.cli.internal.project.ProjectWriter;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageBudget;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.RuleCount;
import org.pqlayout.core.Shuffles;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.shared.layoutfile.LayoutFileWriter;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;

/** Lays out one graph and writes its files. */
final class LayoutJob implements Job {
  /** A graph with fewer edges is done before a second thread could help. */
  private static final int EDGES_FOR_THREADS = 100;

  private final LayoutSettings settings;
  private final PictureFlags pictures;
  private final boolean showsTally;

  LayoutJob(LayoutSettings settings, PictureFlags pictures, boolean showsTally) {
    this.settings = settings;
    this.pictures = pictures;
    this.showsTally = showsTally;
  }

  /**
   * Within a time, each graph has one core, however many others there are. Without one the threads
   * do not change the result, so a large graph may use the cores that the others leave idle.
   */
  @Override
  public LayoutResult search(Network network, BooleanSupplier stop, Console console) {
    boolean mayShare = settings.time().isEmpty() && network.graph().edgeCount() > EDGES_FOR_THREADS;
    return search(
        network,
        mayShare ? network.options() : network.options().withThreads(1),
        new ProgressLine(new StatusLine(console.err(), false), stop),
        console);
  }

  LayoutResult search(Network network, LayoutOptions options, ProgressLine line, Console console) {
    LayoutResult result;
    try (line) {
      result = network.search(options, line);
    } catch (BadInputException fault) {
      throw Cures.refusal(network.raw().name(), fault);
    }
    if (showsTally) {
      line.tally().lines().forEach(console.err()::println);
    }
    return result;
  }

  @Override
  public void write(Network network, LayoutResult result, Path file, Console console) {
    String extension = OutputFile.extension(file);
    if (extension.equals("json")) {
      LayoutFileWriter.write(network, result, file);
    } else if (extension.equals("gephi")) {
      ProjectWriter.write(network, result, file, console);
    } else if (GraphFiles.EXTENSIONS.contains(extension)) {
      GraphFiles.write(network, result.layout(), file);
    } else {
      // The picture libraries keep fonts and caches that are not made for several threads.
      synchronized (pictures) {
        OutputFile.write(file, out -> pictures.write(extension, network, result, out, console));
      }
    }
    if (extension.equals("csv")) {
      warnOfLoneNodes(network.graph(), file, console);
    }
  }

  private static void warnOfLoneNodes(WeightedGraph graph, Path file, Console console) {
    BitSet joined = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      joined.set(graph.source(edge));
      joined.set(graph.target(edge));
    }
    int lone = graph.nodeCount() - joined.cardinality();
    if (lone > 0) {
      console.warn(
          file
              + " lists edges, so it lacks "
              + Words.count(lone, "lone node")
              + "; use gexf or json");
    }
  }

  @Override
  public String answer(LayoutResult result) {
    return result.summary();
  }

  @Override
  public List<SummaryColumn> columns() {
    List<SummaryColumn> columns = new ArrayList<>();
    if (settings.maxPages() > 0) {
      columns.add(
          new SummaryColumn(
              "provenBest",
              result -> result.pageBudget().map(PageBudget::isProvenBest).orElse(null)));
    }
    if (settings.shuffles() > 0) {
      columns.add(
          new SummaryColumn(
              "ownPages", result -> result.shuffles().map(Shuffles::own).orElse(null)));
      columns.add(
          new SummaryColumn(
              "shuffledPages", result -> result.shuffles().map(LayoutJob::listed).orElse(null)));
    }
    if (settings.compareRules()) {
      for (PageRule rule : PageRule.values()) {
        columns.add(compared(rule, "Pages", RuleCount::pages));
        columns.add(compared(rule, "LowerBound", RuleCount::lowerBound));
      }
    }
    return columns;
  }

  private static SummaryColumn compared(
      PageRule rule, String noun, Function<RuleCount, Integer> value) {
    return new SummaryColumn(
        rule.name().toLowerCase(Locale.ROOT) + noun,
        result ->
            result.comparedRules().stream()
                .filter(count -> count.rule() == rule)
                .findAny()
                .map(value)
                .orElse(null));
  }

  private static String listed(Shuffles shuffles) {
    return IntStream.of(shuffles.pages())
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" "));
  }
}
