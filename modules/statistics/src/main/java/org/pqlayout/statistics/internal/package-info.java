/** The statistic's place in Gephi's desktop. Not API, but projects store the UI's class name. */
package org.pqlayout.statistics.internal;
