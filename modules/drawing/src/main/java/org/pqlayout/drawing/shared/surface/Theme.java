package org.pqlayout.drawing.shared.surface;

import java.awt.Color;

/** The colours of everything but the pages. */
public enum Theme {
  LIGHT(0xFFFFFF, 0x24292F, 0x626A75, 0xD5D9DE),
  DARK(0x1E2126, 0xE6E9ED, 0xA3ABB6, 0x454B54);

  private final Color background;
  private final Color ink;
  private final Color mutedInk;
  private final Color guide;

  Theme(int background, int ink, int mutedInk, int guide) {
    this.background = new Color(background);
    this.ink = new Color(ink);
    this.mutedInk = new Color(mutedInk);
    this.guide = new Color(guide);
  }

  /** Returns the theme that reads well on a background; null stands for a transparent one. */
  public static Theme on(Color background) {
    boolean dark =
        background != null
            && 0.299 * background.getRed()
                    + 0.587 * background.getGreen()
                    + 0.114 * background.getBlue()
                < 128;
    return dark ? DARK : LIGHT;
  }

  public Color background() {
    return background;
  }

  public Color ink() {
    return ink;
  }

  public Color mutedInk() {
    return mutedInk;
  }

  public Color guide() {
    return guide;
  }

  public boolean isDark() {
    return this == DARK;
  }
}
