/** The filters' builders and panels. Not API, but projects store the builders' class names. */
package org.pqlayout.filter.internal;
