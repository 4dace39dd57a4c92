/** Which orders are allowed. */
package org.pqlayout.core.internal.order;
