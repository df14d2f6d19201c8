package org.alight.datasets.xml;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextFile;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a user's XML file, which knows its line. Names match in any case and without their prefix. */
public final class XmlElement {
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_DEPTH = 100;

    private final Path file;
    private final int line;
    private final String name;
    private final Map<String, String> attributes;
    private final StringBuilder text = new StringBuilder();
    private final List<XmlElement> children = new ArrayList<>();

    private XmlElement(Path file, int line, String name, Map<String, String> attributes) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.attributes = attributes;
    }

    /** The file's root. A DOCTYPE is refused, so no entity is ever fetched or expanded. */
    public static XmlElement read(Path file) {
        String xml = TextFile.read(file, MOST_BYTES);
        String trimmed = xml.stripLeading();
        int skipped = (int) xml.chars()
                .limit(xml.length() - trimmed.length())
                .filter(c -> c == '\n')
                .count();
        Builder builder = new Builder(file, skipped);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(new StringReader(trimmed)), builder);
            return builder.open.getFirst().children.get(0);
        } catch (SAXParseException e) {
            String problem = String.valueOf(e.getMessage()).contains("disallow-doctype-decl")
                    ? "has a DOCTYPE, which could fetch or expand entities; remove it"
                    : "is not well-formed XML (" + e.getMessage() + "); mend it or export it again";
            throw new BadInputException(file, Math.max(1, e.getLineNumber()) + skipped, problem).because(e);
        } catch (SAXException | IOException e) {
            throw new BadInputException(file, "is not well-formed XML; mend it or export it again").because(e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    public boolean is(String wanted) {
        return name.equalsIgnoreCase(wanted);
    }

    public String name() {
        return name;
    }

    public int line() {
        return line;
    }

    /** Its {@code unit} attribute, or nothing. */
    public String unit() {
        return attribute("unit");
    }

    /** Empty if it is missing; the name is in small letters. */
    public String attribute(String wanted) {
        return attributes.getOrDefault(wanted, "");
    }

    public double number(String attribute) {
        return parse(attribute(attribute))
                .orElseThrow(() -> error("has no plain number for " + attribute + "; write it like 1234.5"));
    }

    public String text() {
        return text.toString().strip();
    }

    public List<XmlElement> children() {
        return Collections.unmodifiableList(children);
    }

    public List<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    /** The child of that name, unless it is missing or empty. */
    public Optional<XmlElement> find(String wanted) {
        return children(wanted).stream()
                .filter(child -> !child.children.isEmpty() || !child.text().isEmpty())
                .findFirst();
    }

    public XmlElement get(String wanted) {
        return find(wanted).orElseThrow(() -> error("has no <" + wanted + ">; add it"));
    }

    /** The first element of that name at any depth. */
    public Optional<XmlElement> search(String wanted) {
        return is(wanted)
                ? Optional.of(this)
                : children.stream()
                        .flatMap(child -> child.search(wanted).stream())
                        .findFirst();
    }

    /** A decimal comma is accepted unless it could as well group thousands. */
    public double number() {
        return parse(text()).orElseThrow(() -> error("is not a plain number; write it like 1234.5"));
    }

    public BadInputException error(String problem) {
        return new BadInputException(file, line, "<" + name + "> " + problem);
    }

    private static OptionalDouble parse(String text) {
        return Numbers.parse(text.matches("-?[1-9]\\d{0,2},\\d{3}") ? text : text.replace(',', '.'));
    }

    private static final class Builder extends DefaultHandler {
        private final Deque<XmlElement> open = new ArrayDeque<>();
        private final Path file;
        private final int skippedLines;
        private @Nullable Locator locator;

        Builder(Path file, int skippedLines) {
            this.file = file;
            this.skippedLines = skippedLines;
            open.push(new XmlElement(file, 1, "", Map.of()));
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            this.locator = locator;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
                values.put(
                        attributes.getQName(i).toLowerCase(Locale.ROOT),
                        attributes.getValue(i).strip());
            }
            XmlElement element = new XmlElement(
                    file,
                    skippedLines + (locator == null ? 1 : locator.getLineNumber()),
                    name.substring(name.indexOf(':') + 1),
                    Map.copyOf(values));
            if (open.size() > MOST_DEPTH) {
                throw element.error("is nested over " + MOST_DEPTH + " deep; check that it is the right file");
            }
            open.getFirst().children.add(element);
            open.push(element);
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            open.getFirst().text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            open.pop();
        }
    }
}
