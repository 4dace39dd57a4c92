/** The geometry and painter that all pictures share. Not API: it may change in any release. */
package org.pqlayout.drawing.internal;
