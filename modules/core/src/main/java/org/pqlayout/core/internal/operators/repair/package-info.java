/** A layout under repair, and the moves that mend it. */
package org.pqlayout.core.internal.operators.repair;
