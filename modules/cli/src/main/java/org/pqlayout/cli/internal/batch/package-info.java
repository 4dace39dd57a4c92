/** Runs a subcommand over many graphs, side by side, and keeps the table of their results. */
package org.pqlayout.cli.internal.batch;
