package org.pqlayout.layout.internal;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;

/**
 * The Layout. Its one step is the whole search, which writes its improvements as it goes. Projects
 * store its settings under this class's name, so that must not change.
 *
 * <p>Gephi's AutoLayout looks at its clock and its cancel only between steps, and never says when
 * it is done. So for it the search runs aside, and goes on only while steps keep coming.
 */
final class PriorityQueueLayout implements Layout, LongTask {
  private static final String AUTO_LAYOUT = "org.gephi.layout.plugin.AutoLayout";

  private final LayoutBuilder builder;
  private final BiConsumer<Level, String> user;
  private final SettingsSheet sheet = new SettingsSheet(() -> this.model);
  private volatile GraphModel model;
  private volatile ProgressTicket ticket;
  private volatile boolean cancelled;
  private volatile boolean done;
  private volatile Steps steps;

  PriorityQueueLayout(LayoutBuilder builder, BiConsumer<Level, String> user) {
    this.builder = builder;
    this.user = user;
  }

  @Override
  public void setGraphModel(GraphModel graphModel) {
    model = graphModel;
  }

  @Override
  public void initAlgo() {
    cancelled = false;
    done = false;
    steps = null;
  }

  @Override
  public boolean canAlgo() {
    return !done;
  }

  /** Never throws: Gephi would leave the panel showing Stop for good. */
  @Override
  public void goAlgo() {
    if (steps == null && !done && model != null && isCalledByAutoLayout()) {
      steps = new Steps(this::runInSteps);
    }
    if (steps != null) {
      done = steps.take();
    } else if (!done) {
      new LayoutRun(model, sheet, ticket, user, () -> cancelled).run();
      done = true;
    }
  }

  /**
   * The first step lasts until a layout is stored, so that even the shortest duration gives one.
   */
  private void runInSteps(BooleanSupplier awaitStep) {
    ResultStore store = ResultStore.of(model);
    ResultStatus before = store.status();
    new LayoutRun(
            model,
            sheet,
            ticket,
            user,
            () -> store.lastStatus() != before && awaitStep.getAsBoolean())
        .run();
  }

  private static boolean isCalledByAutoLayout() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(AUTO_LAYOUT)));
  }

  @Override
  public void endAlgo() {
    ticket = null;
  }

  @Override
  public LayoutProperty[] getProperties() {
    return sheet.properties();
  }

  @Override
  public void resetPropertiesValues() {
    sheet.reset();
  }

  @Override
  public LayoutBuilder getBuilder() {
    return builder;
  }

  @Override
  public boolean cancel() {
    cancelled = true;
    return true;
  }

  @Override
  public void setProgressTicket(ProgressTicket progressTicket) {
    ticket = progressTicket;
  }
}
