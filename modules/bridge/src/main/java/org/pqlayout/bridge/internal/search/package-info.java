/** Searches whose improvements appear in the workspace. */
package org.pqlayout.bridge.internal.search;
