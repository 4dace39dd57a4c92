/** One reader for each graph format. The manual says why Gephi's importers are not used. */
package org.pqlayout.formats.internal.graphs;
