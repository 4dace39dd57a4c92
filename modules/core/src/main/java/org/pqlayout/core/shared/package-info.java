/** Wording that all our modules share. Not API: it may change in any release. */
package org.pqlayout.core.shared;
