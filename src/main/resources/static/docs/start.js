// A file of its own, since the Content-Security-Policy allows no inline script.

// Snell may be served under a prefix, which the OpenAPI file does not know.
const root = new URL("..", document.currentScript.src).pathname;
const servers = [{ url: `${root}api/v1`, description: "The service that serves this file." }];

// Swagger UI types every example into its field, but a made-up cursor, filter or idempotency key
// would spoil the call.
function withoutOptionalExamples(spec) {
  const operations = Object.values(spec.paths).flatMap(Object.values);
  const parameters = operations.flatMap((operation) => operation.parameters);
  for (const parameter of [...parameters, ...Object.values(spec.components.parameters)]) {
    if (!parameter.required && parameter.name !== "wait") delete parameter.example;
  }
  delete spec.components.schemas.JobStatus.example;
  return spec;
}

const wrapActions = {
  updateJsonSpec: (update) => (spec) => update({ ...withoutOptionalExamples(spec), servers }),
};

SwaggerUIBundle({
  url: `${root}openapi.yaml`,
  dom_id: "#swagger-ui",
  deepLinking: true,
  tryItOutEnabled: true,
  validatorUrl: null,
  plugins: [() => ({ statePlugins: { spec: { wrapActions } } })],
});
