/** {@code pqn recognize} and {@code pqn generate}. Not API. */
package org.pqlayout.cli.internal.theory;
