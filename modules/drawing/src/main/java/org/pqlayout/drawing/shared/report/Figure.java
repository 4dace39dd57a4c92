package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.PageWords;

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
    PageWords words = PageWords.of(diagram);
    String plan = Jobs.of(diagram).isPresent() ? ".plan" : "";
    boolean all = layout.leftOutCount() == 0;
    List<Figure> figures = new ArrayList<>();
    figures.add(explained(Kind.PAGES, plan, layout.pageCount(), words.structure()));
    if (!all) {
      figures.add(explained(Kind.LEFT_OUT, plan, layout.leftOutCount()));
    }
    String allKey = plan.isEmpty() && words.weightsMatter() ? "bounded.weights" : "bounded.all";
    String subject = TEXTS.get(all ? allKey : "bounded.kept", words.edge());
    diagram
        .result()
        .map(
            result ->
                explained(
                    Kind.LOWER_BOUND,
                    plan,
                    result.lowerBound(),
                    subject,
                    scope(result),
                    limits(layout)))
        .ifPresent(figures::add);
    figures.add(
        explained(
            Kind.INVERSION,
            plan,
            layout.largestInversion().length,
            TEXTS.get(all ? "edges.all" : "edges.kept", words.edge())));
    return figures;
  }

  /** Returns the figures as a table with headings. */
  static List<List<String>> table(Diagram diagram) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Report.columns("number", "value", "meaning"));
    for (Figure figure : of(diagram)) {
      rows.add(List.of(figure.name(), TEXTS.get("count", figure.value), figure.meaning));
    }
    return rows;
  }

  private static Figure explained(Kind kind, String variant, int value, Object... details) {
    return new Figure(kind, value, TEXTS.get("meaning." + kind + variant, details));
  }

  /** Returns " as stacks with a capacity of 2", or "" for priority queues without a capacity. */
  static String limits(PqLayout layout) {
    return TEXTS.get("limits." + layout.rule())
        + TEXTS.get("limits.capacity", layout.capacity().orElse(0));
  }

  /** Says over which orders a result's lower bound holds: "for every node order". */
  public static String scope(LayoutResult result) {
    boolean narrowed = result.isSeparated() && !result.constraints().isEmpty();
    return TEXTS.get("scope." + result.scope() + (narrowed ? ".narrowed" : ""));
  }

  /** Returns one row of a table for a terminal. */
  public String line() {
    return line(name(), value, meaning);
  }

  static String line(String name, int value, String meaning) {
    return String.format(Locale.ROOT, "  %-17s %4d   %s", name, value, meaning);
  }

  private String name() {
    return TEXTS.get("figure." + kind);
  }
}
