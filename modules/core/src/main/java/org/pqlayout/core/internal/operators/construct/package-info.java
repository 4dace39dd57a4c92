/** Orders from scratch, and moves that ignore the pages. */
package org.pqlayout.core.internal.operators.construct;
