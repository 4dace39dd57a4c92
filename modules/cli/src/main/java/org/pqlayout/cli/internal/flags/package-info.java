/** The flags and values that several subcommands take. */
package org.pqlayout.cli.internal.flags;
