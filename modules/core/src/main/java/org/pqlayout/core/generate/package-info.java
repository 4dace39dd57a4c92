/**
 * The paper's graphs with their weights. All weights are positive whole numbers and no edges are
 * parallel, so that an import which drops zero weights or merges edges changes nothing. A graph of
 * more than 2,000,000 edges is refused with an IllegalArgumentException that gives its size.
 */
package org.pqlayout.core.generate;
