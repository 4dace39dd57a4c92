package org.pqlayout.layout.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.GraphModel;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.openide.util.Lookup;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.LayoutRunHook;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.weights.shared.settings.Settings;

/** One run of the Layout, connected to Gephi's Stop button and progress bar. It never throws. */
final class LayoutRun implements SearchListener {
  private static final Bundle TEXTS = Bundle.of(LayoutRun.class);
  private static final int PROGRESS_UNITS = 100;

  private final GraphModel model;
  private final SettingsSheet sheet;
  private final ProgressTicket ticket;
  private final BiConsumer<Level, String> user;
  private final BooleanSupplier stop;
  private String comparison;

  LayoutRun(
      GraphModel model,
      SettingsSheet sheet,
      ProgressTicket ticket,
      BiConsumer<Level, String> user,
      BooleanSupplier stop) {
    this.model = model;
    this.sheet = sheet;
    this.ticket = ticket;
    this.user = user;
    this.stop = stop;
  }

  void run() {
    try {
      layOut();
    } catch (CancellationException stopped) {
      Progress.finish(ticket, TEXTS.get("layout.stopped"));
    } catch (BadInputException e) {
      user.accept(Level.SEVERE, Settings.explain(e));
    } catch (OutOfMemoryError e) {
      user.accept(Level.SEVERE, TEXTS.get("layout.outOfMemory"));
    } catch (RuntimeException | Error e) {
      // Above INFO, Gephi would add its own dialog to ours.
      Logger.getLogger(LayoutRun.class.getName()).log(Level.INFO, "The layout failed", e);
      user.accept(Level.SEVERE, TEXTS.get("layout.failed", e));
    }
  }

  private void layOut() {
    if (model == null) {
      throw new BadInputException(TEXTS.get("layout.noGraph"));
    }
    LayoutSettings settings = sheet.settings();
    SpineStyle style = sheet.style();
    Lookup.getDefault().lookupAll(LayoutRunHook.class).forEach(hook -> hook.layoutStarted(model));
    Progress.switchToDeterminate(ticket, PROGRESS_UNITS);
    ResultStore store = ResultStore.of(model);
    GephiResult result = store.layOut(settings, style, this);

    List<String> status = new ArrayList<>(result.snapshot().notes());
    status.add(0, TEXTS.get("layout.finished", result.summary()));
    Progress.finish(ticket, String.join(" ", status));
    List<String> warnings = new ArrayList<>(result.diagram().warnings());
    warnings.addAll(store.messages());
    if (!warnings.isEmpty()) {
      user.accept(Level.WARNING, String.join("\n\n", warnings));
    }
  }

  @Override
  public boolean cancelled() {
    return stop.getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  @Override
  public void shuffling(int copy, int copies) {
    comparison = TEXTS.get("layout.shuffling", copy, copies);
  }

  @Override
  public void comparing(PageRule rule) {
    comparison = TEXTS.get("layout.comparing", PageWords.structure(rule));
  }

  @Override
  public void progress(double fraction, int lowerBound, int pages) {
    // The status bar shows a task's name, but not its progress message.
    Progress.setDisplayName(
        ticket,
        comparison != null
            ? comparison
            : TEXTS.get("layout.progress", String.valueOf(lowerBound), String.valueOf(pages)));
    Progress.progress(ticket, (int) (PROGRESS_UNITS * Math.min(1, fraction)));
  }
}
