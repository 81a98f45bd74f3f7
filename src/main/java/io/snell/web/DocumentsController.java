package io.snell.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.json.JsonMapper;

/** Serves what is packaged with the service: the OpenAPI file, its viewer and the examples. */
@RestController
class DocumentsController {
  record Example(String name, String label, String url) {}

  private final List<Example> examples = new ArrayList<>();

  DocumentsController() throws IOException {
    for (Resource file :
        new PathMatchingResourcePatternResolver().getResources("classpath:examples/*.json")) {
      String name = Objects.requireNonNull(file.getFilename()).replace(".json", "");
      String label =
          JsonMapper.shared().readTree(file.getContentAsByteArray()).path("label").asString(name);
      examples.add(new Example(name, label, "/examples/" + name + ".json"));
    }
    examples.sort(Comparator.comparing(Example::name));
  }

  @GetMapping("/openapi.yaml")
  ResponseEntity<Resource> openApi() {
    return ResponseEntity.ok()
        .contentType(MediaType.APPLICATION_YAML)
        .body(new ClassPathResource("openapi/snell.yaml"));
  }

  /** The viewer's links are relative, so that they hold under any prefix. */
  @GetMapping({"/docs", "/docs/", "/docs/index.html"})
  ResponseEntity<String> swaggerUi(HttpServletRequest request) throws IOException {
    String page = new ClassPathResource("static/docs/index.html").getContentAsString(UTF_8);
    return ResponseEntity.ok()
        .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
        .body(request.getRequestURI().endsWith("/docs") ? page.replace("=\"../", "=\"./") : page);
  }

  @GetMapping(path = "/examples/index.json", produces = MediaType.APPLICATION_JSON_VALUE)
  List<Example> examples() {
    return examples.stream()
        .map(each -> new Example(each.name(), each.label(), Links.to(each.url())))
        .toList();
  }

  @GetMapping(path = "/examples/simulated-history.csv", produces = "text/csv")
  Resource exampleHistory() {
    return new ClassPathResource("examples/simulated-history.csv");
  }

  @GetMapping(path = "/examples/{name}.json", produces = MediaType.APPLICATION_JSON_VALUE)
  Resource example(@PathVariable("name") String name) {
    if (examples.stream().noneMatch(example -> example.name().equals(name))) {
      throw new ResponseStatusException(
          HttpStatus.NOT_FOUND, "There is no such example. /examples/index.json lists them.");
    }
    return new ClassPathResource("examples/" + name + ".json");
  }
}
