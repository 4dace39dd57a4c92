/** What a graph carries of its result, and whether that is still true. */
package org.pqlayout.bridge.internal.stored;
