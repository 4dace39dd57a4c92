/** File > Import through the command's readers. Not API. */
package org.pqlayout.importer.internal;
