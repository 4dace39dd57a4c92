package org.pqlayout.filter.internal;

import static org.pqlayout.filter.internal.FollowingFilter.TEXTS;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.BitSet;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.filter.PageFilter;

/** Lists the pages with their colours and edge counts, and steps through them. */
final class PagePanel extends LivePanel<ResultStatus> {
  private static final long serialVersionUID = 1L;
  private static final int VISIBLE_ROWS = 5;

  private final transient PageFilter filter;
  private final transient GraphModel model;
  private final JButton previous = stepButton("previous", -1);
  private final JButton next = stepButton("next", 1);
  private final JTextField typed = new JTextField(4);
  private final JList<PageRow> list = new JList<>();
  private final JScrollPane listPane = new JScrollPane(list);
  private final JTextArea message = paragraph("message");

  // The filter learns of a choice later, on Gephi's filter thread, so the panel keeps its own.
  private transient PageSelection chosen;
  private transient PqLayout pagesShown;
  private String whyNothing = "";
  private boolean updating;

  PagePanel(PageFilter filter, GraphModel model) {
    this.filter = filter;
    this.model = model;
    chosen = PageSelection.parse(filter.getPages());

    typed.setName("pages");
    typed.setHorizontalAlignment(JTextField.CENTER);
    typed.setToolTipText(TEXTS.get("pages.tip"));

    typed.addActionListener(event -> chooseTyped());
    typed.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            chooseTyped();
          }
        });
    list.setName("pageList");
    list.setCellRenderer(new PageRow.Renderer());
    list.setToolTipText(TEXTS.get("list.tip"));
    list.addListSelectionListener(event -> chooseSelected());

    JPanel stepper = new JPanel(new BorderLayout(4, 0));
    stepper.setOpaque(false);
    stepper.add(previous, BorderLayout.WEST);
    stepper.add(typed, BorderLayout.CENTER);
    stepper.add(next, BorderLayout.EAST);
    add(stepper, BorderLayout.NORTH);
    add(listPane, BorderLayout.CENTER);
    add(message, BorderLayout.SOUTH);
    listPane.setVisible(false);
    showChoice();
  }

  @Override
  ResultStatus read() {
    return ResultStore.of(model).status();
  }

  @Override
  void display(ResultStatus status) {
    pagesShown = status.isCurrent() ? status.result().orElseThrow().layout() : null;
    whyNothing = status.isCurrent() ? TEXTS.get("noEdges") : FollowingFilter.whyNothing(status);
    updating = true;
    list.setListData(
        IntStream.rangeClosed(1, pageCount())
            .mapToObj(page -> new PageRow(pagesShown, page))
            .toArray(PageRow[]::new));
    updating = false;
    list.setVisibleRowCount(Math.min(VISIBLE_ROWS, pageCount()));
    listPane.setVisible(pageCount() > 0);
    selectChosenRows();
    showChoice();
  }

  private JButton stepButton(String key, int direction) {
    JButton button = new JButton(TEXTS.get(key));
    button.setName(key);
    button.setMargin(new Insets(2, 6, 2, 6));
    button.addActionListener(event -> step(direction));
    return button;
  }

  /** Moves all chosen pages by one. From beyond the last page, steps back to it. */
  private void step(int direction) {
    BitSet moved = new BitSet();
    chosenPages().stream().forEach(page -> moved.set(page + direction));
    if (moved.isEmpty()) {
      moved.set(pageCount());
    }
    choose(PageSelection.of(moved));
    selectChosenRows();
  }

  private void chooseTyped() {
    if (typed.getText().equals(chosen.toString())) {
      showChoice();
      return;
    }
    PageSelection parsed;
    try {
      parsed = PageSelection.parse(typed.getText());
    } catch (IllegalArgumentException e) {
      message.setText(e.getMessage());
      return;
    }
    choose(parsed);
    selectChosenRows();
  }

  private void chooseSelected() {
    if (updating || list.getValueIsAdjusting()) {
      return;
    }
    BitSet pages = new BitSet();
    IntStream.of(list.getSelectedIndices()).forEach(row -> pages.set(row + 1));
    if (pages.isEmpty()) {
      selectChosenRows();
    } else {
      choose(PageSelection.of(pages));
    }
  }

  private void choose(PageSelection pages) {
    chosen = pages;
    filter.getProperties()[0].setValue(pages.toString());
    showChoice();
  }

  private void selectChosenRows() {
    int[] rows = chosenPages().stream().map(page -> page - 1).toArray();
    updating = true;
    list.setSelectedIndices(rows);
    updating = false;
    if (rows.length > 0) {
      list.ensureIndexIsVisible(rows[rows.length - 1]);
      list.ensureIndexIsVisible(rows[0]);
    }
  }

  private void showChoice() {
    BitSet pages = chosenPages();
    typed.setText(chosen.toString());
    previous.setEnabled(pageCount() > 0 && !pages.get(1));
    next.setEnabled(!pages.isEmpty() && !pages.get(pageCount()));
    if (pageCount() == 0) {
      message.setText(whyNothing);
    } else if (pages.isEmpty()) {
      message.setText(TEXTS.get("pages.beyond", pageCount()));
    } else {
      int edges = pages.stream().map(pagesShown::edgesOnPage).sum();
      int all = pagesShown.graph().edgeCount() - pagesShown.graph().loopCount();
      message.setText(
          TEXTS.get("pages.chosen", edges, all, PageWords.pages(pagesShown.rule(), pageCount())));
    }
  }

  /** Returns those of the chosen pages that the layout has. */
  private BitSet chosenPages() {
    BitSet pages = new BitSet();
    IntStream.rangeClosed(1, pageCount()).filter(chosen::contains).forEach(pages::set);
    return pages;
  }

  private int pageCount() {
    return pagesShown == null ? 0 : pagesShown.pageCount();
  }
}
