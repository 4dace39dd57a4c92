/** The contract between the methods of the search and their scheduler. */
package org.pqlayout.core.internal.method;
