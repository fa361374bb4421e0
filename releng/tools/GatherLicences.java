import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the licences and notices of a product's libraries, and its bill of materials in CycloneDX. It fails on a library
 * that releng/licences/components.txt does not know. Arguments: the plugins folder, where to write, and the version.
 */
public final class GatherLicences {
    private static final Path TEXTS = Path.of("releng/licences");
    private static final Pattern NOTICE = Pattern.compile(
            "(?i)(?!.*\\.class$)(.*/)?(about\\.html|about_files/.+|[^/]*(licen[sc]e|notice|copying)[^/]*)");
    private static final Pattern COORDINATES = Pattern.compile(
            "<groupId>([^<]+)</groupId>\\s*<artifactId>([^<]+)</artifactId>\\s*<version>([^<$]+)</version>");

    private record Rule(String licence, Pattern name, String source) {}

    private record Artifact(String group, String id, String version) {}

    private final Path out;
    private final List<Rule> rules;
    private final List<Artifact> declared;
    private final List<String> components = new ArrayList<>();
    private final List<String> index = new ArrayList<>();

    private GatherLicences(Path out) throws IOException {
        this.out = out;
        rules = Files.readAllLines(TEXTS.resolve("components.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +"))
                .map(words -> new Rule(words[0], Pattern.compile("(birt/)?(" + words[1] + ").*"), words[2]))
                .toList();
        declared = COORDINATES
                .matcher(Files.readString(Path.of("targets/headrace.target"))
                        + Files.readString(Path.of("bundles/org.headrace.report.engine/pom.xml")))
                .results()
                .map(match -> new Artifact(match.group(1), match.group(2), match.group(3)))
                .toList();
    }

    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path plugins = Path.of(arguments[0]);
        GatherLicences gathered = new GatherLicences(Path.of(arguments[1]));
        for (Path library : files(plugins, 3)) {
            String name = library.getFileName().toString();
            boolean bundle = library.getParent().equals(plugins);
            if (!name.startsWith("org.headrace.") && (bundle || name.endsWith(".jar"))) {
                gathered.add(library, (bundle ? "" : "birt/") + name.replaceFirst("\\.jar$", ""));
            }
        }
        gathered.write(arguments[2]);
    }

    private void add(Path library, String name) throws IOException, NoSuchAlgorithmException {
        Rule rule = rules.stream()
                .filter(each -> each.name().matcher(name).matches())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " has no line in releng/licences/components.txt"));
        Path text = files(TEXTS, 1).stream()
                .filter(file ->
                        rule.licence().startsWith(file.getFileName().toString().replaceFirst("\\.[a-z]+$", "")))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(rule.licence() + " has no text in releng/licences"));
        copy(text, out.resolve("licences").resolve(text.getFileName()));
        index.add("%s: %s; source at %s".formatted(name, rule.licence(), rule.source()));
        String identity;
        if (Files.isDirectory(library)) {
            identity = open(library, name);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(library)) {
                String hash = HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(library)));
                identity = open(jar.getPath("/"), name) + ", \"hashes\": [{\"alg\": \"SHA-256\", \"content\": \"" + hash
                        + "\"}]";
            }
        }
        // CycloneDX keeps "id" for the licences that SPDX lists.
        String licenceKey = rule.licence().startsWith("LicenseRef-") ? "name" : "id";
        components.add("""
            {"type": "library", "bom-ref": "%s", %s, "licenses": [{"license": {"%s": "%s"}}], \
            "externalReferences": [{"type": "website", "url": "%s"}]}\
            """.formatted(name, identity, licenceKey, rule.licence(), rule.source()));
    }

    /** Copies a library's own notices, and gives its name, version and Maven coordinates as JSON members. */
    private String open(Path root, String name) throws IOException {
        Optional<Artifact> own = Optional.empty();
        for (Path file : files(root, Integer.MAX_VALUE)) {
            String path = root.relativize(file).toString();
            if (Files.isRegularFile(file) && NOTICE.matcher(path).matches()) {
                copy(file, out.resolve("licences").resolve(name).resolve(path));
            }
            own = own.or(() -> declared.stream()
                    .filter(each -> !name.startsWith("birt/")
                            && path.equals("META-INF/maven/" + each.group() + "/" + each.id()))
                    .findFirst());
        }
        String[] parts = name.replace("birt/", "").split("_", 2);
        Optional<Artifact> artifact = own.or(() -> declaredAs(name, parts[0]));
        String version =
                parts.length > 1 ? parts[1] : artifact.map(Artifact::version).orElse("unknown");
        return "\"name\": \"%s\", \"version\": \"%s\"".formatted(parts[0], version)
                + artifact.map(each ->
                                ", \"purl\": \"pkg:maven/%s/%s@%s\"".formatted(each.group(), each.id(), each.version()))
                        .orElse("");
    }

    private Optional<Artifact> declaredAs(String name, String symbolicName) {
        if (name.startsWith("birt/")) {
            return declared.stream()
                    .filter(each -> name.equals("birt/" + each.id()))
                    .findFirst();
        }
        String dotted = "." + symbolicName.replace('-', '.');
        return declared.stream()
                .filter(each -> dotted.endsWith("." + each.id().replace('-', '.'))
                        || each.group().equals(symbolicName))
                .max(Comparator.comparingInt(each -> each.id().length()));
    }

    private void write(String version) throws IOException {
        index.add(
                0,
                "Headrace ships these libraries. Each one's own notices are in the folder of its name, and the"
                        + " licences beside this file.\n");
        Files.write(out.resolve("licences/README.txt"), index);
        Files.writeString(out.resolve("sbom.cdx.json"), """
            {"bomFormat": "CycloneDX", "specVersion": "1.5", "version": 1,
            "metadata": {"component": {"type": "application", "name": "Headrace", "version": "%s"}},
            "components": [
            %s
            ]}
            """.formatted(version, String.join(",\n", components)));
    }

    private static List<Path> files(Path folder, int depth) throws IOException {
        try (Stream<Path> all = Files.walk(folder, depth)) {
            return all.skip(1).sorted().toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.write(to, Files.readAllBytes(from));
    }
}
