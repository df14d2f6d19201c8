/**
 * Map projections of a sphere or an ellipsoid, by the equations of Snyder's "Map Projections: A Working Manual". Start
 * at {@link org.alight.datasets.geo.CoordinateSystem}. A point that is off the map or off the body is NaN.
 */
package org.alight.datasets.geo;
