package org.pqlayout.drawing.shared;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;

/** Neighbouring nodes of one group. */
public final class GroupRun {
  public final String name;
  public final int first;
  public final int last;

  /** The colour that all its nodes have by their value, or null. */
  public final Color color;

  private GroupRun(Diagram diagram, int first, int last) {
    this.first = first;
    this.last = last;
    int node = diagram.layout().nodeAt(first);
    name = Words.printable(diagram.group(node));
    color = diagram.colorName().equals(diagram.groupName()) ? diagram.nodeColor(node) : null;
  }

  /** Returns the runs from left to right. */
  public static List<GroupRun> of(Diagram diagram) {
    List<GroupRun> runs = new ArrayList<>();
    int[] order = diagram.layout().order();
    for (int first = 0, end; first < order.length; first = end) {
      String group = diagram.group(order[first]);
      end = first + 1;
      while (end < order.length && diagram.group(order[end]).equals(group)) {
        end++;
      }
      if (!group.isEmpty()) {
        runs.add(new GroupRun(diagram, first, end - 1));
      }
    }
    return runs;
  }

  /** Returns the name, shortened to a width at font size 1, or "" if nothing of it fits. */
  public String nameWithin(double width, ToDoubleFunction<String> textWidth) {
    String text = name;
    for (int length = Math.min(name.length() - 1, (int) (4 * width));
        textWidth.applyAsDouble(text) > width;
        length--) {
      if (length < 3) {
        return "";
      }
      text = Words.shorten(name, length);
    }
    return text;
  }
}
