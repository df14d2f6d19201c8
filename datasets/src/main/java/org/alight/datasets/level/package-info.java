/**
 * Lays a raster in any projection on a level, square grid of true metres about a site, and carries results back to the
 * raster's own pixels. Start at {@link org.alight.datasets.level.SiteFrame}.
 */
package org.alight.datasets.level;
