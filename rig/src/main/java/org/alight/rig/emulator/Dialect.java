package org.alight.rig.emulator;

import java.util.List;

/** The firmwares that speak Grbl 1.1's protocol, as far as a host can tell them apart. */
public enum Dialect {
    GRBL("Grbl 1.1h ['$' for help]"),
    /** Its $22 is a set of bits, and after a limit alarm it answers error:79 until it is reset. */
    GRBLHAL("GrblHAL 1.1f ['$' or '$HELP' for help]"),
    /** Its travel counts from wherever it homes, its settings are read-only, and it clamps a jog to its soft limits. */
    FLUIDNC("Grbl 4.0 [FluidNC v4.0.3 (esp32-wifi) '$' for help]");

    private final String banner;

    Dialect(String banner) {
        this.banner = banner;
    }

    String banner() {
        return banner;
    }

    /** The reply to $I. */
    List<String> identity(int blocks, int bufferBytes) {
        String sizes = "," + blocks + "," + bufferBytes;
        return switch (this) {
            case GRBL -> List.of("[VER:1.1h.20190830:]", "[OPT:V" + sizes + "]");
            case GRBLHAL -> List.of("[VER:1.1f.20250225:]", "[OPT:VNMSL" + sizes + ",3,0]", "[FIRMWARE:grblHAL]");
            case FLUIDNC -> List.of("[VER:4.0 FluidNC v4.0.3 (esp32-wifi) :]", "[OPT:PHS]");
        };
    }

    boolean lists(int setting) {
        return this != FLUIDNC || setting == 10 || setting == 13 || (setting >= 20 && setting <= 23) || setting >= 100;
    }
}
