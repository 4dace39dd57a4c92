package org.pqlayout.statistics.internal;

import javax.swing.JPanel;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.statistics.PriorityQueueNumber;
import org.pqlayout.statistics.internal.run.Answer;
import org.pqlayout.statistics.internal.run.Answers;
import org.pqlayout.statistics.internal.run.Workspaces;

/** The statistic's row in the Statistics window. */
@ServiceProvider(service = StatisticsUI.class)
public final class PriorityQueueNumberUi implements StatisticsUI {
  private static final Bundle TEXTS = Bundle.of(PriorityQueueNumberUi.class);
  private static final int AFTER_GEPHIS_OWN = 1000;

  private SettingsPanel awaitingStatistic;

  public PriorityQueueNumberUi() {
    AnswerWatcher.startOnDesktop();
  }

  @Override
  public JPanel getSettingsPanel() {
    awaitingStatistic = new SettingsPanel(Workspaces.currentGraphModel());
    return awaitingStatistic;
  }

  @Override
  public void setup(Statistics statistics) {
    if (awaitingStatistic != null) {
      awaitingStatistic.edit((PriorityQueueNumber) statistics);
      awaitingStatistic = null;
    }
  }

  @Override
  public void unsetup() {
    // The panel hands over each change at once: Gephi also calls this when any other run ends.
  }

  @Override
  public Class<? extends Statistics> getStatisticsClass() {
    return PriorityQueueNumber.class;
  }

  /** Answers for the selected workspace, as that is where Gephi puts the value. */
  @Override
  public String getValue() {
    Workspace workspace = Workspaces.current();
    if (workspace == null) {
      return null;
    }
    GraphModel model = Workspaces.graphModel(workspace);
    Answer last = Answers.last(model);
    if (last == null && AnswerWatcher.storedReport(workspace) == null) {
      return null;
    }
    ResultStatus status = ResultStore.of(model).status();
    return last != null && last.holdsFor(status) ? last.value() : Answer.valueOf(status);
  }

  @Override
  public String getDisplayName() {
    return TEXTS.get("name");
  }

  @Override
  public String getShortDescription() {
    return TEXTS.get("description");
  }

  @Override
  public String getCategory() {
    return CATEGORY_NETWORK_OVERVIEW;
  }

  @Override
  public int getPosition() {
    return AFTER_GEPHIS_OWN;
  }
}
