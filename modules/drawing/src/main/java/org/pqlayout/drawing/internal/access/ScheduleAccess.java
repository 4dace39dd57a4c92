package org.pqlayout.drawing.internal.access;

import org.pqlayout.drawing.Diagram;
import org.pqlayout.weights.shared.Schedule;

/** Reaches a diagram's schedule from other packages, so that it need not be public API. */
public abstract class ScheduleAccess {
  private static volatile ScheduleAccess instance;

  protected ScheduleAccess() {}

  /** Called once, as {@link Diagram} is loaded, and so before there is a diagram to ask about. */
  public static void install(ScheduleAccess access) {
    instance = access;
  }

  /** Returns a diagram's schedule, or null. */
  public static Schedule of(Diagram diagram) {
    return instance.read(diagram);
  }

  /** Returns a copy of a diagram with a schedule, which may be null. */
  public static Diagram attach(Diagram diagram, Schedule schedule) {
    return instance.copyWith(diagram, schedule);
  }

  protected abstract Schedule read(Diagram diagram);

  protected abstract Diagram copyWith(Diagram diagram, Schedule schedule);
}
