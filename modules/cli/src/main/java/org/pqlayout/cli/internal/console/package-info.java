/** Where a subcommand prints. */
package org.pqlayout.cli.internal.console;
