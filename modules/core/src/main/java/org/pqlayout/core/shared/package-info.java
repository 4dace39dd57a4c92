/**
 * Wording and the scope of bounds, which all our modules share. Not API: it may change in any
 * release.
 */
package org.pqlayout.core.shared;
