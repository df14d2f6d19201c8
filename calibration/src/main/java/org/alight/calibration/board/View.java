package org.alight.calibration.board;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.alight.calibration.camera.Pixel;

/**
 * A board as one picture shows it.
 *
 * @param corners each pixel by its corner's number, counted row by row among the board's inner corners
 */
public record View(String name, int width, int height, Map<Integer, Pixel> corners) {

    public View {
        corners = Collections.unmodifiableMap(new TreeMap<>(corners));
    }

    /** How far the corners that both show have moved on average, as a share of the width; 1 if they share none. */
    public double shiftFrom(View other) {
        return corners.entrySet().stream()
                .flatMapToDouble(corner -> Optional.ofNullable(other.corners.get(corner.getKey())).stream()
                        .mapToDouble(was -> corner.getValue().distanceTo(was) / width))
                .average()
                .orElse(1);
    }
}
