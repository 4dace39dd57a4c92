package org.pqlayout.drawing.internal.timeline;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pqlayout.drawing.shared.TimeTick;
import org.pqlayout.drawing.shared.Timeline;

/** Time to scale, from x = 0 to a length, with the finest ticks whose labels keep apart. */
final class TimeRuler {
  static final double TEXT_SIZE = 10.5;

  /** The space between a tick and its label, which starts there as its day or hour does. */
  static final double INDENT = 3;

  private static final double LEAST_TICK_SPACING = 40;

  private final Timeline timeline;
  private final double length;
  private final ToDoubleFunction<String> textWidth;

  TimeRuler(Timeline timeline, double length, ToDoubleFunction<String> textWidth) {
    this.timeline = timeline;
    this.length = length;
    this.textWidth = textWidth;
  }

  double length() {
    return length;
  }

  double x(double instant) {
    return timeline.share(instant) * length;
  }

  List<TimeTick> ticks() {
    int most = (int) (length / LEAST_TICK_SPACING);
    List<TimeTick> ticks = timeline.ticks(timeline.start(), timeline.end(), most);
    while (ticks.size() > 2 && !keepApart(ticks)) {
      ticks = timeline.ticks(timeline.start(), timeline.end(), ticks.size() - 1);
    }
    return ticks;
  }

  /** Returns the room that a text of the axis takes after its tick. */
  double room(String text) {
    return textWidth.applyAsDouble(text) * TEXT_SIZE + 2 * INDENT;
  }

  private boolean keepApart(List<TimeTick> ticks) {
    for (int i = 1; i < ticks.size(); i++) {
      TimeTick before = ticks.get(i - 1);
      if (x(before.instant()) + room(before.label()) > x(ticks.get(i).instant())) {
        return false;
      }
    }
    return true;
  }
}
