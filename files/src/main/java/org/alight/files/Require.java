package org.alight.files;

/** Range checks for numbers that come without a {@link Setting}'s file and line, such as those of flags. */
public final class Require {
    private Require() {}

    public static void between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(name + " is " + Numbers.plain(value, 9) + "; it must be from "
                    + Numbers.plain(least, 9) + " to " + Numbers.plain(most, 9));
        }
    }
}
