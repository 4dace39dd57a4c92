package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;

/** A number of a result, under its one name and with what it means. */
public final class Figure {
  /** The numbers that must never be confused. */
  public enum Kind {
    PAGES,
    LOWER_BOUND,
    INVERSION,
    LEFT_OUT
  }

  private final Kind kind;
  private final int value;
  private final String meaning;

  /** Gives a number with a meaning of the caller's, such as how it was checked. */
  public Figure(Kind kind, int value, String meaning) {
    this.kind = kind;
    this.value = value;
    this.meaning = meaning;
  }

  static List<Figure> of(Diagram diagram) {
    PqLayout layout = diagram.layout();
    List<Figure> figures = new ArrayList<>();
    figures.add(explained(Kind.PAGES, layout.pageCount()));
    boolean all = layout.leftOutCount() == 0;
    if (!all) {
      figures.add(explained(Kind.LEFT_OUT, layout.leftOutCount()));
    }
    String subject = TEXTS.get(all ? "bounded.all" : "bounded.kept");
    diagram
        .result()
        .map(result -> explained(Kind.LOWER_BOUND, result.lowerBound(), subject, scope(result)))
        .ifPresent(figures::add);
    figures.add(
        explained(
            Kind.INVERSION,
            layout.largestInversion().length,
            TEXTS.get(all ? "edges.all" : "edges.kept")));
    return figures;
  }

  private static Figure explained(Kind kind, int value, Object... details) {
    return new Figure(kind, value, TEXTS.get("meaning." + kind, details));
  }

  /** Says over which orders a result's lower bound holds: "for every node order". */
  public static String scope(LayoutResult result) {
    boolean narrowed = result.isSeparated() && !result.constraints().isEmpty();
    return TEXTS.get("scope." + result.scope() + (narrowed ? ".narrowed" : ""));
  }

  /** Returns one row of a table for a terminal. */
  public String line() {
    return String.format(Locale.ROOT, "  %-17s %4d   %s", name(), value, meaning);
  }

  List<String> cells() {
    return List.of(name(), TEXTS.get("count", value), meaning);
  }

  private String name() {
    return TEXTS.get("figure." + kind);
  }
}
