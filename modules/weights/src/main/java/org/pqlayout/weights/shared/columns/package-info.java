/** A network as its file states it: ids and text, with no weight chosen yet. */
package org.pqlayout.weights.shared.columns;
