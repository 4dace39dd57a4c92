/** One result per workspace: keeping it, telling of it, and the filters that show it. */
package org.pqlayout.bridge.internal.workspace;
