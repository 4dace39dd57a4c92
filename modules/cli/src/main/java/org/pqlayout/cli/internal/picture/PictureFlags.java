package org.pqlayout.cli.internal.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.drawing.shared.files.PictureFormat;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import picocli.CommandLine.Option;

/** The command's picture options, and the writing of its pictures. */
public final class PictureFlags {
  /** The extensions of the files that {@link #write} writes. */
  public static final List<String> EXTENSIONS =
      Stream.of(PictureFormat.values()).map(PictureFormat::extension).toList();

  private enum ViewChoice {
    AUTO,
    SPINE,
    ROWS,
    TIMELINE
  }

  @Option(
      names = "--view",
      paramLabel = "auto|spine|rows|timeline",
      description =
          "Arcs on one spine or in one row per page, or a schedule's jobs as bars in time. Default: the timeline for a schedule in time order, else one spine.")
  private String view = "auto";

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description = "The printed width, such as 170mm or 6in. No text is then under 7 points.")
  private String width = "auto";

  @Option(
      names = "--color-arcs",
      paramLabel = "page|group|weight",
      description =
          "What an arc's colour shows. Default: the page up to 10 pages, else group or weight.")
  private String arcColors = "auto";

  @Option(
      names = "--edge-labels",
      paramLabel = "auto|weight|none",
      description =
          "The text on the arcs: the edges' names if few (the default), the weights, or none.")
  private String edgeLabels = "auto";

  @Option(
      names = "--vertical",
      description = "Draw the spine from top to bottom, with level labels.")
  private boolean vertical;

  @Option(
      names = "--arc-height",
      paramLabel = "FACTOR",
      description = "Draw the arcs taller or flatter: 0.05 to 10. Default: 1.")
  private double arcHeight = 1;

  @Option(
      names = "--labels",
      paramLabel = "auto|all|none",
      description = "Label the nodes that fit (the default), every node, or none.")
  private String labels = "auto";

  @Option(
      names = "--pages",
      paramLabel = "LIST",
      description = "Draw only these pages, such as 1,3-5,9-.")
  private String pages = "all";

  @Option(
      names = "--left-out",
      description = "Also draw, in grey, the edges that --max-pages left out.")
  private boolean leftOut;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The picture's heading. Default: the graph file's name.")
  private String title;

  @Option(names = "--no-legend", description = "Draw no heading, summary or key.")
  private boolean noLegend;

  @Option(
      names = "--max-arcs",
      paramLabel = "N",
      description = "Past N edges, draw an even sample of each page. Default: 100000.")
  private int maxArcs = PictureOptions.defaults().maxArcs();

  /** Throws a {@link UserException} for a bad option, so that no search is wasted on it. */
  public void check() {

    options();
  }

  /** Writes the picture of a result in the format of one of the {@link #EXTENSIONS}. */
  public void write(
      String extension, Network network, LayoutResult result, OutputStream out, Console console)
      throws IOException {
    Diagram diagram =
        Diagrams.of(network, result).withTitle(title == null ? bareName(network.name()) : title);

    Optional<String> refusal = Timeline.refusal(diagram, options());
    if (refusal.isPresent()) {
      throw new UserException("--view timeline: " + refusal.get());
    }
    PictureFormat format = PictureFormat.valueOf(extension.toUpperCase(Locale.ROOT));
    for (String warning : format.write(diagram, options(), out)) {
      console.warn(format + ": " + warning);
    }
  }

  /** Leaves out the extensions. A network's name has no folders. */
  private static String bareName(String file) {
    return file.replaceFirst("(?i)(?<=.)\\.[a-z]\\w*(\\.(gz|zip))?$", "");
  }

  private PictureOptions options() {
    PictureOptions plain =
        checked("--width", () -> PictureOptions.defaults().withWidth(width))
            .withArcColors(choice("--color-arcs", arcColors, ArcColors.values()))
            .withEdgeLabels(choice("--edge-labels", edgeLabels, EdgeLabels.values()))
            .withLabels(choice("--labels", labels, Labels.values()))
            .withPages(checked("--pages", () -> PageSelection.parse(pages)))
            .withVertical(vertical)
            .withLeftOut(leftOut)
            .withLegend(!noLegend);
    ViewChoice choice = choice("--view", view, ViewChoice.values());
    PictureOptions chosen =
        choice == ViewChoice.AUTO ? plain : plain.withView(View.valueOf(choice.name()));
    PictureOptions sized = checked("--arc-height", () -> chosen.withArcHeight(arcHeight));
    return checked("--max-arcs", () -> sized.withMaxArcs(maxArcs));
  }

  private static <T> T checked(String flag, Supplier<T> value) {
    try {
      return value.get();
    } catch (IllegalArgumentException e) {
      throw new UserException(flag + ": " + e.getMessage(), e);
    }
  }

  private static <T extends Enum<T>> T choice(String flag, String text, T[] values) {
    for (T value : values) {
      if (value.name().equalsIgnoreCase(text)) {
        return value;
      }
    }
    String names =
        Arrays.stream(values)
            .map(value -> value.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    throw new UserException(
        flag + ": " + Words.quote(text) + " is not a choice; use one of " + names);
  }
}
