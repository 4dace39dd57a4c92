/** A run of the statistic, and the answer that it leaves. */
package org.pqlayout.statistics.internal.run;
