/** The steps from columns to a network. Not API. */
package org.pqlayout.weights.internal;
