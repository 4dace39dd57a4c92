/** The root command, and its ties to the process. Nothing in or below this package is API. */
package org.pqlayout.cli.internal;
