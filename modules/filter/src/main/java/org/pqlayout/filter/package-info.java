/**
 * Gephi filters that show a part of the workspace's priority-queue layout.
 *
 * <p>Projects store the class names of each filter and its builder, and its properties by index. So
 * the names stay, and a new property goes last.
 */
package org.pqlayout.filter;
