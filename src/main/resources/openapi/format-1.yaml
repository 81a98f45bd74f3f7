openapi: 3.0.3
info:
  title: Snell
  version: 1.0.0
  description: >
    Prices Bermudan and swing contracts under model uncertainty. Submit a contract, a reference model
    and a set of plausible drifts and intensities; get a lower and an upper bound on the worst-case price,
    and the exercise policy.


    Times are years. An optional list that is empty counts as left out. Errors are RFC 9457 problems that
    point at each faulty field. Later releases may add fields to answers, so ignore those you do not know.
servers:
  - url: /api/v1
    description: The service that serves this file.
security:
  - bearerKey: []
  - headerKey: []
  - {}
tags:
  - name: Jobs
    description: Price one contract and follow the work.
  - name: Exercise
    description: How to exercise the contract of a job that has succeeded.
  - name: Batches
    description: Price a book, or a ladder of radii.
paths:
  /jobs:
    post:
      tags: [Jobs]
      operationId: submitJob
      summary: Price a contract
      description: Checks the request, stores it and queues it. An accepted job is never lost.
      parameters:
        - {$ref: '#/components/parameters/Wait'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        description: What to price.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PricingRequest'}
            example:
              label: Bermudan put
              model:
                type: lognormal
                rate: 0.06
                assets:
                  - spot: 36
                    volatility: 0.2
              contract:
                payoff:
                  type: put
                  strike: 40
                exercise:
                  type: uniform
                  maturity: 1
                  intervals: 12
              ambiguity:
                type: ball
                drift: 0.1
      responses:
        '202':
          description: The job, as it stands when the wait is over.
          headers:
            Location:
              description: Where to poll.
              schema:
                type: string
              example: /api/v1/jobs/0b9c6f0e-5d0a-4c56-9f43-3f1f6f2a7c11
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/UnsupportedType'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/QueueFull'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Jobs]
      operationId: listJobs
      summary: List jobs
      description: The jobs of this API key, newest first.
      parameters:
        - name: status
          in: query
          description: Only jobs with this status.
          schema: {$ref: '#/components/schemas/JobStatus'}
          example: succeeded
        - name: label
          in: query
          description: Only jobs with exactly this label.
          schema:
            type: string
            maxLength: 200
          example: Bermudan put
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
          example: AAAAAAAAACo
        - name: limit
          in: query
          description: 'Most jobs on a page. Unit: jobs.'
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 200
            default: 50
          example: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobPage'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}:
    get:
      tags: [Jobs]
      operationId: getJob
      summary: Read a job
      description: Its status and progress, and its result once it has one.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
        - {$ref: '#/components/parameters/Wait'}
      responses:
        '200':
          description: The job.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      tags: [Jobs]
      operationId: deleteJob
      summary: Delete a job
      description: Stops the job if it has not ended, and removes it with all that it stored.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
      responses:
        '204':
          description: The job is gone.
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}/cancel:
    post:
      tags: [Jobs]
      operationId: cancelJob
      summary: Cancel a job
      description: >-
        Stops a queued or running job. A job that has already ended stays as it is, so check `status`.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
      responses:
        '200':
          description: The job afterwards.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}/policy:
    get:
      tags: [Exercise]
      operationId: getPolicy
      summary: Read the exercise policy
      description: >-
        Where to exercise, by date and rights left, and what exercise to expect. The CSV has a row for
        each region.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
        - name: rightsLeft
          in: query
          description: >-
            The numbers of rights left to give regions for, at most 20. By default every number, or 10
            spread evenly when there are more. Unit: rights.
          schema:
            type: array
            maxItems: 20
            items:
              type: integer
              format: int32
              minimum: 1
          example: [1]
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: The policy.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Policy'}
            text/csv:
              schema:
                type: string
              example: |
                dateIndex,time,date,probability,expectedVolume,rightsLeft,exercise,low,high
                1,0.25,,0.31,0.31,1,1,,34.2
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}/decisions:
    post:
      tags: [Exercise]
      operationId: decide
      summary: Exercise or hold?
      description: >-
        Says how many rights to use on a date in a market state, from the stored coefficients and with
        no refit.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
      requestBody:
        required: true
        description: The date, the market and what is left of the contract.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DecisionRequest'}
            example:
              time: 0.5
              price: 33
              rightsLeft: 1
      responses:
        '200':
          description: The decision and the values behind it.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Decision'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/UnsupportedType'}
        '422': {$ref: '#/components/responses/Invalid'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}/coefficients:
    get:
      tags: [Exercise]
      operationId: getCoefficients
      summary: Read the fitted coefficients
      description: >-
        The regression coefficients with their basis, by time step and contract state: enough to evaluate
        the fit without Snell.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
          example: '20'
        - name: limit
          in: query
          description: 'Most steps on a page. Large steps make for a shorter page. Unit: steps.'
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1000
            default: 100
          example: 100
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Coefficients'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /batches:
    post:
      tags: [Batches]
      operationId: submitBatch
      summary: Price many contracts
      description: >-
        Queues every request, or none if any has a fault. Single jobs do not wait behind a batch.
      parameters:
        - {$ref: '#/components/parameters/Wait'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        description: What to price.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BatchRequest'}
            example:
              label: Both sides
              requests:
                - label: Bermudan put
                  model:
                    type: lognormal
                    rate: 0.06
                    assets:
                      - spot: 36
                        volatility: 0.2
                  contract:
                    payoff:
                      type: put
                      strike: 40
                    exercise:
                      type: uniform
                      maturity: 1
                      intervals: 12
                  ambiguity:
                    type: ball
                    drift: 0.1
                - label: Bermudan put, long
                  model:
                    type: lognormal
                    rate: 0.06
                    assets:
                      - spot: 36
                        volatility: 0.2
                  contract:
                    payoff:
                      type: put
                      strike: 40
                    exercise:
                      type: uniform
                      maturity: 1
                      intervals: 12
                  ambiguity:
                    type: ball
                    drift: 0.1
                  side: buyer
      responses:
        '202':
          description: The batch, as it stands when the wait is over.
          headers:
            Location:
              description: Where to poll.
              schema:
                type: string
              example: /api/v1/batches/7d1e2a54-8c3b-4f7e-a1d9-52c0b6e4f8a3
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Batch'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/UnsupportedType'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/QueueFull'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /batches/{id}:
    get:
      tags: [Batches]
      operationId: getBatch
      summary: Read a batch
      description: >-
        The status and headline result of each job. The CSV has a row for each, and is safe to open in
        a spreadsheet.
      parameters:
        - {$ref: '#/components/parameters/BatchId'}
        - {$ref: '#/components/parameters/Wait'}
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: The batch.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Batch'}
            text/csv:
              schema:
                type: string
              example: |
                id,label,status,estimate,low,high
                0b9c6f0e-5d0a-4c56-9f43-3f1f6f2a7c11,Bermudan put,succeeded,4.62,4.61,4.63
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      tags: [Batches]
      operationId: deleteBatch
      summary: Delete a batch
      description: Stops its jobs and removes them with all that they stored.
      parameters:
        - {$ref: '#/components/parameters/BatchId'}
      responses:
        '204':
          description: The batch is gone.
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /batches/{id}/cancel:
    post:
      tags: [Batches]
      operationId: cancelBatch
      summary: Cancel a batch
      description: Stops every job of it that has not ended.
      parameters:
        - {$ref: '#/components/parameters/BatchId'}
      responses:
        '200':
          description: The batch afterwards.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Batch'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
components:
  securitySchemes:
    bearerKey:
      type: http
      scheme: bearer
      description: An API key, needed only if the service has any. A key sees only its own jobs.
    headerKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: The same key, in a header of its own.
  parameters:
    JobId:
      name: id
      in: path
      required: true
      description: The job's `id`.
      schema:
        type: string
        format: uuid
      example: 0b9c6f0e-5d0a-4c56-9f43-3f1f6f2a7c11
    BatchId:
      name: id
      in: path
      required: true
      description: The batch's `id`.
      schema:
        type: string
        format: uuid
      example: 7d1e2a54-8c3b-4f7e-a1d9-52c0b6e4f8a3
    Wait:
      name: wait
      in: query
      description: >-
        Hold the answer until the work ends, but no longer than this. More than 300 counts as 300. Check
        `status` afterwards. Unit: seconds.
      schema:
        type: number
        format: double
        minimum: 0
        default: 0
      example: 30
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: >-
        Makes a retry safe: the same key and request give the same answer, and queue nothing more. Another
        request under that key is refused with 422.
      schema:
        type: string
        minLength: 1
        maxLength: 200
      example: eod-2026-12-31-trade-42
    Format:
      name: format
      in: query
      description: '`csv` answers as `Accept: text/csv` does, for links and spreadsheets.'
      schema: {$ref: '#/components/schemas/Format'}
      example: json
  responses:
    BadRequest:
      description: The body is not JSON, or a parameter is wrong.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unauthorized:
      description: The service has API keys, and the request has none of them.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Forbidden:
      description: >-
        The request came from a foreign web page, or to a host name that the service does not have.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    NotFound:
      description: There is no such job or batch for this API key.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Conflict:
      description: The job has not succeeded, so it has no fit.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    TooLarge:
      description: The body is over the limit of 8 MiB.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    UnsupportedType:
      description: The body is not sent as `application/json`.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Invalid:
      description: >-
        The request cannot be priced or answered as it stands; `errors` points at every fault.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    QueueFull:
      description: The queue is full. Nothing was queued.
      headers:
        Retry-After:
          description: 'When to try again. Unit: seconds.'
          schema:
            type: integer
            format: int32
          example: 5
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unavailable:
      description: The database is away. Accepted jobs are safe.
      headers:
        Retry-After:
          description: 'When to try again. Unit: seconds.'
          schema:
            type: integer
            format: int32
          example: 5
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
  schemas:
    PricingRequest:
      type: object
      description: >-
        A contract, a reference model and the set of models around it. Unknown and duplicate fields are
        refused.
      additionalProperties: false
      required: [model, contract]
      properties:
        label:
          type: string
          description: Your own name for the job, to find it again.
          maxLength: 200
          example: Bermudan put
        valuationDate:
          type: string
          description: Today. Dates count ACT/365F from it. Required when the request has any other date.
          format: date
          example: '2026-12-31'
        seed:
          type: integer
          format: int64
          description: >-
            Starts the random numbers. The same request and seed give the same result unless `maxSeconds`
            cuts the work short. Unit: none.
          minimum: -9007199254740991
          maximum: 9007199254740991
          default: 1
          example: 1
        model: {$ref: '#/components/schemas/Model'}
        contract: {$ref: '#/components/schemas/Contract'}
        ambiguity: {$ref: '#/components/schemas/Ambiguity'}
        side: {$ref: '#/components/schemas/Side'}
        method: {$ref: '#/components/schemas/Method'}
        referencePrice:
          type: boolean
          description: >-
            Also price without ambiguity, within the same `maxSeconds`, and report the ambiguity premium.
          default: false
          example: false
    Side:
      type: string
      description: >-
        Whose price. `seller` is the best exercise under the model that makes the contract dearest. `buyer`
        is the best exercise under the model that makes it cheapest: the prudent value of a long position.
      enum: [seller, buyer]
      default: seller
      example: seller
    Model:
      description: The reference model of prices.
      oneOf:
        - {$ref: '#/components/schemas/LognormalModel'}
        - {$ref: '#/components/schemas/MeanRevertingModel'}
      discriminator:
        propertyName: type
        mapping:
          lognormal: '#/components/schemas/LognormalModel'
          meanReverting: '#/components/schemas/MeanRevertingModel'
    LognormalModel:
      type: object
      description: >-
        Geometric Brownian motions with optional jumps. The drift is compensated at the reference intensity,
        and stays so when ambiguity moves the intensity.
      additionalProperties: false
      required: [type, assets]
      properties:
        type:
          type: string
          description: Always `lognormal`.
          enum: [lognormal]
          default: lognormal
          example: lognormal
        rate:
          type: number
          format: double
          description: >-
            Continuously compounded interest rate, which discounts every reward: 0.05 is 5%. Unit: per
            year.
          default: 0
          example: 0.05
        assets:
          type: array
          description: The assets.
          minItems: 1
          maxItems: 100
          items: {$ref: '#/components/schemas/Asset'}
        correlation:
          type: array
          description: >-
            Correlation matrix of the assets, one row each. It may be singular. Independent if left out.
            Unit: none.
          maxItems: 100
          items:
            type: array
            minItems: 1
            maxItems: 100
            items:
              type: number
              format: double
              minimum: -1
              maximum: 1
          example: [[1, 0.5], [0.5, 1]]
        jumps:
          type: array
          description: Independent Poisson drivers.
          maxItems: 8
          items: {$ref: '#/components/schemas/Jump'}
    Asset:
      type: object
      description: One lognormal asset.
      additionalProperties: false
      required: [spot, volatility]
      properties:
        spot:
          type: number
          format: double
          description: 'Today''s price. Unit: currency per unit of the underlying.'
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000
          example: 36
        volatility:
          type: number
          format: double
          description: 'Volatility of the log price: 0.2 is 20%. Unit: per square root of a year.'
          minimum: 0
          example: 0.2
        dividendYield:
          type: number
          format: double
          description: 'Continuous dividend or convenience yield: 0.03 is 3%. Unit: per year.'
          default: 0
          example: 0.03
    Jump:
      type: object
      description: A Poisson driver whose jumps add `size` to the log price of some assets.
      additionalProperties: false
      required: [intensity, size]
      properties:
        intensity:
          type: number
          format: double
          description: 'Expected number of jumps under the reference model. Unit: per year.'
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000
          example: 1
        size: {$ref: '#/components/schemas/JumpSize'}
        assets:
          type: array
          description: 'The assets that jump, by position from 0. All if left out. Unit: index.'
          maxItems: 100
          items:
            type: integer
            format: int32
            minimum: 0
          example: [0]
    JumpSize:
      description: The distribution of a jump.
      oneOf:
        - {$ref: '#/components/schemas/FixedJumpSize'}
        - {$ref: '#/components/schemas/NormalJumpSize'}
        - {$ref: '#/components/schemas/ExponentialJumpSize'}
      discriminator:
        propertyName: type
        mapping:
          fixed: '#/components/schemas/FixedJumpSize'
          normal: '#/components/schemas/NormalJumpSize'
          exponential: '#/components/schemas/ExponentialJumpSize'
    FixedJumpSize:
      type: object
      description: Every jump has the same size.
      additionalProperties: false
      required: [type, value]
      properties:
        type:
          type: string
          description: Always `fixed`.
          enum: [fixed]
          default: fixed
          example: fixed
        value:
          type: number
          format: double
          description: >-
            The size: -0.1 is a fall of about 10%. Unit: log price, or price on the arithmetic scale.
          minimum: -1000000000000
          maximum: 1000000000000
          example: -0.1
    NormalJumpSize:
      type: object
      description: Normally distributed jumps.
      additionalProperties: false
      required: [type, mean, standardDeviation]
      properties:
        type:
          type: string
          description: Always `normal`.
          enum: [normal]
          default: normal
          example: normal
        mean:
          type: number
          format: double
          description: 'Mean size. Unit: log price, or price on the arithmetic scale.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: -0.1
        standardDeviation:
          type: number
          format: double
          description: 'Standard deviation of the size. Unit: log price, or price on the arithmetic scale.'
          minimum: 0
          maximum: 1000000000000
          example: 0.15
    ExponentialJumpSize:
      type: object
      description: Exponentially distributed jumps.
      additionalProperties: false
      required: [type, mean]
      properties:
        type:
          type: string
          description: Always `exponential`.
          enum: [exponential]
          default: exponential
          example: exponential
        mean:
          type: number
          format: double
          description: >-
            Mean size; negative for downward jumps. Below 0.5 on the log scale, where the price has no
            finite variance otherwise. Unit: log price, or price on the arithmetic scale.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 0.3
    MeanRevertingModel:
      type: object
      description: >-
        A price driven by x, the sum of mean-reverting factors and spikes that all start at 0. Give either
        `spot` or `forwardCurve`.
      additionalProperties: false
      required: [type, factors]
      properties:
        type:
          type: string
          description: Always `meanReverting`.
          enum: [meanReverting]
          default: meanReverting
          example: meanReverting
        rate:
          type: number
          format: double
          description: >-
            Continuously compounded interest rate, which discounts every reward: 0.05 is 5%. Unit: per
            year.
          default: 0
          example: 0.05
        factors:
          type: array
          description: The Ornstein-Uhlenbeck factors.
          minItems: 1
          maxItems: 10
          items: {$ref: '#/components/schemas/Factor'}
        correlation:
          type: array
          description: >-
            Correlation matrix of the factors, one row each. It may be singular. Independent if left out.
            Unit: none.
          maxItems: 100
          items:
            type: array
            minItems: 1
            maxItems: 100
            items:
              type: number
              format: double
              minimum: -1
              maximum: 1
          example: [[1, 0.5], [0.5, 1]]
        spikes:
          type: array
          description: Jumps that decay.
          maxItems: 8
          items: {$ref: '#/components/schemas/Spike'}
        spot:
          type: number
          format: double
          description: >-
            Today's price: price = spot exp(x), with no convexity correction. On the arithmetic scale,
            price = spot + x. Unit: currency per unit of the underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 10
        forwardCurve:
          type: array
          description: >-
            The expected price under the reference model. Each price holds from its date to the next,
            the last for ever. Any order.
          maxItems: 20000
          items: {$ref: '#/components/schemas/CurvePoint'}
        scale: {$ref: '#/components/schemas/Scale'}
    Scale:
      type: string
      description: >-
        How x moves the price. `log`: the price is proportional to exp(x). `arithmetic`: price = curve
        + x - E x, for markets with negative prices.
      enum: [log, arithmetic]
      default: log
      example: log
    Factor:
      type: object
      description: A factor dx = -meanReversion x dt + volatility dW.
      additionalProperties: false
      required: [meanReversion, volatility]
      properties:
        meanReversion:
          type: number
          format: double
          description: >-
            Speed of mean reversion; the half-life is 0.693 over it. 0 makes a long-term factor. Unit:
            per year.
          minimum: 0
          maximum: 100000
          example: 4
        volatility:
          type: number
          format: double
          description: >-
            Volatility: 0.7 is 70% on the log scale. Unit: log price, or price on the arithmetic scale,
            per square root of a year.
          minimum: 0
          maximum: 1000000000000
          example: 0.7
    Spike:
      type: object
      description: A Poisson driver whose jumps decay to 0.
      additionalProperties: false
      required: [meanReversion, intensity, size]
      properties:
        meanReversion:
          type: number
          format: double
          description: 'Speed at which a spike decays. Unit: per year.'
          minimum: 0
          maximum: 100000
          example: 200
        intensity:
          type: number
          format: double
          description: 'Expected number of jumps under the reference model. Unit: per year.'
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000
          example: 1
        size: {$ref: '#/components/schemas/JumpSize'}
    CurvePoint:
      type: object
      description: One step of a forward curve.
      additionalProperties: false
      required: [date, price]
      properties:
        date:
          type: string
          description: First day on which the price holds.
          format: date
          example: '2027-01-01'
        price:
          type: number
          format: double
          description: 'Forward price; positive on the log scale. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 34
    Contract:
      type: object
      description: Rights to collect a payoff on some of the exercise dates.
      additionalProperties: false
      required: [payoff, exercise]
      properties:
        payoff: {$ref: '#/components/schemas/Payoff'}
        exercise: {$ref: '#/components/schemas/Exercise'}
        rights:
          type: integer
          format: int32
          description: 'Rights held. Unused ones lapse. Unit: rights.'
          minimum: 1
          maximum: 10000
          default: 1
          example: 1
        maxPerDate:
          type: integer
          format: int32
          description: 'Most rights that one date can take. Unit: rights.'
          minimum: 1
          maximum: 10000
          default: 1
          example: 1
        refraction:
          type: integer
          format: int32
          description: 'Dates skipped after an exercise. Unit: exercise dates.'
          minimum: 0
          maximum: 5000
          default: 0
          example: 0
        minRights:
          type: integer
          format: int32
          description: >-
            Fewest rights to use: a hard minimum, unless `shortfallPenalty` is given. Unit: rights.
          minimum: 0
          maximum: 10000
          default: 0
          example: 0
        shortfallPenalty:
          type: number
          format: double
          description: >-
            What each right short of `minRights` costs on the last date. Unit: currency per unit of the
            underlying.
          minimum: 0
          maximum: 1000000000000
          example: 2
        quantity:
          type: number
          format: double
          description: >-
            Volume of one right. It multiplies every payoff and penalty. Unit: units of the underlying.
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000
          default: 1
          example: 1000
    Payoff:
      description: What one right pays, for each unit of quantity.
      oneOf:
        - {$ref: '#/components/schemas/CallPayoff'}
        - {$ref: '#/components/schemas/PutPayoff'}
        - {$ref: '#/components/schemas/StraddlePayoff'}
        - {$ref: '#/components/schemas/ForwardPayoff'}
        - {$ref: '#/components/schemas/PiecewiseLinearPayoff'}
      discriminator:
        propertyName: type
        mapping:
          call: '#/components/schemas/CallPayoff'
          put: '#/components/schemas/PutPayoff'
          straddle: '#/components/schemas/StraddlePayoff'
          forward: '#/components/schemas/ForwardPayoff'
          piecewiseLinear: '#/components/schemas/PiecewiseLinearPayoff'
    CallPayoff:
      type: object
      description: Pays max(price - strike, 0). Give either `strike` or `strikes`.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `call`.
          enum: [call]
          default: call
          example: call
        strike:
          type: number
          format: double
          description: 'The strike on every date. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 40
        strikes:
          type: array
          description: >-
            One strike for each exercise date, past ones included. Unit: currency per unit of the underlying.
          maxItems: 20000
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [40, 41, 42]
        underlying: {$ref: '#/components/schemas/Underlying'}
    PutPayoff:
      type: object
      description: Pays max(strike - price, 0). Give either `strike` or `strikes`.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `put`.
          enum: [put]
          default: put
          example: put
        strike:
          type: number
          format: double
          description: 'The strike on every date. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 40
        strikes:
          type: array
          description: >-
            One strike for each exercise date, past ones included. Unit: currency per unit of the underlying.
          maxItems: 20000
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [40, 41, 42]
        underlying: {$ref: '#/components/schemas/Underlying'}
    StraddlePayoff:
      type: object
      description: Pays |price - strike|. Give either `strike` or `strikes`.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `straddle`.
          enum: [straddle]
          default: straddle
          example: straddle
        strike:
          type: number
          format: double
          description: 'The strike on every date. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 40
        strikes:
          type: array
          description: >-
            One strike for each exercise date, past ones included. Unit: currency per unit of the underlying.
          maxItems: 20000
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [40, 41, 42]
        underlying: {$ref: '#/components/schemas/Underlying'}
    ForwardPayoff:
      type: object
      description: Pays price - strike, which may be negative. Give either `strike` or `strikes`.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `forward`.
          enum: [forward]
          default: forward
          example: forward
        strike:
          type: number
          format: double
          description: 'The strike on every date. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 40
        strikes:
          type: array
          description: >-
            One strike for each exercise date, past ones included. Unit: currency per unit of the underlying.
          maxItems: 20000
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [40, 41, 42]
        underlying: {$ref: '#/components/schemas/Underlying'}
    PiecewiseLinearPayoff:
      type: object
      description: Joins points by straight lines, and extends the first and last of them.
      additionalProperties: false
      required: [type, points]
      properties:
        type:
          type: string
          description: Always `piecewiseLinear`.
          enum: [piecewiseLinear]
          default: piecewiseLinear
          example: piecewiseLinear
        points:
          type: array
          description: The points, each at another price. Any order.
          minItems: 2
          maxItems: 200
          items: {$ref: '#/components/schemas/PayoffPoint'}
        underlying: {$ref: '#/components/schemas/Underlying'}
    PayoffPoint:
      type: object
      description: A corner of a piecewise linear payoff.
      additionalProperties: false
      required: [price, value]
      properties:
        price:
          type: number
          format: double
          description: 'Price of the underlying. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 100
        value:
          type: number
          format: double
          description: 'Payoff at that price. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 10
    Underlying:
      type: string
      description: >-
        How several assets make the one price that the payoff reads; required with more than one. `average`
        is the arithmetic mean, `geometric` the geometric one, and `spread` the first of two less the
        second.
      enum: [max, min, average, geometric, spread]
      example: max
    Exercise:
      description: >-
        When rights can be used: at most 5,000 dates within 100 years. Dates before `valuationDate` are
        dropped with a warning.
      oneOf:
        - {$ref: '#/components/schemas/UniformExercise'}
        - {$ref: '#/components/schemas/TimesExercise'}
        - {$ref: '#/components/schemas/DatesExercise'}
        - {$ref: '#/components/schemas/CalendarExercise'}
      discriminator:
        propertyName: type
        mapping:
          uniform: '#/components/schemas/UniformExercise'
          times: '#/components/schemas/TimesExercise'
          dates: '#/components/schemas/DatesExercise'
          calendar: '#/components/schemas/CalendarExercise'
    UniformExercise:
      type: object
      description: The times j maturity / intervals for j = 0 to intervals, so today is included.
      additionalProperties: false
      required: [type, maturity, intervals]
      properties:
        type:
          type: string
          description: Always `uniform`.
          enum: [uniform]
          default: uniform
          example: uniform
        maturity:
          type: number
          format: double
          description: 'The last time. Unit: years.'
          minimum: 0
          exclusiveMinimum: true
          maximum: 100
          example: 1
        intervals:
          type: integer
          format: int32
          description: 'Equal gaps between today and maturity. Unit: count.'
          minimum: 1
          maximum: 4999
          example: 50
    TimesExercise:
      type: object
      description: A list of times.
      additionalProperties: false
      required: [type, times]
      properties:
        type:
          type: string
          description: Always `times`.
          enum: [times]
          default: times
          example: times
        times:
          type: array
          description: 'Increasing times from today, which is 0. Unit: years.'
          minItems: 1
          maxItems: 5000
          items:
            type: number
            format: double
            minimum: 0
            maximum: 100
          example: [0.25, 0.5, 1]
    DatesExercise:
      type: object
      description: A list of dates.
      additionalProperties: false
      required: [type, dates]
      properties:
        type:
          type: string
          description: Always `dates`.
          enum: [dates]
          default: dates
          example: dates
        dates:
          type: array
          description: Increasing dates.
          minItems: 1
          maxItems: 20000
          items:
            type: string
            format: date
          example: ['2027-03-31', '2027-06-30']
    CalendarExercise:
      type: object
      description: Regular dates between two ends, both included.
      additionalProperties: false
      required: [type, from, to, frequency]
      properties:
        type:
          type: string
          description: Always `calendar`.
          enum: [calendar]
          default: calendar
          example: calendar
        from:
          type: string
          description: First date.
          format: date
          example: '2027-01-01'
        to:
          type: string
          description: Last date.
          format: date
          example: '2027-12-31'
        frequency: {$ref: '#/components/schemas/Frequency'}
        except:
          type: array
          description: Dates to leave out, such as holidays.
          maxItems: 20000
          items:
            type: string
            format: date
          example: ['2027-12-25']
    Frequency:
      type: string
      description: >-
        `weekdays` is Monday to Friday. `weekly` and `monthly` count from `from`; a month too short for
        its day gives its last.
      enum: [daily, weekdays, weekly, monthly]
      example: daily
    Ambiguity:
      description: >-
        The plausible models: changes to the drift of the independent Brownian drivers (lower Cholesky
        factor, in listed order) and to the Poisson intensities, which may vary with time and state. `none`
        if left out.
      oneOf:
        - {$ref: '#/components/schemas/NoAmbiguity'}
        - {$ref: '#/components/schemas/BallAmbiguity'}
        - {$ref: '#/components/schemas/BoxAmbiguity'}
        - {$ref: '#/components/schemas/ScenariosAmbiguity'}
      discriminator:
        propertyName: type
        mapping:
          none: '#/components/schemas/NoAmbiguity'
          ball: '#/components/schemas/BallAmbiguity'
          box: '#/components/schemas/BoxAmbiguity'
          scenarios: '#/components/schemas/ScenariosAmbiguity'
    NoAmbiguity:
      type: object
      description: The reference model alone.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `none`.
          enum: [none]
          default: none
          example: none
    BallAmbiguity:
      type: object
      description: >-
        Every drift, and every change of intensities, within a Euclidean distance of the reference.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `ball`.
          enum: [ball]
          default: ball
          example: ball
        drift:
          type: number
          format: double
          description: >-
            Euclidean radius of the drift: 0.1 moves the drift of a 20% asset by up to 2% a year. Unit:
            drift per unit of volatility, per square root of a year.
          minimum: 0
          maximum: 10
          default: 0
          example: 0.1
        intensity:
          type: number
          format: double
          description: >-
            Euclidean radius of the change of intensity. Below the smallest reference intensity. Unit:
            jumps per year.
          minimum: 0
          default: 0
          example: 0
    BoxAmbiguity:
      type: object
      description: Every driver's drift and intensity within its own distance of the reference.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `box`.
          enum: [box]
          default: box
          example: box
        drift:
          type: number
          format: double
          description: >-
            Radius for each drift: 0.1 moves the drift of a 20% asset by up to 2% a year. Unit: drift
            per unit of volatility, per square root of a year.
          minimum: 0
          maximum: 10
          default: 0
          example: 0.1
        intensity:
          type: number
          format: double
          description: >-
            Radius for each change of intensity. Below the smallest reference intensity. Unit: jumps per
            year.
          minimum: 0
          default: 0
          example: 0
    ScenariosAmbiguity:
      type: object
      description: >-
        Any mixture of the listed drifts, with any mixture of the listed intensities. A list that is left
        out or empty stays at the reference.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `scenarios`.
          enum: [scenarios]
          default: scenarios
          example: scenarios
        drifts:
          type: array
          description: >-
            For each scenario, the drift of every Brownian driver. Unit: drift per unit of volatility,
            per square root of a year.
          maxItems: 64
          items:
            type: array
            minItems: 1
            maxItems: 100
            items:
              type: number
              format: double
              minimum: -10
              maximum: 10
          example: [[-0.1], [0.3]]
        intensities:
          type: array
          description: >-
            For each scenario, the absolute intensity of every Poisson driver. Unit: jumps per year.
          maxItems: 64
          items:
            type: array
            minItems: 1
            maxItems: 8
            items:
              type: number
              format: double
              minimum: 0
              exclusiveMinimum: true
              maximum: 1000
          example: [[0.8], [1.5]]
    Method:
      description: How to compute the bounds. `adaptive` if left out.
      oneOf:
        - {$ref: '#/components/schemas/AdaptiveMethod'}
        - {$ref: '#/components/schemas/PublishedMethod'}
      discriminator:
        propertyName: type
        mapping:
          adaptive: '#/components/schemas/AdaptiveMethod'
          published: '#/components/schemas/PublishedMethod'
    AdaptiveMethod:
      type: object
      description: Chooses its own sizes to reach a tolerance.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `adaptive`.
          enum: [adaptive]
          default: adaptive
          example: adaptive
        tolerance:
          type: number
          format: double
          description: 'Width to reach, relative to the estimate: 0.005 is 0.5%. Unit: fraction.'
          minimum: 1.0e-05
          maximum: 0.5
          default: 0.005
          example: 0.005
        absoluteTolerance:
          type: number
          format: double
          description: >-
            A width that is narrow enough whatever the estimate; useful for contracts worth almost nothing.
            Unit: currency.
          minimum: 0
          default: 1.0e-06
          example: 0.001
        maxSeconds:
          type: number
          format: double
          description: >-
            Time allowed for pricing. A job that runs out of it succeeds with its best valid bounds and
            `toleranceMet` false. Unit: seconds.
          minimum: 0
          exclusiveMinimum: true
          maximum: 3600
          default: 60
          example: 60
    PublishedMethod:
      type: object
      description: >-
        The estimators of Laeven, Schoenmakers, Schweizer and Stadje as published, at the paper's sizes
        by default. For the seller's side, with one or two prices.
      additionalProperties: false
      required: [type]
      properties:
        type:
          type: string
          description: Always `published`.
          enum: [published]
          default: published
          example: published
        paths:
          type: integer
          format: int32
          description: >-
            Paths in each of the two sets that regressions are run on; 100,000 if left out. Unit: count.
          minimum: 100
          maximum: 10000000
          example: 100000
        lowerPaths:
          type: integer
          format: int32
          description: >-
            Fresh paths of the lower bound. If left out, 400,000, or 100,000 with several rights or a
            mean-reverting price. Unit: count.
          minimum: 100
          maximum: 10000000
          example: 400000
        upperPaths:
          type: integer
          format: int32
          description: >-
            Fresh paths in each half of the upper bound's split sample; 1,000 if left out. Unit: count.
          minimum: 100
          maximum: 10000000
          example: 1000
        steps:
          type: integer
          format: int32
          description: >-
            Time steps to the last date, at least one between any two dates; 1,000 if left out. Unit:
            count.
          minimum: 1
          maximum: 100000
          example: 1000
        quantiles:
          type: integer
          format: int32
          description: >-
            Knots of each price's linear splines, at sample quantiles. If left out, 50 (52 functions),
            or 19 for two assets. Unit: count.
          minimum: 1
          maximum: 200
          example: 50
        refinement:
          type: integer
          format: int32
          description: 'Parts into which the upper bound''s paths cut each step; 100 if left out. Unit:
            count.'
          minimum: 1
          maximum: 10000
          example: 100
        maxSeconds:
          type: number
          format: double
          description: >-
            Time allowed for pricing. A job that is short of it shrinks its sizes, and says so. Unit:
            seconds.
          minimum: 0
          exclusiveMinimum: true
          maximum: 3600
          default: 600
          example: 600
    Estimate:
      type: object
      description: A Monte Carlo mean.
      required: [value, standardError]
      properties:
        value:
          type: number
          format: double
          description: 'The mean. Unit: currency, in today''s money for the whole quantity.'
          example: 4.618
        standardError:
          type: number
          format: double
          description: 'Its standard error. Unit: currency.'
          example: 0.001
    Interval:
      type: object
      description: Each bound moved out by 1.96 standard errors.
      required: [low, high, confidence]
      properties:
        low:
          type: number
          format: double
          description: 'Lower end. Unit: currency, in today''s money for the whole quantity.'
          example: 4.616
        high:
          type: number
          format: double
          description: 'Upper end. Unit: currency, in today''s money for the whole quantity.'
          example: 4.625
        confidence:
          type: number
          format: double
          description: 'The price lies inside with at least this probability. Unit: fraction.'
          example: 0.95
    ResultSummary:
      type: object
      description: The headline of a result.
      required: [lowerBound, upperBound, interval, estimate, relativeWidth, toleranceMet, warnings, seconds]
      properties:
        lowerBound: {$ref: '#/components/schemas/Estimate'}
        upperBound: {$ref: '#/components/schemas/Estimate'}
        interval: {$ref: '#/components/schemas/Interval'}
        estimate:
          type: number
          format: double
          description: 'Midway between the bounds. Unit: currency, in today''s money for the whole quantity.'
          example: 4.62
        relativeWidth:
          type: number
          format: double
          description: >-
            max(upper - lower, 0) + 1.96 (both standard errors), over the size of the estimate, or over
            0.000001 if that is more. Unit: fraction.
          example: 0.002
        toleranceMet:
          type: boolean
          description: >-
            Whether the width is within a tolerance. The bounds hold either way. Always true for `published`,
            which has none.
          example: true
        warnings:
          type: array
          description: What you should know before using the figures.
          items:
            type: string
          example: [3 exercise dates before the valuation date were dropped.]
        seconds:
          type: number
          format: double
          description: 'Time spent pricing. Unit: seconds.'
          example: 0.21
    Result:
      type: object
      description: >-
        `lowerBound` is biased low and `upperBound` high for the worst-case price, whatever the quality
        of the fit. `reference` is there if `referencePrice` was asked for, `published` if that method
        was used.
      required: [lowerBound, upperBound, interval, estimate, relativeWidth, toleranceMet, warnings, seconds,
        estimates, sizes, seed, engineVersion]
      properties:
        lowerBound: {$ref: '#/components/schemas/Estimate'}
        upperBound: {$ref: '#/components/schemas/Estimate'}
        interval: {$ref: '#/components/schemas/Interval'}
        estimate:
          type: number
          format: double
          description: 'Midway between the bounds. Unit: currency, in today''s money for the whole quantity.'
          example: 4.62
        relativeWidth:
          type: number
          format: double
          description: >-
            max(upper - lower, 0) + 1.96 (both standard errors), over the size of the estimate, or over
            0.000001 if that is more. Unit: fraction.
          example: 0.002
        toleranceMet:
          type: boolean
          description: >-
            Whether the width is within a tolerance. The bounds hold either way. Always true for `published`,
            which has none.
          example: true
        warnings:
          type: array
          description: What you should know before using the figures.
          items:
            type: string
          example: [3 exercise dates before the valuation date were dropped.]
        seconds:
          type: number
          format: double
          description: 'Time spent pricing. Unit: seconds.'
          example: 0.21
        estimates: {$ref: '#/components/schemas/Estimates'}
        reference: {$ref: '#/components/schemas/ReferencePrice'}
        published: {$ref: '#/components/schemas/PublishedResult'}
        sizes: {$ref: '#/components/schemas/Sizes'}
        seed:
          type: integer
          format: int64
          description: 'The seed that was used. Unit: none.'
          example: 1
        engineVersion:
          type: string
          description: The release of Snell that priced the job.
          example: 1.0.0
    Estimates:
      type: object
      description: Useful figures that are estimates, not bounds. `published` leaves both lists empty.
      required: [intrinsicValue, extrinsicValue, valueByRights, deltas]
      properties:
        intrinsicValue:
          type: number
          format: double
          description: >-
            Value of the best exercise if prices followed their forward curves. Unit: currency, in today's
            money for the whole quantity.
          example: 4
        extrinsicValue:
          type: number
          format: double
          description: >-
            The estimate less the intrinsic value. Unit: currency, in today's money for the whole quantity.
          example: 0.62
        valueByRights:
          type: array
          description: >-
            The fit's value of the contract with fewer rights, where it has one. The minimum falls by
            one with each right removed.
          items: {$ref: '#/components/schemas/RightsValue'}
        deltas:
          type: array
          description: >-
            Derivatives of the worst-case price: one for each spot, or for each forward-curve point in
            order of date.
          items: {$ref: '#/components/schemas/Delta'}
    RightsValue:
      type: object
      description: The value with some number of rights.
      required: [rights, value]
      properties:
        rights:
          type: integer
          format: int32
          description: 'Rights held. Unit: rights.'
          example: 1
        value:
          type: number
          format: double
          description: 'Estimated worst-case value. Unit: currency, in today''s money for the whole quantity.'
          example: 4.62
    Delta:
      type: object
      description: The derivative of the price by one quote.
      required: [value, standardError]
      properties:
        asset:
          type: integer
          format: int32
          description: 'The asset, by position from 0, if the quote is a spot. Unit: index.'
          example: 0
        date:
          type: string
          description: The point's date, if the quote is on the forward curve.
          format: date
          example: '2027-01-01'
        value:
          type: number
          format: double
          description: 'The derivative. Unit: units of the underlying.'
          example: -0.68
        standardError:
          type: number
          format: double
          description: 'Its standard error. Unit: units of the underlying.'
          example: 0.004
    ReferencePrice:
      type: object
      description: The same contract under the reference model alone.
      required: [lowerBound, upperBound, interval, estimate, toleranceMet, ambiguityPremium]
      properties:
        lowerBound: {$ref: '#/components/schemas/Estimate'}
        upperBound: {$ref: '#/components/schemas/Estimate'}
        interval: {$ref: '#/components/schemas/Interval'}
        estimate:
          type: number
          format: double
          description: 'Midway between these bounds. Unit: currency, in today''s money for the whole quantity.'
          example: 4.45
        toleranceMet:
          type: boolean
          description: Whether their width is within a tolerance.
          example: true
        ambiguityPremium:
          type: number
          format: double
          description: >-
            The worst-case estimate less this one: a charge on the seller's side, negative on the buyer's.
            An estimate, not a bound. Unit: currency, in today's money for the whole quantity.
          example: 0.17
    PublishedResult:
      type: object
      description: >-
        The other figures of the paper's tables. `pathwiseMaximum` is the mean of the pathwise maximum
        under the reference model, which is a bound only without ambiguity.
      required: [lowerBoundWithoutMartingale, approximateUpperBound, trackingError, lipschitzFactor, pathwiseMaximum,
        paths, quantiles, refinement]
      properties:
        lowerBoundWithoutMartingale: {$ref: '#/components/schemas/Estimate'}
        approximateUpperBound:
          type: number
          format: double
          description: >-
            The upper bound before the tracking error is added; not a bound. Unit: currency, in today's
            money for the whole quantity.
          example: 4.63
        trackingError:
          type: number
          format: double
          description: >-
            Root mean square of what the martingale fails to track. Unit: currency, in today's money for
            the whole quantity.
          example: 0.1
        lipschitzFactor:
          type: number
          format: double
          description: 'The weight of the tracking error in the upper bound. Unit: none.'
          example: 1.005
        pathwiseMaximum: {$ref: '#/components/schemas/Estimate'}
        paths:
          type: integer
          format: int32
          description: 'Paths of each regression, as used. Unit: count.'
          example: 100000
        quantiles:
          type: integer
          format: int32
          description: 'Knots for each price, as used. Unit: count.'
          example: 50
        refinement:
          type: integer
          format: int32
          description: 'Parts of each step on the upper bound''s paths, as used. Unit: count.'
          example: 100
    Sizes:
      type: object
      description: The sizes behind the reported bounds.
      required: [exerciseDates, timeSteps, basisFunctions, contractStates, lowerPaths, upperPaths]
      properties:
        exerciseDates:
          type: integer
          format: int32
          description: 'Exercise dates from today on. Unit: count.'
          example: 13
        timeSteps:
          type: integer
          format: int32
          description: 'Steps of the fit. Unit: count.'
          example: 120
        basisFunctions:
          type: integer
          format: int32
          description: 'Functions for each step and contract state. Unit: count.'
          example: 63
        contractStates:
          type: integer
          format: int32
          description: 'Combinations of rights left and dates blocked. Unit: count.'
          example: 1
        lowerPaths:
          type: integer
          format: int32
          description: 'Paths of the lower bound. Unit: count.'
          example: 4096
        upperPaths:
          type: integer
          format: int32
          description: 'Paths of the upper bound. Unit: count.'
          example: 4096
    Policy:
      type: object
      description: >-
        The fitted exercise policy. It is an estimate; the lower bound is what following it earns. Probabilities
        and volumes are under the fitted worst-case model.
      required: [rightsLeft, dates, stoppingTimes, paths]
      properties:
        slice:
          type: string
          description: With several factors, the markets along which the regions are drawn.
          example: The first asset moves; the others stay at their forward prices.
        rightsLeft:
          type: array
          description: 'The numbers of rights left that have regions here. Unit: rights.'
          items:
            type: integer
            format: int32
          example: [1]
        dates:
          type: array
          description: Each exercise date.
          items: {$ref: '#/components/schemas/PolicyDate'}
        stoppingTimes:
          type: array
          description: When the first right is used, the second and so on.
          items: {$ref: '#/components/schemas/StoppingTime'}
        paths:
          type: integer
          format: int32
          description: 'Paths behind the probabilities. Unit: count.'
          example: 4096
    PolicyDate:
      type: object
      description: The policy on one date.
      required: [dateIndex, time, forwardPrice, probability, expectedRights, expectedVolume, states]
      properties:
        dateIndex:
          type: integer
          format: int32
          description: 'Position among the exercise dates from today on, from 0. Unit: index.'
          example: 6
        time:
          type: number
          format: double
          description: 'Time from today. Unit: years.'
          example: 0.5
        date:
          type: string
          description: The date, if the contract has dates.
          format: date
          example: '2027-06-30'
        forwardPrice:
          type: number
          format: double
          description: >-
            The payoff's argument at the reference model's expected prices. Unit: currency per unit of
            the underlying.
          example: 37.1
        probability:
          type: number
          format: double
          description: 'Chance that at least one right is used. Unit: fraction.'
          example: 0.04
        expectedRights:
          type: number
          format: double
          description: 'Mean number of rights used. Unit: rights.'
          example: 0.04
        expectedVolume:
          type: number
          format: double
          description: '`expectedRights` times the quantity. Unit: units of the underlying.'
          example: 0.04
        states:
          type: array
          description: >-
            Regions by rights left, when refraction does not block the date. Numbers from which a hard
            minimum cannot be met are left out.
          items: {$ref: '#/components/schemas/PolicyState'}
    PolicyState:
      type: object
      description: Where to exercise with some number of rights left.
      required: [rightsLeft, regions]
      properties:
        rightsLeft:
          type: integer
          format: int32
          description: 'Rights left before the choice. Unit: rights.'
          example: 1
        regions:
          type: array
          description: By rising price; hold elsewhere. A straddle has two.
          items: {$ref: '#/components/schemas/Region'}
    Region:
      type: object
      description: A range of the payoff's argument in which to exercise.
      required: [exercise]
      properties:
        low:
          type: number
          format: double
          description: >-
            Lower end. Absent if the region reaches the bottom of the fitted range. Unit: currency per
            unit of the underlying.
          example: 20
        high:
          type: number
          format: double
          description: 'Upper end. Absent if it reaches the top. Unit: currency per unit of the underlying.'
          example: 34.2
        exercise:
          type: integer
          format: int32
          description: 'Rights to use. Unit: rights.'
          example: 1
    StoppingTime:
      type: object
      description: The distribution of the date of one exercise.
      required: [right, firstDateIndex, probabilities, never]
      properties:
        right:
          type: integer
          format: int32
          description: 'Which exercise, from 1. Unit: count.'
          example: 1
        firstDateIndex:
          type: integer
          format: int32
          description: 'The date of the first probability. Unit: index.'
          example: 1
        probabilities:
          type: array
          description: 'Chance of each date from there on; 0 for later ones. Unit: fraction.'
          items:
            type: number
            format: double
          example: [0.3, 0.2, 0.1]
        never:
          type: number
          format: double
          description: 'Chance that it never happens. Unit: fraction.'
          example: 0.4
    DecisionRequest:
      type: object
      description: >-
        Name the exercise date by one of `date`, `time` and `dateIndex`, and the market by one of `price`,
        `prices` and `factors`.
      additionalProperties: false
      properties:
        date:
          type: string
          description: An exercise date.
          format: date
          example: '2027-06-30'
        time:
          type: number
          format: double
          description: 'An exercise time, to within half a day. Unit: years.'
          minimum: 0
          example: 0.5
        dateIndex:
          type: integer
          format: int32
          description: 'Position among the exercise dates from today on, from 0. Unit: index.'
          minimum: 0
          example: 6
        price:
          type: number
          format: double
          description: >-
            The price on that date, if the model has one. Unit: currency per unit of the underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 33
        prices:
          type: array
          description: 'The price of each asset. Unit: currency per unit of the underlying.'
          maxItems: 100
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [33]
        factors:
          type: array
          description: >-
            The model's state x: each factor then each spike, or each asset's log price less its level.
            Exact where a price leaves several factors open. Unit: log price, or price on the arithmetic
            scale.
          maxItems: 100
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [-0.1]
        rightsLeft:
          type: integer
          format: int32
          description: 'Rights left before the choice. All of them if left out. Unit: rights.'
          minimum: 0
          example: 1
        blockedDates:
          type: integer
          format: int32
          description: 'Dates that refraction still rules out, this one included. Unit: exercise dates.'
          minimum: 0
          default: 0
          example: 0
    Decision:
      type: object
      description: What the fitted policy does.
      required: [dateIndex, time, price, rightsLeft, exercise, volume, payoff, choices, inRange, warnings]
      properties:
        dateIndex:
          type: integer
          format: int32
          description: 'Position among the exercise dates from today on, from 0. Unit: index.'
          example: 6
        time:
          type: number
          format: double
          description: 'Time from today. Unit: years.'
          example: 0.5
        date:
          type: string
          description: The date, if the contract has dates.
          format: date
          example: '2027-06-30'
        price:
          type: number
          format: double
          description: 'The payoff''s argument in this market. Unit: currency per unit of the underlying.'
          example: 33
        rightsLeft:
          type: integer
          format: int32
          description: 'Rights left before the choice. Unit: rights.'
          example: 1
        exercise:
          type: integer
          format: int32
          description: 'Rights to use; 0 is hold. Unit: rights.'
          example: 1
        volume:
          type: number
          format: double
          description: '`exercise` times the quantity. Unit: units of the underlying.'
          example: 1
        payoff:
          type: number
          format: double
          description: >-
            What one right pays on that date, not discounted. Unit: currency per unit of the underlying.
          example: 7
        choices:
          type: array
          description: Every allowed number of rights, from the fewest.
          items: {$ref: '#/components/schemas/Choice'}
        inRange:
          type: boolean
          description: Whether the market lies in the range that was fitted.
          example: true
        warnings:
          type: array
          description: Reasons for care.
          items:
            type: string
          example: [The market is outside the fitted range.]
    Choice:
      type: object
      description: One allowed number of rights.
      required: [exercise, cash, continuation, value]
      properties:
        exercise:
          type: integer
          format: int32
          description: 'Rights used. Unit: rights.'
          example: 1
        cash:
          type: number
          format: double
          description: >-
            This date's rewards, less any shortfall penalty. Unit: currency, in today's money for the
            whole quantity.
          example: 6.79
        continuation:
          type: number
          format: double
          description: >-
            Fitted value of what is left afterwards. Unit: currency, in today's money for the whole quantity.
          example: 0
        value:
          type: number
          format: double
          description: '`cash` plus `continuation`. Unit: currency, in today''s money for the whole quantity.'
          example: 6.79
    Coefficients:
      type: object
      description: >-
        A page of the fit. Each step has functions of the model's state x at its start. A price is its
        level plus its factors (its own for lognormal assets, all of them for a mean-reverting price),
        exponentiated on the log scale.
      required: [scale, totalSteps, steps]
      properties:
        scale: {$ref: '#/components/schemas/Scale'}
        totalSteps:
          type: integer
          format: int32
          description: >-
            Steps on all pages: every step of a small fit, or of a large one those that start today or
            on an exercise date. Unit: count.
          example: 120
        steps:
          type: array
          description: In order of time.
          items: {$ref: '#/components/schemas/FitStep'}
        nextCursor:
          type: string
          description: Pass as `cursor` for the next page. Absent on the last.
          example: '20'
    FitStep:
      type: object
      description: >-
        The fitted functions of one time step. If it starts on an exercise date, the term `value` is the
        continuation value after that date's choice.
      required: [index, time, length, priceLevels, basis, states, terms]
      properties:
        index:
          type: integer
          format: int32
          description: 'Position among the stored steps, from 0. Unit: index.'
          example: 60
        time:
          type: number
          format: double
          description: 'The step''s start. Unit: years.'
          example: 0.5
        length:
          type: number
          format: double
          description: 'The step''s length. Unit: years.'
          example: 0.01
        dateIndex:
          type: integer
          format: int32
          description: 'The exercise date at its start, if there is one. Unit: index.'
          example: 6
        priceLevels:
          type: array
          description: >-
            For each asset, its level at the start. Unit: log price, or price on the arithmetic scale.
          items:
            type: number
            format: double
          example: [3.6035]
        basis: {$ref: '#/components/schemas/Basis'}
        states:
          type: array
          description: >-
            The contract states held during the step. Rights that the remaining dates have no room for
            are not counted, unless some are owed.
          items: {$ref: '#/components/schemas/ContractState'}
        terms:
          type: array
          description: The fitted functions.
          items: {$ref: '#/components/schemas/Term'}
    ContractState:
      type: object
      description: The holder's position on the way to the next exercise date.
      required: [rightsLeft, blockedDates]
      properties:
        rightsLeft:
          type: integer
          format: int32
          description: 'Rights left. Unit: rights.'
          example: 1
        blockedDates:
          type: integer
          format: int32
          description: 'Coming dates that refraction rules out. Unit: exercise dates.'
          example: 0
    Term:
      type: object
      description: >-
        One fitted function for each contract state: the sum of coefficients times basis functions.
      required: [name, coefficients]
      properties:
        name:
          type: string
          description: >-
            `value` is the worst-case value. `published` adds `gamma`, then `beta1` and so on by Brownian
            driver, and `betaTilde1` and so on by Poisson driver.
          example: value
        coefficients:
          type: array
          description: >-
            By position in `states`, then by basis function. Unit: currency, in today's money for the
            whole quantity.
          items:
            type: array
            items:
              type: number
              format: float
          example: [[7.1, 5.2, 3.4, 2.1]]
    Basis:
      type: object
      description: The functions of every block, one block after another.
      required: [coordinates, blocks]
      properties:
        coordinates:
          type: array
          description: Functions of x, over which the axes lie.
          items: {$ref: '#/components/schemas/Coordinate'}
        blocks:
          type: array
          description: The blocks.
          items: {$ref: '#/components/schemas/Block'}
    Block:
      type: object
      description: >-
        All products of one function from each axis, the last axis varying fastest. With no axes, the
        constant 1.
      required: [axes]
      properties:
        axes:
          type: array
          description: The axes.
          items: {$ref: '#/components/schemas/Axis'}
    Coordinate:
      description: A smooth function of x.
      oneOf:
        - {$ref: '#/components/schemas/LinearCoordinate'}
        - {$ref: '#/components/schemas/ExponentialCoordinate'}
        - {$ref: '#/components/schemas/LogSumCoordinate'}
        - {$ref: '#/components/schemas/SmoothExtremeCoordinate'}
      discriminator:
        propertyName: type
        mapping:
          linear: '#/components/schemas/LinearCoordinate'
          exponential: '#/components/schemas/ExponentialCoordinate'
          logSum: '#/components/schemas/LogSumCoordinate'
          smoothExtreme: '#/components/schemas/SmoothExtremeCoordinate'
    LinearCoordinate:
      type: object
      description: offset + weights . x
      required: [type, weights, offset]
      properties:
        type:
          type: string
          description: Always `linear`.
          enum: [linear]
          default: linear
          example: linear
        weights:
          type: array
          description: 'One for each entry of x. Unit: none.'
          items:
            type: number
            format: double
          example: [1]
        offset:
          type: number
          format: double
          description: 'The constant. Unit: that of x.'
          example: 0
    ExponentialCoordinate:
      type: object
      description: exp(offset + weights . x)
      required: [type, weights, offset]
      properties:
        type:
          type: string
          description: Always `exponential`.
          enum: [exponential]
          default: exponential
          example: exponential
        weights:
          type: array
          description: 'One for each entry of x. Unit: none.'
          items:
            type: number
            format: double
          example: [1]
        offset:
          type: number
          format: double
          description: 'The constant. Unit: that of x.'
          example: 0
    LogSumCoordinate:
      type: object
      description: log(sum of exp(power (x_i + offsets_i))) / power
      required: [type, power, offsets]
      properties:
        type:
          type: string
          description: Always `logSum`.
          enum: [logSum]
          default: logSum
          example: logSum
        power:
          type: number
          format: double
          description: '1 gives the logarithm of a basket. Unit: none.'
          example: 1
        offsets:
          type: array
          description: 'One for each entry of x. Unit: log price.'
          items:
            type: number
            format: double
          example: [4.6, 4.6]
    SmoothExtremeCoordinate:
      type: object
      description: The L for which the sum of max(1 + (x_i + offsets_i - L) / widths_i, 0)^8 is 1.
      required: [type, offsets, widths]
      properties:
        type:
          type: string
          description: Always `smoothExtreme`.
          enum: [smoothExtreme]
          default: smoothExtreme
          example: smoothExtreme
        offsets:
          type: array
          description: 'One for each entry of x. Unit: log price.'
          items:
            type: number
            format: double
          example: [4.6, 4.6]
        widths:
          type: array
          description: 'Positive for a smooth maximum, negative for a smooth minimum. Unit: log price.'
          items:
            type: number
            format: double
          example: [0.3, 0.3]
    Axis:
      description: Splines in u = weights . coordinates.
      oneOf:
        - {$ref: '#/components/schemas/CubicAxis'}
        - {$ref: '#/components/schemas/HatsAxis'}
      discriminator:
        propertyName: type
        mapping:
          cubic: '#/components/schemas/CubicAxis'
          hats: '#/components/schemas/HatsAxis'
    CubicAxis:
      type: object
      description: >-
        cells + 3 uniform cubic B-splines; functions i to i + 3 cover cell i. At a signed distance d beyond
        an end, each continues as its value plus its slope times (exp(growth d) - 1) / growth, or times
        d if growth is 0.
      required: [type, weights, low, cellWidth, cells, growth]
      properties:
        type:
          type: string
          description: Always `cubic`.
          enum: [cubic]
          default: cubic
          example: cubic
        weights:
          type: array
          description: 'One for each coordinate. Unit: none.'
          items:
            type: number
            format: double
          example: [1]
        low:
          type: number
          format: double
          description: 'Start of the first cell. Unit: that of u.'
          example: -0.9
        cellWidth:
          type: number
          format: double
          description: 'Width of a cell. Unit: that of u.'
          example: 0.03
        cells:
          type: integer
          format: int32
          description: 'Number of cells. Unit: count.'
          example: 60
        growth:
          type: number
          format: double
          description: '1 extends linearly in the price when u is a log price. Unit: per unit of u.'
          example: 1
    HatsAxis:
      type: object
      description: One hat function peaking at each knot, with the outer pieces extended linearly.
      required: [type, weights, knots]
      properties:
        type:
          type: string
          description: Always `hats`.
          enum: [hats]
          default: hats
          example: hats
        weights:
          type: array
          description: 'One for each coordinate. Unit: none.'
          items:
            type: number
            format: double
          example: [1]
        knots:
          type: array
          description: 'Rising knots. Unit: that of u.'
          items:
            type: number
            format: double
          example: [30, 36, 42]
    JobStatus:
      type: string
      description: Where a job is. The last three are final.
      enum: [queued, running, succeeded, failed, cancelled]
      example: queued
    Job:
      type: object
      description: >-
        A request and what has become of it. `request` has its defaults filled in; `result` is there once
        the job has succeeded, `error` once it has failed.
      required: [id, status, createdAt, progress, attempts, request]
      properties:
        id:
          type: string
          description: Identifies the job.
          format: uuid
          example: 0b9c6f0e-5d0a-4c56-9f43-3f1f6f2a7c11
        label:
          type: string
          description: The request's label.
          example: Bermudan put
        batchId:
          type: string
          description: The batch that the job belongs to, if any.
          format: uuid
          example: 7d1e2a54-8c3b-4f7e-a1d9-52c0b6e4f8a3
        status: {$ref: '#/components/schemas/JobStatus'}
        createdAt:
          type: string
          description: When the job was accepted.
          format: date-time
          example: '2026-12-31T09:00:00Z'
        startedAt:
          type: string
          description: When a worker last started it.
          format: date-time
          example: '2026-12-31T09:00:00.01Z'
        finishedAt:
          type: string
          description: When it ended.
          format: date-time
          example: '2026-12-31T09:00:00.3Z'
        progress:
          type: number
          format: double
          description: 'Estimated share of the work done, from 0 to 1. Unit: fraction.'
          example: 1
        phase:
          type: string
          description: What the engine is doing, while the job runs. For people; the words may change.
          example: fit
        attempts:
          type: integer
          format: int32
          description: 'How often a worker has started the job; more than 1 after a crash. Unit: count.'
          example: 1
        request: {$ref: '#/components/schemas/PricingRequest'}
        result: {$ref: '#/components/schemas/Result'}
        error: {$ref: '#/components/schemas/JobError'}
    JobSummary:
      type: object
      description: 'A job in a list: no request, and only the headline of its result.'
      required: [id, status, createdAt, progress, attempts]
      properties:
        id:
          type: string
          description: Identifies the job.
          format: uuid
          example: 0b9c6f0e-5d0a-4c56-9f43-3f1f6f2a7c11
        label:
          type: string
          description: The request's label.
          example: Bermudan put
        batchId:
          type: string
          description: The batch that the job belongs to, if any.
          format: uuid
          example: 7d1e2a54-8c3b-4f7e-a1d9-52c0b6e4f8a3
        status: {$ref: '#/components/schemas/JobStatus'}
        createdAt:
          type: string
          description: When the job was accepted.
          format: date-time
          example: '2026-12-31T09:00:00Z'
        startedAt:
          type: string
          description: When a worker last started it.
          format: date-time
          example: '2026-12-31T09:00:00.01Z'
        finishedAt:
          type: string
          description: When it ended.
          format: date-time
          example: '2026-12-31T09:00:00.3Z'
        progress:
          type: number
          format: double
          description: 'Estimated share of the work done, from 0 to 1. Unit: fraction.'
          example: 1
        phase:
          type: string
          description: What the engine is doing, while the job runs. For people; the words may change.
          example: fit
        attempts:
          type: integer
          format: int32
          description: 'How often a worker has started the job; more than 1 after a crash. Unit: count.'
          example: 1
        result: {$ref: '#/components/schemas/ResultSummary'}
        error: {$ref: '#/components/schemas/JobError'}
    JobError:
      type: object
      description: Why a job failed.
      required: [code, detail]
      properties:
        code:
          type: string
          description: One of `refused`, `timeout`, `memory`, `crashed` and `internal`.
          example: crashed
        detail:
          type: string
          description: The cause, and the remedy where there is one.
          example: The job stopped its worker on each of 3 attempts.
    JobPage:
      type: object
      description: Jobs, newest first.
      required: [jobs]
      properties:
        jobs:
          type: array
          description: The jobs of this page.
          items: {$ref: '#/components/schemas/JobSummary'}
        nextCursor:
          type: string
          description: Pass as `cursor` for the next page. Absent on the last.
          example: AAAAAAAAACo
    BatchRequest:
      type: object
      description: Many requests, queued all or none.
      additionalProperties: false
      required: [requests]
      properties:
        label:
          type: string
          description: Your own name for the batch.
          maxLength: 200
          example: Gas book
        requests:
          type: array
          description: The requests.
          minItems: 1
          maxItems: 1000
          items: {$ref: '#/components/schemas/PricingRequest'}
    BatchStatus:
      type: string
      description: '`finished` once every job has ended, however it ended; `queued` until one starts.'
      enum: [queued, running, finished]
      example: queued
    Batch:
      type: object
      description: Jobs that were submitted together.
      required: [id, status, createdAt, counts, jobs]
      properties:
        id:
          type: string
          description: Identifies the batch.
          format: uuid
          example: 7d1e2a54-8c3b-4f7e-a1d9-52c0b6e4f8a3
        label:
          type: string
          description: The batch request's label.
          example: Gas book
        status: {$ref: '#/components/schemas/BatchStatus'}
        createdAt:
          type: string
          description: When the batch was accepted.
          format: date-time
          example: '2026-12-31T09:00:00Z'
        counts: {$ref: '#/components/schemas/BatchCounts'}
        jobs:
          type: array
          description: The jobs, in the order of their requests.
          items: {$ref: '#/components/schemas/JobSummary'}
    BatchCounts:
      type: object
      description: How many jobs of a batch have each status.
      required: [queued, running, succeeded, failed, cancelled]
      properties:
        queued:
          type: integer
          format: int32
          description: 'Waiting for a worker. Unit: jobs.'
          example: 3
        running:
          type: integer
          format: int32
          description: 'Being priced. Unit: jobs.'
          example: 1
        succeeded:
          type: integer
          format: int32
          description: 'Priced. Unit: jobs.'
          example: 6
        failed:
          type: integer
          format: int32
          description: 'Ended with an error. Unit: jobs.'
          example: 0
        cancelled:
          type: integer
          format: int32
          description: 'Stopped on request. Unit: jobs.'
          example: 0
    Problem:
      type: object
      description: An RFC 9457 problem.
      required: [title, status, detail]
      properties:
        type:
          type: string
          description: The kind of problem. Absent or `about:blank` when the status says it all.
          example: about:blank
        title:
          type: string
          description: The status's name.
          example: Unprocessable Content
        status:
          type: integer
          format: int32
          description: 'The HTTP status. Unit: none.'
          example: 422
        detail:
          type: string
          description: What went wrong and what to do.
          example: '/contract/rights: Must be a whole number, but is 2.5.'
        instance:
          type: string
          description: The path that was asked for.
          example: /api/v1/jobs
        errors:
          type: array
          description: Every fault found in the request, up to 100.
          items: {$ref: '#/components/schemas/Fault'}
    Fault:
      type: object
      description: One thing wrong with a request, in its body or in a parameter.
      required: [detail]
      properties:
        pointer:
          type: string
          description: JSON pointer to the field in the body; empty for the whole body.
          example: /contract/rights
        parameter:
          type: string
          description: Name of the query parameter or header.
          example: wait
        detail:
          type: string
          description: The cause and the remedy.
          example: Must be a whole number, but is 2.5.
    Format:
      type: string
      description: The form of an answer.
      enum: [json, csv]
      example: json
