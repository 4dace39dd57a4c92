/**
 * Priority-queue layouts of Gephi graphs. {@link org.pqlayout.bridge.GephiLayouts} does everything
 * in one call; {@link org.pqlayout.bridge.GraphSnapshot} offers reading, searching and writing as
 * separate steps.
 */
package org.pqlayout.bridge;
