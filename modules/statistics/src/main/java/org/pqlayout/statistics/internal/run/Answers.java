package org.pqlayout.statistics.internal.run;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;

/** The runs and the last answer of each workspace, since Gephi has one UI object for them all. */
public final class Answers {
  // The values must not lead back to their keys, or closed workspaces would stay in memory.
  private static final Map<GraphModel, Runs> RUNS = new WeakHashMap<>();

  private Answers() {}

  /** Notes that a run has begun. */
  public static synchronized void started(GraphModel model) {
    runs(model).running++;
  }

  /** Notes that a run has ended. */
  public static void finished(GraphModel model, Statistics statistic, Answer answer) {
    boolean unseen = Workspaces.currentGraphModel() != model;
    synchronized (Answers.class) {
      Runs runs = runs(model);
      runs.running--;
      runs.last = answer;
      if (unseen) {
        runs.endedUnseen = new WeakReference<>(statistic);
      }
    }
  }

  public static synchronized boolean isRunning(GraphModel model) {
    return runs(model).running > 0;
  }

  /** Returns the last answer since the workspace was opened, or null. */
  public static synchronized Answer last(GraphModel model) {
    return runs(model).last;
  }

  /** Returns, once, a statistic that ended while another workspace was selected; or null. */
  public static synchronized Statistics takeEndedUnseen(GraphModel model) {
    Runs runs = runs(model);
    Statistics statistic = runs.endedUnseen == null ? null : runs.endedUnseen.get();
    runs.endedUnseen = null;
    return statistic;
  }

  private static Runs runs(GraphModel model) {
    return RUNS.computeIfAbsent(model, key -> new Runs());
  }

  private static final class Runs {
    private int running;
    private Answer last;
    private WeakReference<Statistics> endedUnseen;
  }
}
