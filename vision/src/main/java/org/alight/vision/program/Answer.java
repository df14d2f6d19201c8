package org.alight.vision.program;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import org.alight.vision.crater.Crater;

/** Reads the line that a program answers for an image. Keys that it does not know are the program's own affair. */
final class Answer {
    private static final double FARTHEST_PX = 1e6;
    private static final int LONGEST_QUOTE = 200;
    private static final String FORM = "{\"craters\": [{\"x\": 10, \"y\": 20, \"diameter\": 8, \"score\": 0.9}]}";

    // Python writes NaN, which is read only so that the error can name its key.
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Answer() {}

    static List<Crater> craters(String line) {
        JsonNode craters;
        try {
            craters = JSON.readTree(line.replace("\uFEFF", "")).path("craters");
        } catch (JsonProcessingException notJson) {
            throw new DetectorFault("answered " + quoted(line) + ", which is not a line of JSON; print " + FORM
                    + " on one line, and anything else to standard error");
        }
        if (!craters.isArray()) {
            throw new DetectorFault("answered " + quoted(line) + ", with no list of \"craters\"; print " + FORM);
        }
        return craters.valueStream().map(Answer::crater).toList();
    }

    /** The start of a program's words, safe to show on a terminal. */
    static String quoted(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + start.strip().replaceAll("\\p{Cc}", "?") + "'";
    }

    private static Crater crater(JsonNode entry) {
        return new Crater(
                number(entry, "x", -FARTHEST_PX, FARTHEST_PX, "a number of pixels"),
                number(entry, "y", -FARTHEST_PX, FARTHEST_PX, "a number of pixels"),
                number(entry, "diameter", Double.MIN_NORMAL, FARTHEST_PX, "a number of pixels above 0"),
                number(entry, "score", 0, 1, "a number from 0 to 1"));
    }

    private static double number(JsonNode entry, String key, double least, double most, String wanted) {
        JsonNode value = entry.path(key);
        if (!(value.isNumber() && value.asDouble() >= least && value.asDouble() <= most)) {
            throw new DetectorFault(
                    "answered with the crater " + quoted(entry.toString()) + "; its \"" + key + "\" must be " + wanted);
        }
        return value.asDouble();
    }
}
