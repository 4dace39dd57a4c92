package org.pqlayout.viewer.internal.model;

import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.shared.Timeline;

/** What the window remembers for one workspace: its picture options and the moves to undo. */
public final class WindowState {

  private final MoveHistory history = new MoveHistory();
  private volatile PictureOptions options = PictureOptions.defaults();
  private volatile boolean viewChosen;

  MoveHistory history() {
    return history;
  }

  /** Returns the options as they were set. */
  public PictureOptions options() {
    return options;
  }

  /** Tells whether the user has picked a view. Until then it follows what is drawn. */
  public boolean isViewChosen() {
    return viewChosen;
  }

  /** Replaces the options. */
  public void set(PictureOptions newOptions, boolean isViewChosen) {
    options = newOptions;
    viewChosen = isViewChosen;
  }

  PictureOptions optionsFor(Diagram diagram) {
    return options.withView(
        Timeline.viewFor(diagram, viewChosen ? options : options.withAutomaticView()));
  }
}
