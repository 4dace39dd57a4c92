/**
 * Arcs in Preview and in Gephi's exports. Not API.
 *
 * <p>All five of Gephi's renderers are replaced by subclasses, and no sixth is added. A project
 * stores its renderers by class name and turns off those that it does not name, so any other choice
 * would lose edges without the plugin, or arcs in a project that was saved before it was installed.
 * For the same reason these class names, like the settings' keys, are a stored format. Gephi looks
 * only at a direct superclass, so the five cannot share a base class and repeat a few overrides.
 */
package org.pqlayout.layout.internal.preview;
