/** What the subcommands share. Nothing in or below this package is API. */
package org.pqlayout.cli.internal;
