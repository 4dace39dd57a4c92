/** Opens, unpacks and decodes input files within the limits. */
package org.pqlayout.cli.internal.input.source;
