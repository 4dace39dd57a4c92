/** Reads a graph file for the library. */
package org.pqlayout.formats;
