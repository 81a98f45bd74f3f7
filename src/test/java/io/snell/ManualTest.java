package io.snell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Follows every link of the manual, and every mention of one of its pages in the source. */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern CODE = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern MENTION = Pattern.compile("\\b(docs/[\\w/-]+\\.md)");

  @Test
  void everyLinkLeadsToAFileAndToItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : matches(LINK, prose(page))) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    List<Path> listed = matches(LINK, prose(README)).stream().map(Path::of).toList();
    assertThat(files("docs", "md")).isNotEmpty().isSubsetOf(listed);
  }

  @Test
  void everyPageThatTheSourceNamesExists() throws IOException {
    List<Path> sources = new ArrayList<>(files("src", "java|js|html|yml"));
    Stream.of("pom.xml", "docker-compose.yml", "Dockerfile", "openapi/snell.yaml")
        .map(Path::of)
        .forEach(sources::add);
    Set<String> named = new HashSet<>();
    for (Path source : sources) {
      named.addAll(matches(MENTION, Files.readString(source)));
    }
    assertThat(named).isNotEmpty().allSatisfy(page -> assertThat(Path.of(page)).exists());
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(README), files("docs", "md").stream()).toList();
  }

  private static List<Path> files(String folder, String extensions) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(file -> file.toString().matches(".*\\.(" + extensions + ")")).toList();
    }
  }

  /** A heading's anchor is its words in lower case, joined by hyphens. */
  private static List<String> anchors(Path page) throws IOException {
    return matches(HEADING, prose(page)).stream()
        .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
