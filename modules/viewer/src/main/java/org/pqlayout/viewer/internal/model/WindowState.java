package org.pqlayout.viewer.internal.model;

import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.View;

/** What the window remembers for one workspace: its picture options and the moves to undo. */
public final class WindowState {
  /** Past this many pages the palette has no more hues that are easy to tell apart. */
  private static final int MAX_PAGES_ON_ONE_SPINE = 10;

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
    if (viewChosen) {
      return options;
    }
    return options.withView(pageCount > MAX_PAGES_ON_ONE_SPINE ? View.ROWS : View.SPINE);
  }
}
