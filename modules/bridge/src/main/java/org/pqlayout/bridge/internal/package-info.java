/** What a result speaks of, and the locks on it, for the packages below. Private to this module. */
package org.pqlayout.bridge.internal;
