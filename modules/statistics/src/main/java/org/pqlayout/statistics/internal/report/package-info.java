/** The statistic's HTML report and its pictures. Not API. */
package org.pqlayout.statistics.internal.report;
