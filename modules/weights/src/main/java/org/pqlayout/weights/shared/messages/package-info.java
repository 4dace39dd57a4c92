/**
 * What a reading tells the user: notes, warnings and refusals. Not API: it may change in any
 * release.
 */
package org.pqlayout.weights.shared.messages;
