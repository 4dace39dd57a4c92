/** The entry point of the {@code pqn} command. */
package org.pqlayout.cli;
