package org.alight.vision.canny;

import java.util.Optional;

/** How a circle is put through the pixels of a rim. */
public enum CircleFit {
    /** Least squares on every pixel. */
    LEAST_SQUARES,
    /** The PSO paper's twelve points of a 6 × 6 grid, which are fragile on small or partial rims. */
    GRID;

    Optional<Circle> fit(Points points) {
        if (points.size() < 3) {
            return Optional.empty();
        }
        return this == GRID ? GridFit.fit(points) : leastSquares(points);
    }

    /** Minimises Σ (q + a·u + b·v + c)², with q = u² + v², and u and v measured from the first point. */
    private static Optional<Circle> leastSquares(Points points) {
        int count = points.size();
        double su = 0;
        double sv = 0;
        double suu = 0;
        double suv = 0;
        double svv = 0;
        double suq = 0;
        double svq = 0;
        for (int i = 1; i < count; i++) {
            double u = points.x(i) - points.x(0);
            double v = points.y(i) - points.y(0);
            su += u;
            sv += v;
            suu += u * u;
            suv += u * v;
            svv += v * v;
            suq += u * (u * u + v * v);
            svq += v * (u * u + v * v);
        }
        // The covariances, times count².
        double uu = count * suu - su * su;
        double uv = count * suv - su * sv;
        double vv = count * svv - sv * sv;
        double uq = count * suq - su * (suu + svv);
        double vq = count * svq - sv * (suu + svv);
        double determinant = uu * vv - uv * uv;
        if (determinant <= 1e-9 * (uu + vv) * (uu + vv)) {
            return Optional.empty();
        }
        double u = (uq * vv - vq * uv) / (2 * determinant);
        double v = (vq * uu - uq * uv) / (2 * determinant);
        double radius = Math.sqrt(u * u + v * v + (suu + svv - 2 * (u * su + v * sv)) / count);
        return Optional.of(new Circle(points.x(0) + u, points.y(0) + v, radius));
    }
}
