package org.pqlayout.cli.internal;

import java.util.Locale;
import org.pqlayout.core.LayoutResult;

/** Prints the numbers of a result, each under its one name and with what it means. */
public final class Figures {
  /** The pages of one layout: an upper bound. */
  public static final String PAGES = "pages";

  /** What is proven for all the orders in scope. */
  public static final String LOWER_BOUND = "lower bound";

  /** What one order needs at least. */
  public static final String INVERSION = "largest inversion";

  private Figures() {}

  /** Returns one row of the table. */
  public static String line(String name, int number, String meaning) {
    return String.format(Locale.ROOT, "  %-17s %4d   %s", name, number, meaning);
  }

  /** Says over which orders a result's lower bound holds. */
  public static String scope(LayoutResult result) {
    return switch (result.scope()) {
      case ALL_ORDERS -> "for every node order";
      case SEPARATED_ORDERS -> "for every order with one side before the other";
      case FIXED_ORDER -> "for the given node order only";
      case CONSTRAINED_ORDERS -> "for every order that keeps the constraints";
    };
  }
}
