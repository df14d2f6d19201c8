/**
 * Users' pictures, videos and map files, as navigation needs them: {@link org.alight.mission.locate.Footage} streams
 * the frames, and {@link org.alight.mission.locate.SiteMap} places them on a map.
 */
package org.alight.mission.locate;
