/** The entries of File &gt; Generate. Public for Lookup only; not API. */
package org.pqlayout.generator.internal;
