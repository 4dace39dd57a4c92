/** What a page may hold, and the sweeps and look-ups that follow from it. */
package org.pqlayout.core.internal.rule;
