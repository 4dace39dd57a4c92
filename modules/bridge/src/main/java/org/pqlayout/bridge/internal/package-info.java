/** A result and what it speaks of, for the packages below. Private to this module. */
package org.pqlayout.bridge.internal;
