/** Graphs, orders and layouts as arrays, and counted work. */
package org.pqlayout.core.internal.spine;
