package org.pqlayout.viewer.internal.model;

import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;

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

  /** Tells whether the user has picked a view. Until then it follows the page count. */
  public boolean isViewChosen() {
    return viewChosen;
  }

  /** Replaces the options. */
  public void set(PictureOptions newOptions, boolean isViewChosen) {
    options = newOptions;
    viewChosen = isViewChosen;
  }

  PictureOptions optionsFor(int pageCount) {
    return viewChosen
        ? options
        : options.withView(
            options.withPages(PageSelection.all()).withAutomaticView().viewFor(pageCount));
  }
}
