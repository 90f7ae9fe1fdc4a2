package org.landledger.imports.mapping;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.landledger.imports.source.Labels;
import org.landledger.imports.source.Refusal;
import org.landledger.imports.source.Sheet;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.LandUse;

/** A saved account of somebody's table: what its columns hold, what it leaves unsaid, and what its classes are. */
public final class Mapping {
    public static final String FILE_NAME = "mapping.csv";
    public static final List<String> HEADER = List.of("kind", "name", "value", "system", "note");
    public static final String IGNORE = "ignore";
    public static final String NO_DATA = "no_data";
    static final Pattern YEAR = Pattern.compile("19\\d\\d|20\\d\\d|2100");

    private final String file;
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Map<Role, String> constants = new EnumMap<>(Role.class);
    private final Map<String, Target> classes = new LinkedHashMap<>();

    /**
     * What a class becomes.
     *
     * @param system blank for a class that stands for no data
     */
    record Target(String system, String landUse) {}

    private Mapping(String file) {
        this.file = file;
    }

    /** Reads a saved mapping. Rows with no value are yet to be decided, and count as absent. */
    public static Mapping read(Sheet sheet) {
        int[] at = HEADER.stream()
                .mapToInt(name -> Labels.indexOf(sheet.header(), name))
                .toArray();
        if (at[0] < 0 || at[1] < 0 || at[2] < 0) {
            throw Refusal.of(
                    sheet.name(), "a mapping has the columns kind, name and value. Start from a draft of one.");
        }
        Mapping mapping = new Mapping(sheet.name());
        Findings findings = new Findings();
        sheet.forEach(line -> {
            if (!line.text(at[2]).isEmpty()) {
                mapping.add(line.text(at[0]), line.text(at[1]), line.text(at[2]), line.text(at[3]))
                        .ifPresent(fault ->
                                findings.add(Finding.at(Severity.ERROR, sheet.name(), line.number(), "", fault)));
            }
        });
        findings.refuseOnError();
        return mapping;
    }

    /** The mapping that the headings suggest, with no classes. */
    public static Mapping guess(Sheet sheet) {
        Mapping mapping = new Mapping(sheet.name());
        Pattern dated = Pattern.compile("(?i)(?!.*(?:area|_ha\\b))\\D*(" + YEAR + ")\\D*");
        for (String heading : sheet.header()) {
            Matcher year = dated.matcher(heading);
            String value = year.matches()
                    ? year.group(1)
                    : Role.guess(heading).map(Role::id).orElse(IGNORE);
            if (!heading.isEmpty()) {
                mapping.columns.put(heading, mapping.columns.containsValue(value) ? IGNORE : value);
            }
        }
        return mapping;
    }

    private Optional<String> add(String kind, String name, String value, String system) {
        return switch (Labels.plain(kind)) {
            case "column" -> addColumn(name, Role.find(value).map(Role::id).orElse(value.toLowerCase(Locale.ROOT)));
            case "constant" -> addConstant(name, value);
            case "class" -> addClass(name, value, system);
            default -> Optional.of(Wording.quote(kind) + " is no kind of row. Write column, constant or class.");
        };
    }

    private Optional<String> addColumn(String heading, String value) {
        if (!value.equals(IGNORE)
                && Role.find(value).isEmpty()
                && !YEAR.matcher(value).matches()) {
            return unknownRole(value);
        }
        boolean mayRepeat = value.equals(IGNORE) || value.equals(Role.TO_HEADING.id());
        if (!mayRepeat && isGiven(value)) {
            return twice(value);
        }
        return columns.put(heading, value) == null ? Optional.empty() : twice(heading);
    }

    private Optional<String> addConstant(String name, String value) {
        Role role = Role.find(name).orElse(null);
        if (role == null) {
            return unknownRole(name);
        }
        if (isGiven(role.id())) {
            return twice(name);
        }
        constants.put(role, value);
        return Optional.empty();
    }

    private boolean isGiven(String value) {
        return columns.containsValue(value)
                || Role.find(value).filter(constants::containsKey).isPresent();
    }

    private Optional<String> addClass(String name, String value, String system) {
        String use = landUse(value);
        if (use.isEmpty() && !Labels.plain(value).equals("nodata")) {
            return Optional.of("%s is no land use. Write no_data, or one of: %s."
                    .formatted(Wording.quote(value), Wording.list(LandUse.ids())));
        }
        Target target = new Target(use.isEmpty() ? "" : systemName(system.isEmpty() ? name : system, use), use);
        if (classes.values().stream()
                .anyMatch(other -> other.system().equals(target.system()) && !other.equals(target))) {
            return Optional.of(
                    "the system " + Wording.quote(target.system()) + " has two land uses. Give each its own system.");
        }
        return classes.put(name, target) == null ? Optional.empty() : twice(name);
    }

    /** The land uses are ready-made systems, so a class may bear such a name only if it is of that use. */
    private static String systemName(String name, String use) {
        if (name.isEmpty() || landUse(name).equals(use)) {
            return use;
        }
        return landUse(name).isEmpty() ? name : name + " as " + use;
    }

    /** The land use that a word names, or blank. */
    static String landUse(String word) {
        String plain = Labels.plain(word);
        return LandUse.ids().stream()
                .filter(id -> id.equals(plain) || id.equals(plain + "s") || plain.equals(id + "land"))
                .findFirst()
                .orElse("");
    }

    private static Optional<String> unknownRole(String word) {
        List<String> roles = Stream.of(Role.values()).map(Role::id).toList();
        return Optional.of(Wording.quote(word) + " is nothing that a column can hold. " + Wording.suggest(word, roles));
    }

    private static Optional<String> twice(String name) {
        return Optional.of(Wording.quote(name) + " is mapped twice. Remove one row.");
    }

    public boolean isOfWeather() {
        return shape() == Shape.WEATHER && shape().faults(roles()).isEmpty();
    }

    Shape shape() {
        return Shape.of(roles(), columns.values().stream().anyMatch(YEAR.asMatchPredicate()));
    }

    Set<Role> roles() {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        roles.addAll(constants.keySet());
        columns.values().forEach(value -> Role.find(value).ifPresent(roles::add));
        return roles;
    }

    String file() {
        return file;
    }

    /** By heading: a role, a year, or {@value #IGNORE}. */
    Map<String, String> columns() {
        return Collections.unmodifiableMap(columns);
    }

    Map<Role, String> constants() {
        return Collections.unmodifiableMap(constants);
    }

    Map<String, Target> classes() {
        return Collections.unmodifiableMap(classes);
    }
}
