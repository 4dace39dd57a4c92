/** Shorter arcs and fewer crossings on the same number of pages. */
package org.pqlayout.core.internal.operators.polish;
