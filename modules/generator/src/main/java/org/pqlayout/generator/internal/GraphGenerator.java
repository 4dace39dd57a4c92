package org.pqlayout.generator.internal;

import java.util.List;
import java.util.function.Supplier;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.generator.spi.GeneratorUI;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.utils.progress.ProgressTicket;

/** What all entries of the menu share: a dialog of settings, and the way into Gephi. */
abstract class GraphGenerator implements Generator {
  private final String key;

  /** The bundle holds {@code key.name} and {@code key.description}. */
  GraphGenerator(String key) {
    this.key = key;
  }

  abstract List<Setting> settings();

  /**
   * Reads the settings at once, and returns the work to be done.
   *
   * @throws IllegalArgumentException with a message for the user, if it cannot be done
   */
  abstract Supplier<Draft> plan();

  /** Returns why the settings cannot be met, or "". */
  final String problem() {
    try {
      plan();
      return "";
    } catch (IllegalArgumentException refusal) {
      return refusal.getMessage();
    }
  }

  final String description() {
    return Texts.get(key + ".description");
  }

  @Override
  public void generate(ContainerLoader container) {
    plan().get().loadInto(container);
  }

  @Override
  public String getName() {
    return Texts.get(key + ".name");
  }

  @Override
  public GeneratorUI getUI() {
    return new SettingsForm(this);
  }

  /** Gephi would open whatever part was loaded, and half a graph is worse than a short wait. */
  @Override
  public boolean cancel() {
    return false;
  }

  @Override
  public void setProgressTicket(ProgressTicket ticket) {
    // Gephi starts and finishes the ticket, and most of the time is its own.
  }
}
