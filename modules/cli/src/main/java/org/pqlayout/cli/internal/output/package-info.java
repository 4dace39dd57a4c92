/** Writes files, whole or not at all. */
package org.pqlayout.cli.internal.output;
