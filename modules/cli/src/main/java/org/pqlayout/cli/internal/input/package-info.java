/** Turns a graph file and the user's options into a weighted network. */
package org.pqlayout.cli.internal.input;
