/** The counting bound: the search for a certificate, and its exact check. */
package org.pqlayout.core.internal.bound.counting;
