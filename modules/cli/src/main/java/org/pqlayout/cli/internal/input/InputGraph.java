package org.pqlayout.cli.internal.input;

import java.util.function.Function;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.Remarks;

/**
 * One of the graphs of a command line, not yet read. If it is bad, reading it says why.
 *
 * @param number its place among them, from 1
 * @param label what a table calls it: its file, its line of graph6, or its value in a column
 * @param file its file as the user typed it
 * @param place what a message calls it
 * @param name a part of a file name, which no other graph of the command line has
 * @param edges a generous guess at its size
 * @param reader reads it, any number of times and on any thread
 */
public record InputGraph(
    long number,
    String label,
    String file,
    String place,
    String name,
    long edges,
    Function<Remarks, Network> reader) {}
