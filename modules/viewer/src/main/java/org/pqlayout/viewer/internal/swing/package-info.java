/** The Swing components of the arc window. They need no display and know no Gephi. Not API. */
package org.pqlayout.viewer.internal.swing;
