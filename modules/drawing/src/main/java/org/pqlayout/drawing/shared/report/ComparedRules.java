package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RuleCount;
import org.pqlayout.drawing.shared.PageWords;

/** Sets the pages that a graph got under each rule side by side. */
final class ComparedRules {
  private final LayoutResult result;
  private final PqLayout layout;
  private final String setting;

  /** Takes a result with such counts, and the name of the setting that asks for them. */
  ComparedRules(LayoutResult result, String setting) {
    this.result = result;
    this.setting = setting;
    layout = result.layout();
  }

  /** Returns the lines for a terminal. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(introduction()));
    for (RuleCount count : result.comparedRules()) {
      String proof =
          TEXTS.get(
              isProven(count) ? "compared.line.proven" : "compared.line.open", count.lowerBound());
      lines.add(Figure.line(PageWords.structure(count.rule()) + "s", count.pages(), proof));
    }
    lines.add(caveats());
    return lines;
  }

  void write(ReportView view) {
    view.section(TEXTS.get("rules"));
    view.paragraph(introduction());
    List<List<String>> rows =
        new ArrayList<>(List.of(Report.columns("rule", "pages", "lowerBound", "proven")));
    for (RuleCount count : result.comparedRules()) {
      rows.add(
          List.of(
              PageWords.structure(count.rule()),
              TEXTS.get("count", count.pages()),
              TEXTS.get("count", count.lowerBound()),
              TEXTS.get(isProven(count) ? "compared.yes" : "compared.no")));
    }
    view.table(rows);
    view.paragraph(caveats());
  }

  private static boolean isProven(RuleCount count) {
    return count.lowerBound() == count.pages();
  }

  private String introduction() {
    return TEXTS.get(
        "compared",
        TEXTS.get("limits.capacity", layout.capacity().orElse(0)),
        Figure.scope(result));
  }

  private String caveats() {
    StringJoiner text = new StringJoiner(" ").add(TEXTS.get("compared.effort"));
    for (RuleCount count : result.comparedRules()) {
      if (count.rule() == PageRule.PRIORITY && layout.graph().distinctWeights() == 1) {
        text.add(TEXTS.get("compared.equal"));
      }
      if (count.rule() == layout.rule()
          && count.pages() != result.pages()
          && layout.leftOutCount() == 0) {
        text.add(TEXTS.get("compared.apart"));
      }
    }
    if (result.comparedRules().size() < PageRule.values().length) {
      text.add(TEXTS.get("compared.missing", setting));
    }
    return text.toString();
  }
}
