package org.pqlayout.drawing;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An immutable choice of pages, written as in a print dialog: {@code 1,3-5,9-}. */
public final class PageSelection {
  private static final int NO_OPEN_RANGE = Integer.MAX_VALUE;
  private static final PageSelection ALL = new PageSelection(new BitSet(), 1);
  private static final Pattern RANGE = Pattern.compile("(\\d{1,7})([-\u2013](\\d{1,7})?)?");

  private final BitSet pages;
  private final int allFrom;

  private PageSelection(BitSet pages, int openRangeStart) {
    int start = openRangeStart;
    if (start != NO_OPEN_RANGE) {
      start = pages.previousClearBit(start - 1) + 1;
      pages.clear(start, Math.max(start, pages.length()));
    }
    this.pages = pages;
    this.allFrom = start;
  }

  /**
   * Chooses every page.
   *
   * @return the selection that also shows self-loops
   */
  public static PageSelection all() {
    return ALL;
  }

  /**
   * Chooses the given pages.
   *
   * @param pages bit p is set for page p; bit 0 is ignored
   * @return a selection that later changes to the bits do not affect
   */
  public static PageSelection of(BitSet pages) {
    BitSet copy = (BitSet) pages.clone();
    copy.clear(0);
    return new PageSelection(copy, NO_OPEN_RANGE);
  }

  /**
   * Reads a selection.
   *
   * @param text pages and ranges such as {@code 1,3-5,9-}; or {@code none}; or {@code all} or blank
   * @return the selection
   * @throws IllegalArgumentException if the text is none of these
   */
  public static PageSelection parse(String text) {
    String list = text.strip();
    if (list.isEmpty() || "all".equalsIgnoreCase(list)) {
      return ALL;
    }
    BitSet pages = new BitSet();
    int allFrom = NO_OPEN_RANGE;
    if ("none".equalsIgnoreCase(list)) {
      return new PageSelection(pages, allFrom);
    }
    for (String part : list.replaceAll("\\s*([-\u2013,;])\\s*", "$1").split("[,; ]", -1)) {
      Matcher range = RANGE.matcher(part);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first > 0 && range.group(3) != null ? Integer.parseInt(range.group(3)) : first;
      if (first < 1 || last < first) {
        throw new IllegalArgumentException(
            "'"
                + part
                + "' is not a page or a range of pages; count from 1 and write, for example, 1,3-5,9-");
      }
      if (range.group(2) != null && range.group(3) == null) {
        allFrom = Math.min(allFrom, first);
      } else {
        pages.set(first, last + 1);
      }
    }
    return new PageSelection(pages, allFrom);
  }

  /**
   * Tells whether a page is chosen.
   *
   * @param page a page, or 0 for self-loops, which are shown only with all pages
   * @return whether it is drawn
   */
  public boolean contains(int page) {
    return page == 0 ? isAll() : page >= allFrom || pages.get(page);
  }

  /**
   * Tells whether nothing is left out.
   *
   * @return whether every page of every layout is chosen
   */
  public boolean isAll() {
    return allFrom == 1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PageSelection
        && allFrom == ((PageSelection) other).allFrom
        && pages.equals(((PageSelection) other).pages);
  }

  @Override
  public int hashCode() {
    return 31 * pages.hashCode() + allFrom;
  }

  /** Returns the shortest text that {@link #parse} reads as this selection. */
  @Override
  public String toString() {
    if (isAll()) {
      return "all";
    }
    StringJoiner text = new StringJoiner(",").setEmptyValue("none");
    int first = pages.nextSetBit(1);
    while (first >= 0) {
      int last = pages.nextClearBit(first) - 1;
      text.add(first == last ? Integer.toString(first) : first + "-" + last);
      first = pages.nextSetBit(last + 1);
    }
    if (allFrom != NO_OPEN_RANGE) {
      text.add(allFrom + "-");
    }
    return text.toString();
  }
}
