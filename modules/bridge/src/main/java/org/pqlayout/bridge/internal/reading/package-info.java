/** The graph as it was read, and a result for it. */
package org.pqlayout.bridge.internal.reading;
