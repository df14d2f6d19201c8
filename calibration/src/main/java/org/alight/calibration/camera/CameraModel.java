package org.alight.calibration.camera;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/**
 * A pinhole camera behind a lens, in the pixels of {@link Pixel}. Its own frame has x to the image's right, y to its
 * bottom and z along the line of sight.
 */
public record CameraModel(int width, int height, double fx, double fy, double cx, double cy, Lens lens) {

    public CameraModel {
        if (width < 1 || height < 1 || !(fx > 0) || !(fy > 0)) {
            throw new IllegalArgumentException(
                    "a camera of " + width + " × " + height + " pixels with focal lengths " + fx + " and " + fy);
        }
    }

    public CameraModel(int width, int height, double fx, double fy, double cx, double cy) {
        this(width, height, fx, fy, cx, cy, Lens.NONE);
    }

    /** A centred pinhole that sees the given whole angles, in radians, across and down its image. */
    public static CameraModel ofFieldOfView(int width, int height, double across, double down) {
        return new CameraModel(
                width,
                height,
                width / 2.0 / Math.tan(across / 2),
                height / 2.0 / Math.tan(down / 2),
                width / 2.0,
                height / 2.0);
    }

    /** Where a direction in the camera's frame appears, unless it points beyond what the lens takes in. */
    public Optional<Pixel> rayToPixel(Vector3D ray) {
        if (lens.distorts()) {
            return lens.project(ray).map(seen -> new Pixel(cx + fx * seen.getX(), cy + fy * seen.getY()));
        }
        return ray.getZ() > 0
                ? Optional.of(new Pixel(cx + fx * ray.getX() / ray.getZ(), cy + fy * ray.getY() / ray.getZ()))
                : Optional.empty();
    }

    /** The ray has z = 1, except where a fisheye sees over 89° off its axis; there it has length 1. */
    public Vector3D pixelToRay(Pixel pixel) {
        return lens.unproject(new Vector2D((pixel.x() - cx) / fx, (pixel.y() - cy) / fy));
    }

    /** The same camera with its image scaled to another size. */
    public CameraModel resized(int newWidth, int newHeight) {
        double across = (double) newWidth / width;
        double down = (double) newHeight / height;
        return new CameraModel(newWidth, newHeight, fx * across, fy * down, cx * across, cy * down, lens);
    }

    public boolean contains(Pixel pixel) {
        return pixel.x() >= 0 && pixel.x() < width && pixel.y() >= 0 && pixel.y() < height;
    }
}
