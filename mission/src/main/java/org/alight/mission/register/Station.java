package org.alight.mission.register;

import java.util.List;
import java.util.function.Predicate;
import org.alight.calibration.ground.GroundPoint;
import org.alight.navigation.geometry.Landmark;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A frame that was placed on the terrain's picture.
 *
 * @param lens where the gantry had the camera, in millimetres
 * @param landmarks in the site frame, at the terrain's full heights
 * @param centre the ground that the frame's centre sees
 * @param footprint the metres of ground across the frame there
 */
record Station(Vector3D lens, List<Landmark> landmarks, GroundPoint centre, double footprint) {

    Station keeping(Predicate<Landmark> test) {
        return new Station(lens, landmarks.stream().filter(test).toList(), centre, footprint);
    }
}
