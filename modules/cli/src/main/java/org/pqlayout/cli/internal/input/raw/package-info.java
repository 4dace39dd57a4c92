/** A network as its file states it: ids and text, with no weight chosen yet. */
package org.pqlayout.cli.internal.input.raw;
