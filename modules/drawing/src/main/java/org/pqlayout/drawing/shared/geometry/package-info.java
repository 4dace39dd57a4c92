/** Where each node, arc and label goes. Not API: it may change in any release. */
package org.pqlayout.drawing.shared.geometry;
