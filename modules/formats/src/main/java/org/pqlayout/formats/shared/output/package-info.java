/** Writes files, whole or not at all. */
package org.pqlayout.formats.shared.output;
