/** Bounds on stacks and queues that the shape of a subgraph gives, without a search of orders. */
package org.pqlayout.core.internal.bound.shape;
