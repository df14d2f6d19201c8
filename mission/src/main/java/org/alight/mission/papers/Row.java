package org.alight.mission.papers;

import java.util.OptionalDouble;
import org.alight.files.Numbers;

/**
 * One figure of a paper, computed afresh.
 *
 * @param published empty where the paper gives no number, and the tolerance is about an independent computation
 * @param isDisputed whether the computed figure differs from the published one; the tolerance is then about the result
 *     of an independent computation
 * @param input which of the paper's own results went into the computation; empty if none did
 */
public record Row(
        String quantity,
        String unit,
        double computed,
        OptionalDouble published,
        double least,
        double most,
        boolean isDisputed,
        String note,
        String input) {

    /** What a row shows. */
    public enum Finding {
        /** Within a tolerance that is centred on the published figure, or within a bound that the paper states. */
        AGREES,
        DISPUTED,
        /** The paper gives no figure. */
        INDEPENDENT,
        /** Outside its tolerance, whatever that is about. */
        OUTSIDE
    }

    public Row(
            String quantity,
            String unit,
            double computed,
            OptionalDouble published,
            double least,
            double most,
            boolean isDisputed,
            String note) {
        this(quantity, unit, computed, published, least, most, isDisputed, note, "");
    }

    public Finding finding() {
        if (!passes()) {
            return Finding.OUTSIDE;
        }
        return isDisputed ? Finding.DISPUTED : published.isPresent() ? Finding.AGREES : Finding.INDEPENDENT;
    }

    /** Whether the computed figure lies within the tolerance. */
    public boolean passes() {
        return computed >= least && computed <= most;
    }

    /** The tolerance in words. */
    public String tolerance() {
        if (least == most) {
            return "exactly " + figure(least);
        }
        if (Double.isInfinite(least)) {
            return "at most " + figure(most);
        }
        return Double.isInfinite(most) ? "at least " + figure(least) : figure(least) + " to " + figure(most);
    }

    /** Seven significant digits at most, with no exponent. */
    public static String figure(double value) {
        int before = value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
        return Numbers.plain(value, Math.max(0, Math.min(9, 7 - before)));
    }

    /** It fails until it is given a tolerance. */
    static Row of(String quantity, String unit, double computed) {
        return new Row(quantity, unit, computed, OptionalDouble.empty(), Double.NaN, Double.NaN, false, "");
    }

    private Row published(double value) {
        return new Row(quantity, unit, computed, OptionalDouble.of(value), least, most, isDisputed, note, input);
    }

    /** Within a distance of the published figure. */
    Row matches(double value, double tolerance) {
        return published(value).near(value, tolerance);
    }

    /** Below a bound that the paper states. */
    Row staysUnder(double bound) {
        return published(bound).atMost(bound);
    }

    Row staysOver(double bound) {
        return published(bound).atLeast(bound);
    }

    Row taking(String result) {
        return new Row(quantity, unit, computed, published, least, most, isDisputed, note, result);
    }

    Row near(double value, double tolerance) {
        return between(value - tolerance, value + tolerance);
    }

    Row atMost(double limit) {
        return between(Double.NEGATIVE_INFINITY, limit);
    }

    Row atLeast(double limit) {
        return between(limit, Double.POSITIVE_INFINITY);
    }

    Row between(double low, double high) {
        return new Row(quantity, unit, computed, published, low, high, isDisputed, note, input);
    }

    Row noting(String remark) {
        return new Row(quantity, unit, computed, published, least, most, isDisputed, remark, input);
    }

    Row disputes(double value, String why) {
        return new Row(quantity, unit, computed, OptionalDouble.of(value), least, most, true, why, input);
    }
}
