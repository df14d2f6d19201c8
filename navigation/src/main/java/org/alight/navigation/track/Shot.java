package org.alight.navigation.track;

import org.alight.navigation.image.FeatureIndex;
import org.alight.navigation.image.Features;
import org.alight.navigation.image.Texture;
import org.alight.vision.image.GreyImage;
import org.jspecify.annotations.Nullable;

/** A frame as the tracker holds it. Its features are costly and seldom needed, so they are found on demand. */
final class Shot {
    private static final int CELL_PX = 6;
    private static final int FEATURES = 1200;
    private static final double FEATURE_PIXELS = 520 * 520;

    private final int number;
    private final Texture texture;
    private @Nullable Features features;
    private @Nullable FeatureIndex index;

    Shot(int number, GreyImage picture) {
        this.number = number;
        texture = Texture.of(picture, CELL_PX);
    }

    int number() {
        return number;
    }

    Texture texture() {
        return texture;
    }

    Features features() {
        if (features == null) {
            double shrink = Math.max(1, Math.sqrt(texture.width() * texture.height() / FEATURE_PIXELS));
            features = Features.of(texture, shrink, FEATURES, pixel -> true);
        }
        return features;
    }

    FeatureIndex index() {
        if (index == null) {
            index = new FeatureIndex(features());
        }
        return index;
    }
}
