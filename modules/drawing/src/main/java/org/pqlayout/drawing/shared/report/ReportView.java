package org.pqlayout.drawing.shared.report;

import java.awt.Color;
import java.util.List;

/** Renders a {@link Report}. All strings are plain text. */
public interface ReportView {
  /** Edges that a reader may want to see in the graph. */
  enum Evidence {
    LEFT_OUT,
    INVERSION,
    WITNESS,
    COUNTING,
    MINOR
  }

  /** Starts a main part. */
  void section(String title);

  /** Starts a topic within a main part. */
  void heading(String title);

  /** Adds a paragraph that starts in bold, unless that part is empty. */
  void paragraph(String bold, String text);

  default void paragraph(String text) {
    paragraph("", text);
  }

  /**
   * Adds a table whose first row holds the headings.
   *
   * @param swatches a colour for each further row, or none
   */
  void table(List<List<String>> rows, List<Color> swatches);

  default void table(List<List<String>> rows) {
    table(rows, List.of());
  }

  /**
   * Returns how many of a long table's first rows, its headings included, the view has room for.
   */
  default int rowsThatFit(List<List<String>> rows) {
    return rows.size();
  }

  void chart(Chart chart);

  /** Marks the place of the arc diagram, for a view that shows none beside the report. */
  default void diagram() {}

  /** Offers a way to look at these edges, if the view has one. */
  default void show(Evidence evidence) {}
}
