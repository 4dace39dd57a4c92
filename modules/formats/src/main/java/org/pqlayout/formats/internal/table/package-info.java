/** Reads edge tables, matrices and node tables from text and from workbooks. */
package org.pqlayout.formats.internal.table;
