package org.alight.rig.grbl;

/** Grbl's numbered errors and alarms, in words. */
final class Codes {
    static final int NOT_IDLE = 8;
    /** grblHAL, after a limit alarm. */
    static final int NEEDS_RESET = 79;

    private Codes() {}

    static String error(int code) {
        return "error:" + code
                + switch (code) {
                    case 1, 2, 3, 11, 16, 20, 22 -> " (the line arrived garbled; check the cable)";
                    case 5 -> " (homing is switched off by $22=0)";
                    case NOT_IDLE, 9 -> " (it is busy or locked; run 'alight rig home')";
                    case 13 -> " (the safety door is open)";
                    case 15 -> " (the move passes a soft limit; check $130 to $132, and run 'alight rig home')";
                    case NEEDS_RESET ->
                        " (an alarm is still active; release any emergency stop, and switch it off and on)";
                    default -> "";
                };
    }

    static String alarm(String line) {
        return line
                + switch (line) {
                    case "ALARM:1" -> " (a limit switch was hit, and the position is lost; run 'alight rig home')";
                    case "ALARM:2" -> " (a move passes a soft limit; run 'alight rig home')";
                    case "ALARM:3" -> " (it was reset in motion, and the position is lost; run 'alight rig home')";
                    case "ALARM:6", "ALARM:7" -> " (homing was interrupted)";
                    case "ALARM:8" -> " (a switch stayed closed in homing; check its wiring, or raise $27)";
                    case "ALARM:9" -> " (homing found no switch; check their wiring, $23, and $130 to $132)";
                    default -> "";
                };
    }
}
