package org.alight.guidance.attitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttitudeControlTest {
    private final SideJets jets = new SideJets(200, 2158, 7027, 2, 0.1, 0.01);

    @Test
    void lyapunovMatrixIsThatOfThePapersGains() {

        assertThat(AdaptiveAttitudeControl.P12).isCloseTo(0.03125, withinPercentage(1e-3));
        assertThat(AdaptiveAttitudeControl.P22).isCloseTo(0.0948661, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "39, 0", "-200, 0.05", "400, 0.1", "4000, 0.1"})
    void pulseIsInProportionBetweenItsLimits(double torque, double seconds) {
        assertThat(jets.pulseFor(torque, 0)).isCloseTo(seconds, within(1e-12));
    }

    @Test
    void weakerJetsFireForLonger() {
        assertThat(jets.pulseFor(100, 7027)).isCloseTo(0.025 * Math.E, within(1e-12));
    }

    @Test
    void learnsAnInertiaThatItWasToldWrongly() {
        AdaptiveAttitudeControl control = new AdaptiveAttitudeControl(100);
        double angle = 0;
        double rate = 2;
        double step = 0.002;
        double[] worst = new double[10];
        for (int i = 0; i < 100_000; i++) {
            double t = i * step;
            Heading wanted = new Heading(Math.sin(2 * t), 2 * Math.cos(2 * t), -4 * Math.sin(2 * t));
            worst[i / 10_000] = Math.max(worst[i / 10_000], Math.abs(angle - wanted.angle()));
            double acceleration = control.torque(wanted, angle, rate, step) / 450;
            angle += step * (rate + step * acceleration / 2);
            rate += step * acceleration;
        }
        assertThat(worst[9]).isLessThan(worst[0] / 20);
    }

    @Test
    void turnsTheShortWayRound() {
        assertThat(new AdaptiveAttitudeControl(819).torque(new Heading(-3.1, 0, 0), 3.1, 0, 0.1))
                .isPositive();
    }
}
