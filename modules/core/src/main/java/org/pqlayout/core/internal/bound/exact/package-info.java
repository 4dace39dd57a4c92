/** The exact solvers. */
package org.pqlayout.core.internal.bound.exact;
