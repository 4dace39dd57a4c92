/** The methods that look for a higher bound. */
package org.pqlayout.core.internal.bound;
