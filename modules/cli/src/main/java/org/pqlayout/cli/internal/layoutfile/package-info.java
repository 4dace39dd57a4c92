/** Writes, reads and verifies layout files. */
package org.pqlayout.cli.internal.layoutfile;
