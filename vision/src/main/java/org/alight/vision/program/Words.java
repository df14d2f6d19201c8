package org.alight.vision.program;

import java.util.ArrayList;
import java.util.List;
import org.alight.files.BadInputException;

/** Splits a command as a shell would, but expands nothing, and leaves the backslashes of a Windows path alone. */
final class Words {
    private static final char NO_QUOTE = 0;

    private Words() {}

    static List<String> of(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean isInWord = false;
        char quote = NO_QUOTE;
        int at = 0;
        while (at < command.length()) {
            char letter = command.charAt(at++);
            if (quote == NO_QUOTE && Character.isWhitespace(letter)) {
                if (isInWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
                isInWord = false;
                continue;
            }
            isInWord = true;
            if (letter == '\\' && at < command.length() && escapes(command.charAt(at), quote)) {
                word.append(command.charAt(at++));
            } else if (quote == NO_QUOTE ? letter == '"' || letter == '\'' : letter == quote) {
                quote = quote == NO_QUOTE ? letter : NO_QUOTE;
            } else {
                word.append(letter);
            }
        }
        if (quote != NO_QUOTE) {
            throw new BadInputException("--detector-command opens a quote, " + quote + ", and never closes it");
        }
        if (!isInWord && words.isEmpty()) {
            throw new BadInputException("--detector-command is empty; write it like 'python3 mine.py'");
        }
        if (isInWord) {
            words.add(word.toString());
        }
        return words;
    }

    private static boolean escapes(char next, char quote) {
        return (quote == NO_QUOTE ? " \"'" : quote == '"' ? "\"" : "").indexOf(next) >= 0;
    }
}
