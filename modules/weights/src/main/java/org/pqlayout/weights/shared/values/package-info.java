/** Reads numbers, dates and times from text, in any locale and without Gephi. Not API. */
package org.pqlayout.weights.shared.values;
