/** The scheduler, and the run around it. */
package org.pqlayout.core.internal.portfolio;
