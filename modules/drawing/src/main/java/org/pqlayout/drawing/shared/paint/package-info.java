/** The painter of still pictures. Not API: it may change in any release. */
package org.pqlayout.drawing.shared.paint;
