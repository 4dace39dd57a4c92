/** The methods that look for a better layout. */
package org.pqlayout.core.internal.operators;
