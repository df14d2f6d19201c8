package org.alight.datasets.geo;

/** From a body to a plane in metres, and back. Longitudes count from the central meridian, and may pass 180°. */
public interface Projection {

    MapPoint project(LonLat place);

    LonLat unproject(MapPoint point);
}
