/** The Priority Queue Number statistic, for Gephi's Statistics window and for Toolkit scripts. */
package org.pqlayout.statistics;
