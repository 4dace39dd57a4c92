/** What is said about a result, for the terminal, Gephi and the web page alike. Not API. */
package org.pqlayout.drawing.shared.report;
