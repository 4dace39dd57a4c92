package org.pqlayout.viewer.internal.model;

import java.util.Optional;

/** Walks along the spine and keeps the queues at its position. A timer outside calls the steps. */
public final class SweepPlayer {
  private final ArcModel model;
  private final LatestJob job;
  private boolean open;
  private boolean playing;
  private int position;
  private Sweep sweep;

  SweepPlayer(ArcModel model, Threads threads) {
    this.model = model;
    this.job = new LatestJob(threads);
  }

  public boolean isOpen() {
    return open;
  }

  public boolean isPlaying() {
    return playing;
  }

  /** Returns the position asked for last, which {@link #sweep} may trail for a moment. */
  public int position() {
    return position;
  }

  /** Returns the queues, if the player is open and they belong to the layout shown. */
  public Optional<Sweep> sweep() {
    return Optional.ofNullable(sweep).filter(at -> open && model.shows(at.content().layout()));
  }

  /** Opens the player, at the selected node if there is one, or closes it. */
  public void setOpen(boolean shouldBeOpen) {
    playing = false;
    if (shouldBeOpen) {
      Target selection = model.selection();
      goTo(
          selection.isNode()
              ? model.scene().orElseThrow().content().layout().position(selection.node())
              : position);
    } else {
      open = false;
      sweep = null;
      model.changed();
    }
  }

  /** Opens the player at a position, or at the nearer end of the spine. */
  public void goTo(int wanted) {
    open = true;
    position = wanted;
    model.highlight(Evidence.NONE);
    refresh();
  }

  /** Moves by a number of nodes. Playing stops at the last one. */
  public void step(int nodes) {
    playing &= position + nodes < model.lastPosition();
    goTo(position + nodes);
  }

  /** Starts or pauses. At the end of the spine it starts over. */
  public void togglePlaying() {
    playing = !playing;
    goTo(playing && position == model.lastPosition() ? 0 : position);
  }

  void refresh() {
    position = Math.max(0, Math.min(position, model.lastPosition()));
    if (model.scene().isEmpty()) {
      open = false;
      playing = false;
      sweep = null;
    } else if (open) {
      Content content = model.scene().get().content();
      int at = position;
      job.submit(
          () -> new Sweep(content, at),
          found -> {
            sweep = found;
            model.changed();
          });
    }
    model.changed();
  }
}
