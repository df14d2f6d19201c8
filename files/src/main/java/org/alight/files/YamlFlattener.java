package org.alight.files;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Walks a YAML document's nodes into dotted keys. No object is constructed, and the walk is bounded. */
final class YamlFlattener {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_VALUES = 10_000;
    private static final Set<Tag> PLAIN_TAGS =
            Set.of(Tag.MAP, Tag.SEQ, Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.TIMESTAMP, Tag.MERGE);

    private final String source;
    private final Path folder;
    private final Map<String, Setting> values = new LinkedHashMap<>();
    private final boolean isGuessed;
    private int visited;

    /** Where the code page {@code isGuessed}, only a description may hold more than ASCII: a wrong letter there harms nothing. */
    YamlFlattener(String source, Path folder, boolean isGuessed) {
        this.isGuessed = isGuessed;
        this.source = source;
        this.folder = folder;
    }

    Map<String, Setting> flatten(String yaml) {
        Node root = compose(yaml);
        if (root instanceof MappingNode mapping) {
            addSection("", mapping, 0);
        } else if (root != null) {
            throw error(root, "expected lines of the form 'key: value'; check that it is the right file");
        }
        return values;
    }

    private @Nullable Node compose(String yaml) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(20);
        options.setNestingDepthLimit(2 * MAX_DEPTH);
        try {
            return new Yaml(options).compose(new StringReader(yaml));
        } catch (MarkedYAMLException e) {
            String line =
                    e.getProblemMark() == null ? "" : ":" + (e.getProblemMark().getLine() + 1);
            throw new BadInputException(source + line + ": " + e.getProblem()
                            + "; write plain 'key: value' lines, indented with spaces")
                    .because(e);
        } catch (YAMLException | IllegalArgumentException e) {
            throw new BadInputException(source + ": " + e.getMessage() + "; write the values out as plain YAML")
                    .because(e);
        }
    }

    private void addSection(String prefix, MappingNode section, int depth) {
        admit(section);
        if (depth > MAX_DEPTH) {
            throw error(section, "sections are nested more than " + MAX_DEPTH + " deep; flatten them");
        }
        for (NodeTuple entry : section.getValue()) {
            String key = prefix + scalar(entry.getKeyNode()).strip();
            if (entry.getValueNode() instanceof MappingNode inner) {
                addSection(key + ".", inner, depth + 1);
                continue;
            }
            List<String> items = key.equals("description")
                            && entry.getValueNode() instanceof ScalarNode prose
                            && !prose.getTag().equals(Tag.NULL)
                    ? List.of(prose.getValue())
                    : items(entry.getValueNode());
            Setting setting = new Setting(key, place(entry.getKeyNode()), folder, items);
            Setting earlier = values.put(key, setting);
            if (earlier != null) {
                throw setting.error("was already set at " + earlier.place() + "; keep one of the two");
            }
        }
    }

    private List<String> items(Node value) {
        admit(value);
        if (value instanceof SequenceNode list) {
            return list.getValue().stream().map(this::scalar).toList();
        }
        return value.getTag().equals(Tag.NULL) ? List.of() : List.of(scalar(value));
    }

    private String scalar(Node node) {
        admit(node);
        if (node instanceof ScalarNode scalar) {
            if (scalar.getValue().chars().anyMatch(c -> c == '\uFFFD' || (isGuessed && c > 127))) {
                throw error(node, "this text is in an unknown code page; save the file as UTF-8");
            }
            return scalar.getValue();
        }
        throw error(node, "a list or section stands where one value belongs; write the value out");
    }

    private void admit(Node node) {
        if (!PLAIN_TAGS.contains(node.getTag())) {
            throw error(node, "the tag " + node.getTag() + " is not allowed; remove it");
        }
        if (++visited > MAX_VALUES) {
            throw error(node, "there are over " + MAX_VALUES + " values, counting aliases; write the values out");
        }
    }

    private String place(Node node) {
        return source + ":" + (node.getStartMark().getLine() + 1);
    }

    private BadInputException error(Node node, String problem) {
        return new BadInputException(place(node) + ": " + problem);
    }
}
