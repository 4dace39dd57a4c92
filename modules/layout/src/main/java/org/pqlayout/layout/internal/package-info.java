/** The Layout as Gephi sees it. Not API: scripts use {@link org.pqlayout.bridge.GephiLayouts}. */
package org.pqlayout.layout.internal;
