/** Docks the arc window in Gephi and feeds it the current workspace. Not API. */
package org.pqlayout.viewer.internal.desktop;
