package org.pqlayout.cli.internal.batch;

import java.util.function.Function;
import org.pqlayout.core.LayoutResult;

/**
 * A column of the table that a result fills.
 *
 * @param value gives the cell, or null for an empty one
 */
public record SummaryColumn(String name, Function<LayoutResult, Object> value) {}
