/** Opens, unpacks and decodes input files within the limits. */
package org.pqlayout.formats.internal.source;
