/**
 * Priority-queue layouts of weighted graphs. Start at {@link org.pqlayout.core.LayoutSearch}.
 *
 * <p>Nodes and edges are numbered from 0 in input order. Pages count from 1. Packages named {@code
 * internal} are not API and change without notice.
 */
package org.pqlayout.core;
