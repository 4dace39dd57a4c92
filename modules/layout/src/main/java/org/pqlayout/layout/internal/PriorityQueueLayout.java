package org.pqlayout.layout.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.openide.util.Lookup;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.LayoutRunHook;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.shared.Bundle;

/**
 * The Layout. Its one step is the whole search, which writes its improvements as it goes. Projects
 * store its settings under this class's name, so that must not change.
 */
final class PriorityQueueLayout implements Layout, LongTask {
  private static final Bundle TEXTS = Bundle.of(PriorityQueueLayout.class);
  private static final Logger LOG = Logger.getLogger(PriorityQueueLayout.class.getName());
  private static final int PROGRESS_UNITS = 100;

  private final LayoutBuilder builder;
  private final BiConsumer<Level, String> user;
  private final SettingsSheet sheet = new SettingsSheet(() -> this.model);
  private volatile GraphModel model;
  private volatile ProgressTicket ticket;
  private volatile boolean cancelled;
  private volatile boolean done;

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
  }

  @Override
  public boolean canAlgo() {
    return !done;
  }

  /** Never throws: Gephi would leave the panel showing Stop for good. */
  @Override
  public void goAlgo() {
    if (done) {
      return;
    }
    try {
      run(model);
    } catch (CancellationException stopped) {
      Progress.finish(ticket, TEXTS.get("layout.stopped"));
    } catch (BadInputException e) {
      user.accept(Level.SEVERE, sheet.explain(e));
    } catch (OutOfMemoryError e) {
      user.accept(Level.SEVERE, TEXTS.get("layout.outOfMemory"));
    } catch (RuntimeException | Error e) {
      // Above INFO, Gephi would add its own dialog to ours.
      LOG.log(Level.INFO, "The layout failed", e);
      user.accept(Level.SEVERE, TEXTS.get("layout.failed", e));
    } finally {
      done = true;
    }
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

  private void run(GraphModel graph) {
    if (graph == null) {
      throw new BadInputException(TEXTS.get("layout.noGraph"));
    }
    LayoutSettings settings = sheet.settings();
    SpineStyle style = sheet.style();
    Lookup.getDefault().lookupAll(LayoutRunHook.class).forEach(hook -> hook.layoutStarted(graph));
    Progress.switchToDeterminate(ticket, PROGRESS_UNITS);
    ResultStore store = ResultStore.of(graph);
    GephiResult result = store.layOut(settings, style, new Follower());

    List<String> status = new ArrayList<>(result.snapshot().notes());
    status.add(0, TEXTS.get("layout.finished", result.summary()));
    Progress.finish(ticket, String.join(" ", status));
    List<String> warnings = new ArrayList<>(result.snapshot().warnings());
    warnings.addAll(store.messages());
    if (!warnings.isEmpty()) {
      user.accept(Level.WARNING, String.join("\n\n", warnings));
    }
  }

  /** Connects the search to Gephi's Stop button and progress bar. */
  private final class Follower implements SearchListener {
    @Override
    public boolean cancelled() {
      return cancelled || Thread.currentThread().isInterrupted();
    }

    @Override
    public void progress(double fraction, int lowerBound, int pages) {
      // The status bar shows a task's name, but not its progress message.
      Progress.setDisplayName(
          ticket, TEXTS.get("layout.progress", String.valueOf(lowerBound), String.valueOf(pages)));
      Progress.progress(ticket, (int) (PROGRESS_UNITS * Math.min(1, fraction)));
    }
  }
}
