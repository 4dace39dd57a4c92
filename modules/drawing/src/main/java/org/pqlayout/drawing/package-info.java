/**
 * Arc diagrams of priority-queue layouts, as SVG, PNG and HTML.
 *
 * <p>Describe what to draw with a {@link org.pqlayout.drawing.Diagram}, how to draw it with {@link
 * org.pqlayout.drawing.PictureOptions}, and write it with {@link org.pqlayout.drawing.Pictures}.
 */
package org.pqlayout.drawing;
