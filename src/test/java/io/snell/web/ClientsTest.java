package io.snell.web;

import static io.snell.testing.Tools.need;
import static io.snell.web.support.Requests.put;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import io.snell.web.support.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs the programs of examples/clients on clients generated from the OpenAPI file. */
@ExtendWith(SnellExtension.class)
class ClientsTest {
  private static final Path CLIENTS = Path.of("target/clients").toAbsolutePath();

  private record Run(int status, String output) {}

  @TempDir private Path folder;

  @Test
  void thePythonClientSubmitsWaitsAndReadsAResultAndAProblem(Snell snell) throws Exception {
    need(
        "Python 3 with pydantic 2, urllib3 and dateutil",
        "python3",
        "-c",
        "import dateutil, urllib3; from pydantic import validate_call");
    assertPricesAndExplains(
        snell, "python3", Path.of("examples/clients/price.py").toAbsolutePath().toString());
  }

  @Test
  void theTypeScriptClientSubmitsWaitsAndReadsAResultAndAProblem(Snell snell) throws Exception {
    need("Node.js 18 or later", "node", "-e", "fetch");
    need("TypeScript's tsc", "tsc", "--version");
    Path source = CLIENTS.resolve("typescript/price.ts");
    Files.writeString(source, Files.readString(Path.of("examples/clients/price.ts")));
    assertThat(
            run(
                "tsc",
                "--strict",
                "--target",
                "es2022",
                "--module",
                "commonjs",
                "--outDir",
                folder.toString(),
                source.toString()))
        .isEqualTo(new Run(0, ""));
    String main =
        """
        require("./price.js").price(process.argv[1], require(process.argv[2])).then(
          (interval) => console.log(...interval),
          (error) => { console.log(error.message); process.exitCode = 1; });
        """;
    assertPricesAndExplains(snell, "node", "-e", main);
  }

  private void assertPricesAndExplains(Snell snell, String... program) throws Exception {
    for (JsonNode request :
        List.of(put("/ambiguity = {type: 'box', drift: 0.1}"), Requests.swing())) {
      Run priced = submit(snell, request, program);
      assertThat(priced.status()).as(priced.output()).isZero();
      JsonNode interval = new Http(snell).price(request).at("/result/interval");
      assertThat(Stream.of(priced.output().split(" ")).map(Double::valueOf))
          .containsExactly(
              interval.required("low").asDouble(), interval.required("high").asDouble());
    }
    assertThat(submit(snell, put("/model/assets/0/volatility = 20"), program))
        .isEqualTo(
            new Run(1, "/model/assets/0/volatility: Is 20, which means 2000%. Did you mean 0.20?"));
  }

  private Run submit(Snell snell, JsonNode request, String... program) throws Exception {
    Path file = Files.writeString(folder.resolve("request.json"), request.toString());
    return run(
        Stream.concat(Stream.of(program), Stream.of(snell.url(), file.toString()))
            .toArray(String[]::new));
  }

  private Run run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("PYTHONPATH", CLIENTS.resolve("python").toString());
    builder.environment().remove("SNELL_API_KEY");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return new Run(process.exitValue(), Files.readString(log).strip());
    } finally {
      process.destroyForcibly();
    }
  }
}
