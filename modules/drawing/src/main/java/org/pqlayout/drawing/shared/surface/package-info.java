/**
 * What pictures and charts are painted on: Java2D, SVG and PDF. Not API: it may change in any
 * release.
 */
package org.pqlayout.drawing.shared.surface;
