package org.alight.navigation.filter;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The covariance P of the filter's errors. Sensitivities are nearly all zeros, which makes plain loops the quickest. */
final class Covariance {

    private final double[][] p = new double[ErrorState.SIZE][ErrorState.SIZE];

    double variance(int state) {
        return p[state][state];
    }

    Vector3D deviations(int firstOfThree) {
        return new Vector3D(
                Math.sqrt(variance(firstOfThree)),
                Math.sqrt(variance(firstOfThree + 1)),
                Math.sqrt(variance(firstOfThree + 2)));
    }

    /** P·hᵀ: the covariance of a quantity with each error. */
    double[] with(Sensitivity h) {
        double[] product = new double[p.length];
        for (int i = 0; i < p.length; i++) {
            if (h.slopes[i] != 0) {
                addTo(product, h.slopes[i], p[i]);
            }
        }
        return product;
    }

    /** The errors from {@code first} on become these functions of the present ones: P ← F·P·Fᵀ. */
    void redefine(int first, List<Sensitivity> rows) {
        List<double[]> products = rows.stream().map(this::with).toList();
        for (int row = 0; row < rows.size(); row++) {
            double[] product = products.get(row);
            for (int i = 0; i < p.length; i++) {
                boolean isRedefined = i >= first && i < first + rows.size();
                double value = isRedefined ? rows.get(i - first).dot(product) : product[i];
                p[first + row][i] = value;
                p[i][first + row] = value;
            }
        }
    }

    /** Adds one more independent error, which moves the states along {@code direction}. */
    void loosen(Sensitivity direction, double deviation) {
        addOuter(deviation * deviation, direction.slopes);
    }

    void loosen(int state, double deviation) {
        p[state][state] += deviation * deviation;
    }

    void loosenEach(int firstOfThree, double deviation) {
        for (int axis = 0; axis < 3; axis++) {
            loosen(firstOfThree + axis, deviation);
        }
    }

    /** Makes a state's error independent of all the others. */
    void restart(int state, double deviation) {
        redefine(state, List.of(new Sensitivity()));
        loosen(state, deviation);
    }

    /** The Kalman update for one number, K = P·hᵀ/s and P ← P − s·K·Kᵀ. Returns the errors that it implies. */
    double[] update(Sensitivity h, double residual, double variance) {
        double[] product = with(h);
        double spread = h.dot(product) + variance;
        addOuter(-1 / spread, product);
        double[] errors = new double[p.length];
        addTo(errors, residual / spread, product);
        return errors;
    }

    private void addOuter(double factor, double[] vector) {
        for (int i = 0; i < p.length; i++) {
            if (vector[i] != 0) {
                addTo(p[i], factor * vector[i], vector);
            }
        }
    }

    private static void addTo(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
