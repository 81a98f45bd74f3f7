// A file of its own, since the Content-Security-Policy allows no inline script.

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
  updateJsonSpec: (update) => (spec) => update(withoutOptionalExamples(spec)),
};

SwaggerUIBundle({
  url: "/openapi.yaml",
  dom_id: "#swagger-ui",
  deepLinking: true,
  tryItOutEnabled: true,
  validatorUrl: null,
  plugins: [() => ({ statePlugins: { spec: { wrapActions } } })],
});
