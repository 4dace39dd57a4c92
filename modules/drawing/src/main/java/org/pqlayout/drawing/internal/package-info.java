/** What only this module uses. */
package org.pqlayout.drawing.internal;
