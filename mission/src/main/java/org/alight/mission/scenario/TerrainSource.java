package org.alight.mission.scenario;

import java.nio.file.Path;
import java.util.Optional;
import org.alight.datasets.synthetic.TerrainSettings;

/** Where the ground comes from. */
public sealed interface TerrainSource {

    /** Whether the world has the ground's true heights; without them its image lies flat. */
    boolean hasRelief();

    /**
     * An image, with its metres a pixel where the file does not say, and any known craters.
     *
     * @param heights a chart that the lander carries
     * @param ground the true heights, which are hidden from it
     */
    record Recorded(
            Path image,
            Optional<Double> gsd,
            Optional<Path> labels,
            Optional<HeightModel> heights,
            Optional<HeightModel> ground)
            implements TerrainSource {

        public Recorded(Path image, Optional<Double> gsd, Optional<Path> labels, Optional<HeightModel> heights) {
            this(image, gsd, labels, heights, Optional.empty());
        }

        @Override
        public boolean hasRelief() {
            return ground.isPresent();
        }
    }

    /** A file of heights; one that holds grey levels needs the metres that a level stands for. */
    record HeightModel(Path file, Optional<Double> metresPerLevel) {}

    record Generated(TerrainSettings settings, boolean hasRelief) implements TerrainSource {

        public Generated(TerrainSettings settings) {
            this(settings, false);
        }
    }
}
