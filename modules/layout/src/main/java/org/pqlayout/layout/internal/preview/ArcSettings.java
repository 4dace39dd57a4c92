package org.pqlayout.layout.internal.preview;

import java.util.List;
import java.util.stream.IntStream;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.spi.Renderer;
import org.openide.util.NbBundle;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.PictureOptions.View;

/**
 * The picture options as Preview settings. Projects store these keys, and keep only plain types.
 */
final class ArcSettings {
  static final String ARCS = "pq.arcs";
  static final String ROWS = "pq.rows";
  static final String AUTOMATIC_ROWS = "pq.automatic-rows";
  static final String LEFT_OUT = "pq.left-out";
  static final String VERTICAL = "pq.vertical";
  static final String ARC_HEIGHT = "pq.arc-height";
  static final String ALL_LABELS = "pq.all-labels";
  static final String PAGES = "pq.pages";
  static final String LEGEND = "pq.legend";
  static final String TITLE = "pq.title";
  static final String MAX_ARCS = "pq.max-arcs";
  static final String WIDTH = "pq.width";
  static final String PAGE_COLORS = "pq.page-colors";
  static final String GROUP_COLORS = "pq.group-colors";
  static final String WEIGHT_COLORS = "pq.weight-colors";
  static final String WEIGHT_LABELS = "pq.weight-labels";
  static final String EDGE_NAMES = "pq.edge-names";

  /** Rows take over where the hues run out, until they grow too many to take in. */
  private static final int MOST_AUTOMATIC_ROWS = 40;

  private ArcSettings() {}

  static List<PreviewProperty> declare(Renderer owner) {
    return List.of(
        declare(owner, ARCS, true),
        declare(owner, WIDTH, "auto", ARCS),
        declare(owner, ROWS, false, ARCS),
        declare(owner, AUTOMATIC_ROWS, false, ARCS),
        declare(owner, PAGE_COLORS, false, ARCS),
        declare(owner, GROUP_COLORS, false, ARCS),
        declare(owner, WEIGHT_COLORS, false, ARCS),
        declare(owner, EDGE_NAMES, true, ARCS),
        declare(owner, WEIGHT_LABELS, false, ARCS),
        declare(owner, LEFT_OUT, false, ARCS),
        declare(owner, VERTICAL, false, ARCS),
        declare(owner, ARC_HEIGHT, 1f, ARCS),
        declare(owner, PAGES, "all", ARCS),
        declare(owner, ALL_LABELS, false, ARCS),
        declare(owner, LEGEND, true, ARCS),
        declare(owner, TITLE, "", ARCS),
        declare(owner, MAX_ARCS, PictureOptions.defaults().maxArcs(), ARCS));
  }

  /** Tells whether arcs are wanted. The setting is absent while our edge renderer is turned off. */
  static boolean drawsArcs(PreviewProperties properties) {
    return properties.getProperty(ARCS) != null && properties.getBooleanValue(ARCS);
  }

  /**
   * Returns the options, as if node labels were shown. A number out of range takes the nearest end.
   */
  static PictureOptions options(PreviewProperties properties, int pageCount) {
    double height = properties.getNumberValue(ARC_HEIGHT, 1).doubleValue();
    int maxArcs =
        properties.getNumberValue(MAX_ARCS, PictureOptions.defaults().maxArcs()).intValue();
    PictureOptions options = sized(properties).withPages(pages(properties));
    long shown = IntStream.rangeClosed(1, pageCount).filter(options.pages()::contains).count();
    boolean areMany = shown > PagePalette.DISTINCT_PAGES && shown <= MOST_AUTOMATIC_ROWS;
    if (properties.getBooleanValue(ROWS) || areMany && properties.getBooleanValue(AUTOMATIC_ROWS)) {
      options = options.withView(View.ROWS);
    }
    return options
        .withArcColors(arcColors(properties))
        .withEdgeLabels(edgeLabels(properties))
        .withLeftOut(properties.getBooleanValue(LEFT_OUT))
        .withVertical(properties.getBooleanValue(VERTICAL))
        .withArcHeight(
            height >= PictureOptions.MIN_ARC_HEIGHT
                ? Math.min(height, PictureOptions.MAX_ARC_HEIGHT)
                : PictureOptions.MIN_ARC_HEIGHT)
        .withLabels(properties.getBooleanValue(ALL_LABELS) ? Labels.ALL : Labels.AUTO)
        .withLegend(properties.getValue(LEGEND, true))
        .withMaxArcs(Math.max(1, maxArcs));
  }

  static String title(PreviewProperties properties) {
    return properties.getValue(TITLE, "");
  }

  static String text(String key, Object... arguments) {
    return NbBundle.getMessage(ArcSettings.class, key, arguments);
  }

  private static PictureOptions sized(PreviewProperties properties) {
    try {
      return PictureOptions.defaults().withWidth(properties.getValue(WIDTH, ""));
    } catch (IllegalArgumentException e) {
      Warnings.tell(text("badWidth", e.getMessage()));
      return PictureOptions.defaults();
    }
  }

  private static ArcColors arcColors(PreviewProperties properties) {
    if (properties.getBooleanValue(WEIGHT_COLORS)) {
      return ArcColors.WEIGHT;
    }
    if (properties.getBooleanValue(GROUP_COLORS)) {
      return ArcColors.GROUP;
    }
    return properties.getBooleanValue(PAGE_COLORS) ? ArcColors.PAGE : ArcColors.AUTO;
  }

  private static EdgeLabels edgeLabels(PreviewProperties properties) {
    if (properties.getBooleanValue(WEIGHT_LABELS)) {
      return EdgeLabels.WEIGHT;
    }
    return properties.getValue(EDGE_NAMES, true) ? EdgeLabels.AUTO : EdgeLabels.NONE;
  }

  private static PageSelection pages(PreviewProperties properties) {
    try {
      return PageSelection.parse(properties.getValue(PAGES, ""));
    } catch (IllegalArgumentException e) {
      Warnings.tell(text("badPages", e.getMessage()));
      return PageSelection.all();
    }
  }

  private static PreviewProperty declare(
      Renderer owner, String key, Object value, String... parents) {
    return PreviewProperty.createProperty(
            owner,
            key,
            value.getClass(),
            text(key),
            text(key + ".description"),
            text("category"),
            parents)
        .setValue(value);
  }
}
