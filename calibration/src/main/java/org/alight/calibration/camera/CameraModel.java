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

    /** Where a direction in the camera's frame appears, unless it points behind the camera or beyond its lens. */
    public Optional<Pixel> rayToPixel(Vector3D ray) {
        if (!(ray.getZ() > 0)) {
            return Optional.empty();
        }
        if (!lens.distorts()) {
            return Optional.of(new Pixel(cx + fx * ray.getX() / ray.getZ(), cy + fy * ray.getY() / ray.getZ()));
        }
        return Optional.of(new Vector2D(ray.getX() / ray.getZ(), ray.getY() / ray.getZ()))
                .filter(lens::covers)
                .map(lens::distort)
                .map(seen -> new Pixel(cx + fx * seen.getX(), cy + fy * seen.getY()));
    }

    public Vector3D pixelToRay(Pixel pixel) {
        Vector2D seen = new Vector2D((pixel.x() - cx) / fx, (pixel.y() - cy) / fy);
        Vector2D ideal = lens.distorts() ? lens.undistort(seen) : seen;
        return new Vector3D(ideal.getX(), ideal.getY(), 1);
    }

    public boolean contains(Pixel pixel) {
        return pixel.x() >= 0 && pixel.x() < width && pixel.y() >= 0 && pixel.y() < height;
    }
}
