package org.pqlayout.drawing.internal.access;

import java.util.Optional;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.values.ValueKind;

/** What only our readers know of a diagram. The diagram carries it outside its public API. */
public final class Reading {
  /** The way to a diagram's private field. */
  public interface Access {
    Reading read(Diagram diagram);

    Diagram copyWith(Diagram diagram, Reading reading);
  }

  /** That of a diagram which a program has made itself. */
  public static final Reading NONE = new Reading(null, false);

  private static volatile Access access;

  private final Schedule schedule;
  private final boolean hasWordWeights;

  private Reading(Schedule schedule, boolean hasWordWeights) {
    this.schedule = schedule;
    this.hasWordWeights = hasWordWeights;
  }

  /** Called once, as {@link Diagram} is loaded, and so before there is a diagram to ask about. */
  public static void install(Access value) {
    access = value;
  }

  public static Reading of(Diagram diagram) {
    return access.read(diagram);
  }

  /** Returns a copy of a diagram that knows how its network was read. */
  public static Diagram attach(Diagram diagram, Network network) {
    return access.copyWith(
        diagram,
        new Reading(network.schedule().orElse(null), network.weightKind() == ValueKind.WORD));
  }

  /** Returns the schedule, whatever the order of the layout. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /** Tells whether the weights are words on a scale, such as High, Medium, Low. */
  public boolean hasWordWeights() {
    return hasWordWeights;
  }
}
