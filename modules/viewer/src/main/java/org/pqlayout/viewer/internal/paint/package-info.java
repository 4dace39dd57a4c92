/** Turns a scene into pixels, with less detail the more there is in sight. Not API. */
package org.pqlayout.viewer.internal.paint;
