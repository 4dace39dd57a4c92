/** The door to the writers of picture files. Not API: it may change in any release. */
package org.pqlayout.drawing.shared.files;
