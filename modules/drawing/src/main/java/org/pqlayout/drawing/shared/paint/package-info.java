/** The painter, and the surfaces that it paints on. Not API: it may change in any release. */
package org.pqlayout.drawing.shared.paint;
