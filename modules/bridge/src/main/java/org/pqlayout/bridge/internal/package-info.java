/** Shared by the plugin's modules and the command. Not API: it may change in any release. */
package org.pqlayout.bridge.internal;
