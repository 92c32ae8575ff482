package jointpeaks.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jointpeaks.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object whose fields keep their order. Values are strings, numbers, booleans, objects and lists.
 *
 * <p>It stands on Jackson's streaming layer alone, since data binding would double the start-up time of
 * every step.
 */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Unlike the JDK's, this writer gives the same digits in every version of Java.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(20).build())
            .build();

    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final String source;

    public Json() {
        this("");
    }

    private Json(String source) {
        this.source = source;
    }

    /** Reads one object. The source, such as a file's name, begins every message about it. */
    public static Json parse(String text, String source) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(source + ": is not a JSON object");
            }
            Json object = (Json) read(parser, source);
            if (parser.nextToken() != null) {
                throw new InputException(source + ": has more text after its JSON object");
            }
            return object;
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null || text.indexOf('\n') < 0
                    ? ""
                    : ", line " + e.getLocation().getLineNr();
            throw new InputException(source + line + ": the JSON is damaged or cut short; make the file again");
        }
    }

    /** Adds a field, unless the value is null. */
    public Json put(String name, @Nullable Object value) {
        if (value != null) {
            fields.put(name, value);
        }
        return this;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(fields.keySet());
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    public String text(String name) {
        return as(name, fields.get(name), String.class, "text");
    }

    public boolean flag(String name) {
        return as(name, fields.get(name), Boolean.class, "true or false");
    }

    public Json object(String name) {
        return as(name, fields.get(name), Json.class, "an object");
    }

    /** A finite number. */
    public double number(String name) {
        double value = as(name, fields.get(name), Number.class, "a number").doubleValue();
        if (!Double.isFinite(value)) {
            throw error("'" + name + "' must be finite");
        }
        return value;
    }

    public long whole(String name, long least, long most) {
        return whole(name, fields.get(name), least, most);
    }

    public List<Integer> integers(String name, int least, int most) {
        return list(name).stream()
                .map(item -> (int) whole(name, item, least, most))
                .toList();
    }

    public List<Json> objects(String name) {
        return list(name).stream()
                .map(item -> as(name, item, Json.class, "a list of objects"))
                .toList();
    }

    /** The choice whose {@code toString} is the field's text. */
    public <T> T choice(String name, List<T> choices) {
        String text = text(name);
        return choices.stream()
                .filter(choice -> choice.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> error("'" + name + "' must be one of " + choices));
    }

    public InputException error(String message) {
        return new InputException(source + ": " + message);
    }

    /** On one line. */
    @Override
    public String toString() {
        return format(false);
    }

    /** Indented, with a line break at the end. */
    public String pretty() {
        return format(true) + "\n";
    }

    private String format(boolean pretty) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            if (pretty) {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                out.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
            }
            write(this, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private List<?> list(String name) {
        return as(name, fields.get(name), List.class, "a list");
    }

    private long whole(String name, @Nullable Object value, long least, long most) {
        if (!(value instanceof Long || value instanceof Integer)
                || ((Number) value).longValue() < least
                || ((Number) value).longValue() > most) {
            throw error("'" + name + "' must be a whole number from " + least + " to " + most);
        }
        return ((Number) value).longValue();
    }

    private <T> T as(String name, @Nullable Object value, Class<T> type, String description) {
        if (!type.isInstance(value)) {
            throw error("'" + name + (value == null ? "' is missing" : "' must be " + description));
        }
        return type.cast(value);
    }

    private static Object read(JsonParser parser, String source) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                Json object = new Json(source);
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    if (parser.nextToken() != JsonToken.VALUE_NULL) {
                        object.put(name, read(parser, source));
                    }
                }
                return object;
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser, source));
                }
                return items;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
                return parser.getNumberValue();
            }
            case VALUE_TRUE, VALUE_FALSE -> {
                return parser.getBooleanValue();
            }
            default -> {
                return parser.getText();
            }
        }
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> field : object.fields.entrySet()) {
                out.writeFieldName(field.getKey());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else {
            out.writeString(value.toString());
        }
    }
}
