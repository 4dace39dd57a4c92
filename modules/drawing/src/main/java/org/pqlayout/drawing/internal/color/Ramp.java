package org.pqlayout.drawing.internal.color;

import java.awt.Color;

/** Colours that blend from one evenly spaced stop to the next. */
public final class Ramp {
  private final int[] stops;

  /** Takes two stops or more, as 0xRRGGBB. */
  public Ramp(int... stops) {
    this.stops = stops.clone();
  }

  /** Returns the colour at a share of the way, from 0 to 1. */
  public Color at(double share) {
    double place = share * (stops.length - 1);
    int stop = Math.min((int) place, stops.length - 2);
    return mix(new Color(stops[stop]), new Color(stops[stop + 1]), place - stop);
  }

  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
