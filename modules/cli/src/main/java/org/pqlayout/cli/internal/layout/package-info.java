/** The {@code layout} subcommand. */
package org.pqlayout.cli.internal.layout;
