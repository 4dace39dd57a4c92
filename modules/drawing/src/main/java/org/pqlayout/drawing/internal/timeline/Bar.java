package org.pqlayout.drawing.internal.timeline;

/** A job's place along its lane, and that of its name. */
final class Bar {
  /** Where a name stands. */
  enum Place {
    NOWHERE,
    INSIDE,
    BESIDE,
    BELOW
  }

  final int job;
  final double left;
  final double right;
  final String name;
  final double nameWidth;
  Place place = Place.NOWHERE;
  double nameLeft;

  /** For a name below the lane, its line there, from 0. */
  int line;

  Bar(int job, double left, double right, String name, double nameWidth) {
    this.job = job;
    this.left = left;
    this.right = right;
    this.name = name;
    this.nameWidth = nameWidth;
  }

  void putName(Place where, double x) {
    place = where;
    nameLeft = x;
  }

  /** Returns the x of the line that leads down to a name below the lane. */
  double leader() {
    return Math.min(left + 2, (left + right) / 2);
  }
}
