/**
 * One page: which graphs fit it under all weights ({@link org.pqlayout.core.onepage.Recognition}),
 * their layouts ({@link org.pqlayout.core.onepage.OnePageLayouts}), and whether given weights fit
 * ({@link org.pqlayout.core.onepage.OnePageFit}).
 */
package org.pqlayout.core.onepage;
