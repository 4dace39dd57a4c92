package org.pqlayout.bridge.shared;

/**
 * Marks a filter that shows a part of the result, such as one page. While one is on, a new search
 * takes the graph that the result was made for, not the visible one.
 *
 * @see ResultStore#markFiltered
 */
public interface ResultFilter {}
