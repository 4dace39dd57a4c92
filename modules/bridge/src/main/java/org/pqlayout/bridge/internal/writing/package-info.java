/** Changes to the graph: columns, positions, sizes and colours. */
package org.pqlayout.bridge.internal.writing;
