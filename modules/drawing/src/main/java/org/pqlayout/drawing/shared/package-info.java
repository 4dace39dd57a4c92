/** The rules that every picture follows. Not API: it may change in any release. */
package org.pqlayout.drawing.shared;
