package org.pqlayout.drawing.shared;

import java.awt.Color;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions;

/**
 * The sets of arcs that a picture tells apart. Layer 0 holds the self-loops, the next ones the
 * pages, and the one after those the edges that were left out.
 */
public final class Layers {
  /** Past this many arcs in sight, arrowheads are noise that hides the arcs. */
  public static final int MOST_ARROWS = 3000;

  /** Past this many arcs, their names would cover each other. */
  public static final int MOST_NAMED_ARCS = 80;

  /** Past this many arcs, a still picture is a crowd, in which single arcs cannot be followed. */
  public static final int MOST_UNCROWDED_ARCS = 500;

  private Layers() {}

  /** Returns the length of an array with a place for each layer. */
  public static int count(PqLayout layout) {
    return layout.pageCount() + (layout.leftOutCount() > 0 ? 2 : 1);
  }

  /** Tells whether directed arcs get their arrowheads while so many arcs are in sight. */
  public static boolean hasArrowheads(int arcsInSight) {
    return arcsInSight <= MOST_ARROWS;
  }

  public static int of(PqLayout layout, int edge) {
    return layout.isLeftOut(edge) ? layout.pageCount() + 1 : layout.page(edge);
  }

  public static boolean isChosen(PqLayout layout, int layer, PictureOptions options) {
    return layer > layout.pageCount() ? options.showsLeftOut() : options.pages().contains(layer);
  }

  public static int size(PqLayout layout, int layer) {
    return layer > layout.pageCount() ? layout.leftOutCount() : layout.edgesOnPage(layer);
  }

  public static Color color(PqLayout layout, int layer, boolean onDark) {
    return PagePalette.color(layer > layout.pageCount() ? 0 : layer, layout.pageCount(), onDark);
  }

  /** Returns an edge's key under the layout's rule. On a page, the lowest key leaves first. */
  public static int key(PqLayout layout, int edge) {
    if (layout.rule() == PageRule.PRIORITY) {
      return layout.graph().rank(edge);
    }
    return layout.rule() == PageRule.QUEUE ? layout.left(edge) : -layout.left(edge);
  }

  /** Returns the name of a layer's group in an SVG or TikZ file. */
  public static String id(PqLayout layout, int layer) {
    return layer == 0 ? "self-loops" : layer > layout.pageCount() ? "left-out" : "page-" + layer;
  }
}
