/**
 * Bounds on the pages, each with its reason and its evidence. Start at {@link
 * org.pqlayout.core.bounds.BoundsTable}.
 */
package org.pqlayout.core.bounds;
