/** The search for pqn(G): weights that need many pages, and layouts that serve all weights. */
package org.pqlayout.core.internal.worst;
