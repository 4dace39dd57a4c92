package org.pqlayout.filter.internal;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;
import org.openide.util.RequestProcessor;
import org.pqlayout.bridge.shared.Paragraphs;

/**
 * A filter's panel that keeps up with the workspace while it is on screen. Gephi sends no events
 * for edits, so it asks, away from the event thread.
 *
 * @param <S> what the panel shows
 */
abstract class LivePanel<S> extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient RequestProcessor.Task poll = FilterRefresher.WORKER.create(this::poll);
  private volatile boolean onScreen;
  private transient S shown;

  LivePanel() {
    super(new BorderLayout(0, 4));
    setBorder(BorderFactory.createEmptyBorder(2, 4, 4, 4));
  }

  /** Reads the workspace. May wait for a lock. */
  abstract S read();

  /** Shows, on the event thread, a state that differs from the last. */
  abstract void display(S state);

  /** In a narrow window Gephi falls back on minimum sizes, which would squash the rows. */
  @Override
  public Dimension getMinimumSize() {
    return new Dimension(0, getPreferredSize().height);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    onScreen = true;
    poll.schedule(0);
  }

  @Override
  public void removeNotify() {
    onScreen = false;
    super.removeNotify();
  }

  private void poll() {
    if (!onScreen) {
      return;
    }
    S state = read();
    SwingUtilities.invokeLater(
        () -> {
          if (!Objects.equals(state, shown)) {
            shown = state;
            display(state);
            revalidate();
          }
        });
    poll.schedule(FilterRefresher.POLL_MILLIS);
  }

  /** Returns a label that wraps and never reads its text as HTML. */
  static JTextArea paragraph(String name) {
    JTextArea area = Paragraphs.of("");
    area.setName(name);
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    return area;
  }
}
