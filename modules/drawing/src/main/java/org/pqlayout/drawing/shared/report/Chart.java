package org.pqlayout.drawing.shared.report;

import org.pqlayout.drawing.shared.surface.Surface;

/** A chart in a report, for a white ground. */
public interface Chart {
  /** The height of every chart. */
  int HEIGHT = 170;

  /** Returns what the chart shows, for those who cannot see it. */
  String description();

  /** Paints from the origin to the right and down. */
  void paint(Surface surface, int width);
}
