/** Brendan McKay's formats graph6, sparse6 and digraph6, which hold one graph on each line. */
package org.pqlayout.formats.shared.graph6;
