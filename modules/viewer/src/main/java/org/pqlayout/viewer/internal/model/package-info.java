/** What the arc window shows and what its user can do, free of Swing and of Gephi. Not API. */
package org.pqlayout.viewer.internal.model;
