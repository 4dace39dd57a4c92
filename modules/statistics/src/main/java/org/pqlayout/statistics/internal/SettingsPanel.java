package org.pqlayout.statistics.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.bridge.shared.reading.OrderColumns;
import org.pqlayout.bridge.shared.reading.WeightColumns;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.statistics.PriorityQueueNumber;

/** The statistic's settings. They start as those of the workspace's result, so that OK agrees. */
final class SettingsPanel extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final Bundle TEXTS = Bundle.of(SettingsPanel.class);
  private static final double MILLIS_PER_SECOND = 1000;

  private final transient GraphModel model;
  private final transient ChoiceBox<String> weightColumn = new ChoiceBox<>();
  private final transient ChoiceBox<Boolean> heaviestFirst = new ChoiceBox<>();
  private final transient ChoiceBox<NodeOrder> order =
      ChoiceBox.of(NodeOrder.values(), TEXTS, "order");
  private final transient ChoiceBox<String> orderColumn = new ChoiceBox<>();
  private final JSpinner seconds = new JSpinner(new SpinnerNumberModel(0.0, 0.0, null, 5.0));
  private final JSpinner seed = new JSpinner(new SpinnerNumberModel((Number) 0L, null, null, 1L));
  private final transient ChoiceBox<Merge> merge = ChoiceBox.of(Merge.values(), TEXTS, "merge");
  private final transient ChoiceBox<EmptyWeights> emptyWeights =
      ChoiceBox.of(EmptyWeights.values(), TEXTS, "emptyWeights");
  private final JSpinner defaultWeight =
      new JSpinner(new SpinnerNumberModel(1.0, -Double.MAX_VALUE, Double.MAX_VALUE, 1.0));
  private final transient ChoiceBox<DecimalMark> decimalMark =
      ChoiceBox.of(DecimalMark.values(), TEXTS, "decimalMark");
  private final transient ChoiceBox<DateOrder> dateOrder =
      ChoiceBox.of(DateOrder.values(), TEXTS, "dateOrder");

  private transient LayoutSettings initial;
  private transient PriorityQueueNumber statistic;

  SettingsPanel(GraphModel model) {
    this.model = model;
    heaviestFirst.add(false, TEXTS.get("first.lightest"));
    heaviestFirst.add(true, TEXTS.get("first.heaviest"));
    seconds.setEditor(new JSpinner.NumberEditor(seconds, "0.###"));
    seed.setEditor(new JSpinner.NumberEditor(seed, "0"));
    defaultWeight.setEditor(new JSpinner.NumberEditor(defaultWeight, "0.###############"));
    setBorder(BorderFactory.createEmptyBorder(12, 12, 8, 12));

    Form form = new Form(this, TEXTS, this::handOver);
    form.paragraph("introduction", TEXTS.get("introduction"));
    form.paragraph("situation", situation(ResultStore.of(model)));
    form.heading("heading.question");
    form.field("weightColumn", weightColumn);
    form.field("first", heaviestFirst);
    form.field("order", order);
    form.field("orderColumn", orderColumn);
    form.heading("heading.search");
    form.field("seconds", seconds);
    form.field("seed", seed);
    form.heading("heading.data");
    form.field("merge", merge);
    form.field("emptyWeights", emptyWeights);
    form.field("defaultWeight", defaultWeight);
    form.field("decimalMark", decimalMark);
    form.field("dateOrder", dateOrder);
  }

  /** Shows the statistic's settings, and from now on hands each change to it. Call it once. */
  void edit(PriorityQueueNumber edited) {
    initial = edited.getSettings().orElseGet(ResultStore.of(model)::settings);
    weightColumn.add(null, TEXTS.get("weightColumn.automatic"));
    offer(weightColumn, WeightColumns.candidates(model), initial.weightColumn());
    offer(orderColumn, OrderColumns.candidates(model), initial.orderColumn());
    heaviestFirst.select(initial.heaviestFirst());
    order.select(initial.order());
    seconds.setValue(secondsOf(initial));
    seed.setValue(initial.seed());
    merge.select(initial.merge());
    emptyWeights.select(initial.emptyWeights());
    defaultWeight.setValue(initial.defaultWeight());
    decimalMark.select(initial.decimalMark());
    dateOrder.select(initial.dateOrder());
    statistic = edited;
    handOver();
  }

  private static String situation(ResultStore store) {
    ResultStatus status = store.status();
    String result;
    if (status.isCurrent()) {
      LayoutResult bounded = status.result().orElseThrow().layoutResult();
      result =
          TEXTS.get(
              bounded.isOptimal() ? "situation.optimal" : "situation.open", bounded.summary());
    } else {
      result = TEXTS.get(status.isStale() ? "situation.stale" : "situation.none");
    }
    return store.isFilteredByResult() ? TEXTS.get("situation.filtered", result) : result;
  }

  /** Lists the columns and selects the named one, which keeps its spelling and may be gone. */
  private static void offer(ChoiceBox<String> box, List<Column> columns, Optional<String> name) {
    Column named = name.map(text -> find(columns, text)).orElse(null);
    for (Column column : columns) {
      box.add(column == named ? name.orElseThrow() : column.getId(), column.getTitle());
    }
    if (name.isPresent() && named == null) {
      box.add(name.get(), name.get());
    }
    name.ifPresent(box::select);
  }

  private static Column find(List<Column> columns, String name) {
    return columns.stream()
        .filter(column -> name.equalsIgnoreCase(column.getId()))
        .findFirst()
        .or(() -> columns.stream().filter(c -> name.equalsIgnoreCase(c.getTitle())).findFirst())
        .orElse(null);
  }

  private static double secondsOf(LayoutSettings settings) {
    return settings.time().map(time -> time.toMillis() / MILLIS_PER_SECOND).orElse(0.0);
  }

  private void handOver() {
    if (statistic == null) {
      return;
    }
    boolean byColumn = order.selected() == NodeOrder.COLUMN;
    boolean useDefault = emptyWeights.selected() == EmptyWeights.USE_DEFAULT;
    orderColumn.component().setEnabled(byColumn);
    defaultWeight.setEnabled(useDefault);

    LayoutSettings settings = byColumn ? initial.withOrderColumn(orderColumn.selected()) : initial;
    double limit = number(seconds).doubleValue();
    if (limit != secondsOf(initial)) {
      long millis = (long) Math.ceil(limit * MILLIS_PER_SECOND);
      settings = settings.withTime(millis == 0 ? null : Duration.ofMillis(millis));
    }
    if (useDefault) {
      settings = settings.withDefaultWeight(number(defaultWeight).doubleValue());
    }
    statistic.setSettings(
        settings
            .withWeightColumn(weightColumn.selected())
            .withHeaviestFirst(heaviestFirst.selected())
            .withOrder(order.selected())
            .withSeed(number(seed).longValue())
            .withMerge(merge.selected())
            .withEmptyWeights(emptyWeights.selected())
            .withDecimalMark(decimalMark.selected())
            .withDateOrder(dateOrder.selected()));
  }

  private static Number number(JSpinner spinner) {
    return (Number) spinner.getValue();
  }
}
