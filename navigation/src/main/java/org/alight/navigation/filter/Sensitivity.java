package org.alight.navigation.filter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** How one quantity changes with each of the filter's errors: a row of a Jacobian. */
final class Sensitivity {

    final double[] slopes = new double[ErrorState.SIZE];

    Sensitivity add(int state, double slope) {
        slopes[state] += slope;
        return this;
    }

    Sensitivity add(int firstOfThree, Vector3D slope) {
        return add(firstOfThree, slope.getX())
                .add(firstOfThree + 1, slope.getY())
                .add(firstOfThree + 2, slope.getZ());
    }

    Sensitivity add(double factor, Sensitivity other) {
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] += factor * other.slopes[i];
        }
        return this;
    }

    double dot(double[] errors) {
        double sum = 0;
        for (int i = 0; i < slopes.length; i++) {
            sum += slopes[i] * errors[i];
        }
        return sum;
    }
}
