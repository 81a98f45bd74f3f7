openapi: 3.0.3
info:
  title: Snell
  version: 1.2.0
  description: >
    Prices Bermudan and swing contracts and energy stores under model uncertainty. Submit a contract or
    a store, a reference model and a set of plausible drifts and intensities; get a lower and an upper
    bound on the worst-case price, and the exercise policy.


    Times are years. An optional list that is empty counts as left out. Errors are RFC 9457 problems that
    point at each faulty field. Later releases may add fields to answers, so ignore those you do not know.


    A body may be packed with gzip; the limit on its size then applies to it unpacked. A query parameter that a
    route does not take is refused with 400. The routes of jobs and batches that the first release had ignore it
    instead, and name it in the answer's `Snell-Warning` header.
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
    description: Price many requests, such as a ladder of radii.
  - name: Books
    description: Price signed deals in one market, net their deltas, and revalue them.
  - name: Curves
    description: See how quotes are read, without pricing.
  - name: Calibrations
    description: Turn a price history into a model and its ambiguity.
  - name: Readings
    description: Turn pasted text into dates, periods and numbers.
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
  /jobs/{id}/summary:
    get:
      tags: [Jobs]
      operationId: getJobSummary
      summary: Read a job's headline
      description: The job as a list shows it. The CSV has one row, with the columns of a batch.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
        - {$ref: '#/components/parameters/Wait'}
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: The headline.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobSummary'}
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
  /jobs/{id}/deltas:
    get:
      tags: [Jobs]
      operationId: getJobDeltas
      summary: Read a job's deltas
      description: The `deltas` of the result on their own. The CSV has a row for each quote.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: The deltas.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Deltas'}
            text/csv:
              schema:
                type: string
              example: |
                of,asset,date,dateTime,period,block,value,power,standardError,unit
                ,,2027-01-01,,Jan-27,,3100,,4.2,MWh
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}/workbook:
    get:
      tags: [Jobs]
      operationId: getJobWorkbook
      summary: Download a job for Excel
      description: >-
        A summary, the deltas, the schedule and the inputs, and any hedge or back-test, each on a sheet.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
      responses:
        '200':
          description: The workbook.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}/policy:
    get:
      tags: [Exercise]
      operationId: getPolicy
      summary: Read the exercise policy
      description: >-
        Where to exercise, inject or withdraw, by date and by rights left, inventory or volume taken, and
        what to expect of it. The CSV has a row for each region or level, on every date unless you ask
        for fewer.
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
        - name: levels
          in: query
          description: >-
            For a store or a swing by volume, the inventories or volumes taken to give prices for, at most
            20. By default 5, spread evenly over what each date can open with. Unit: units of the
            underlying.
          schema:
            type: array
            maxItems: 20
            items:
              type: number
              format: double
              minimum: 0
          example: [1500]
        - name: firstDateIndex
          in: query
          description: 'The first exercise date to give. By default the first there is. Unit: index.'
          schema:
            type: integer
            format: int32
            minimum: 0
          example: 0
        - name: lastDateIndex
          in: query
          description: 'The last exercise date to give. By default the last there is. Unit: index.'
          schema:
            type: integer
            format: int32
            minimum: 0
          example: 167
        - name: stride
          in: query
          description: >-
            Give every date that is a multiple of this after the first. By default 1. JSON holds 10,000
            dates at most, and by default is thinned to 5,000 dates with rights, 2,000 with volumes and
            750 for a plant. Unit: exercise dates.
          schema:
            type: integer
            format: int32
            minimum: 1
          example: 1
        - name: startsLeft
          in: query
          description: >-
            For a plant whose fit counts its starts, the numbers left to give spreads for, at most 20. By
            default up to 3, spread evenly. Unit: starts.
          schema:
            type: array
            maxItems: 20
            items:
              type: integer
              format: int32
              minimum: 0
          example: [1]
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
  /jobs/{id}/cash:
    get:
      tags: [Exercise]
      operationId: getCash
      summary: Read the distribution of cash
      description: >-
        The `cash` of the policy on its own. The CSV has a row for the mean and one for each quantile.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: The distributions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CashDistributions'}
            text/csv:
              schema:
                type: string
              example: |
                statistic,probability,reference,worstCase,currency
                mean,,4.48,4.62,EUR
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
        Says how many rights to use, or what volume to take, inject or withdraw, on a date in a market
        state. It reads the stored coefficients, with no refit.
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
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}/schedules:
    post:
      tags: [Exercise]
      operationId: schedule
      summary: The best moves at known prices
      description: >-
        Takes the prices of consecutive exercise dates, such as tomorrow's auction results or a forecast.
        Gives the best moves at those prices, with what is left afterwards valued by the stored fit.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
        - {$ref: '#/components/parameters/Format'}
      requestBody:
        required: true
        description: The prices, and what is left of the contract before the first of them.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScheduleRequest'}
            example:
              prices: [{date: '2027-06-30', price: 33}]
      responses:
        '200':
          description: The schedule. The CSV has a row for each date.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
            text/csv:
              schema:
                type: string
              example: |
                dateIndex,date,price,volume,power,closingLevel,rightsLeft,cash,warnings
                13,2027-06-11T13:00,24,9.4,10,19.4,,-240,
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/UnsupportedType'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /jobs/{id}/backtest:
    get:
      tags: [Exercise]
      operationId: getBacktest
      summary: Read a back-test date by date
      description: >-
        For a job whose request has a `backtest`. Its totals are in the job's result too. The CSV has a row
        for each date.
      parameters:
        - {$ref: '#/components/parameters/JobId'}
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: The back-test.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BacktestReport'}
            text/csv:
              schema:
                type: string
              example: |
                dateIndex,date,price,volume,power,closingLevel,rightsLeft,cash,hedges,intrinsicSchedule,rollingIntrinsic,hindsight
                0,2027-04-01,27.1,1200,,1200,,-33315,-610,-33315,-33925,0
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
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
        - name: dateIndex
          in: query
          description: >-
            In place of `cursor`: start the page with the step that starts on this exercise date. Unit:
            index.
          schema:
            type: integer
            format: int32
            minimum: 0
          example: 6
        - name: compact
          in: query
          description: >-
            With rights: where the fit is of low rank, give its few components and `stateWeights`, in
            place of a row for each state.
          schema:
            type: boolean
          example: false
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
  /books:
    post:
      tags: [Books]
      operationId: submitBook
      summary: Price a book
      description: >-
        Queues a job for each deal in the market and in each what-if, or none if any has a fault. The
        jobs form a batch with the book's id.
      parameters:
        - {$ref: '#/components/parameters/Wait'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        description: The market and the deals.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BookRequest'}
            example:
              label: Gas desk
              market:
                valuationDate: '2026-12-30'
                model:
                  type: meanReverting
                  factors: [{meanReversion: 4, volatility: 0.6}]
                  forwardCurve: [{period: Q1-27, price: 32}]
              deals:
                - label: Bought swing
                  position: 2
                  contract:
                    payoff: {type: call, strike: 30}
                    exercise: {type: calendar, from: '2027-01-04', to: '2027-03-29', frequency: weekly}
                    rights: 5
                - label: Sold swing
                  position: -1
                  contract:
                    payoff: {type: call, strike: 34}
                    exercise: {type: calendar, from: '2027-01-04', to: '2027-03-29', frequency: weekly}
                    rights: 5
      responses:
        '202':
          description: The book, as it stands when the wait is over.
          headers:
            Location:
              description: Where to poll.
              schema:
                type: string
              example: /api/v1/books/3f6b1c2d-9a47-4e0b-8d15-6c2e7a90b4f1
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Book'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/UnsupportedType'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/QueueFull'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Books]
      operationId: listBooks
      summary: List books
      description: The books of this API key, newest first.
      parameters:
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
          example: '1798707600000000_3f6b1c2d-9a47-4e0b-8d15-6c2e7a90b4f1'
        - name: limit
          in: query
          description: 'Most books on a page. Unit: books.'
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
              schema: {$ref: '#/components/schemas/BookPage'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /books/{id}:
    get:
      tags: [Books]
      operationId: getBook
      summary: Read a book
      description: >-
        Each deal's signed value, and the totals once every deal is priced. The CSV has a row for each
        deal.
      parameters:
        - {$ref: '#/components/parameters/BookId'}
        - {$ref: '#/components/parameters/Wait'}
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Book'}
            text/csv:
              schema:
                type: string
              example: |
                index,label,position,side,status,estimate,low,high
                1,Sold swing,-1,seller,succeeded,-9.41,-9.43,-9.39
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      tags: [Books]
      operationId: deleteBook
      summary: Delete a book
      description: >-
        Stops its jobs and removes them with all that they stored. Its revaluations stay whole.
      parameters:
        - {$ref: '#/components/parameters/BookId'}
      responses:
        '204':
          description: The book is gone.
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /books/{id}/cancel:
    post:
      tags: [Books]
      operationId: cancelBook
      summary: Cancel a book
      description: Stops every job of it that has not ended.
      parameters:
        - {$ref: '#/components/parameters/BookId'}
      responses:
        '200':
          description: The book afterwards.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Book'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /books/{id}/request:
    get:
      tags: [Books]
      operationId: getBookRequest
      summary: Read a book's inputs
      description: The market, the deals and the what-ifs as they were priced, ready to be sent again.
      parameters:
        - {$ref: '#/components/parameters/BookId'}
      responses:
        '200':
          description: The inputs.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BookRequest'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /books/{id}/deltas:
    get:
      tags: [Books]
      operationId: getBookDeltas
      summary: Read a book's net deltas
      description: >-
        The `deltas` of the totals on their own. The CSV has a row for each quote. A book without net
        deltas answers 409.
      parameters:
        - {$ref: '#/components/parameters/BookId'}
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: The net deltas.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Deltas'}
            text/csv:
              schema:
                type: string
              example: |
                of,asset,date,dateTime,period,block,value,power,standardError,unit
                ,,2027-01-01,,Jan-27,,3100,,4.2,MWh
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /books/{id}/workbook:
    get:
      tags: [Books]
      operationId: getBookWorkbook
      summary: Download a book for Excel
      description: >-
        A summary, the deals, the net deltas, any what-ifs and change, the schedule by month, and the
        inputs. The book must have finished.
      parameters:
        - {$ref: '#/components/parameters/BookId'}
      responses:
        '200':
          description: The workbook.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /books/{id}/revaluations:
    post:
      tags: [Books]
      operationId: revalueBook
      summary: Revalue a book
      description: >-
        Makes a new book of a finished one's deals in a later market, and explains the change. Deals
        that have ended drop out, with a warning.
      parameters:
        - {$ref: '#/components/parameters/BookId'}
        - {$ref: '#/components/parameters/Wait'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        description: The new market, and what has changed in the deals.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Revaluation'}
            example:
              market:
                valuationDate: '2026-12-31'
                model:
                  type: meanReverting
                  factors: [{meanReversion: 4, volatility: 0.6}]
                  forwardCurve: [{period: Q1-27, price: 32.5}]
              deals:
                - {label: Sold swing, position: -2}
      responses:
        '202':
          description: The new book, as it stands when the wait is over.
          headers:
            Location:
              description: Where to poll.
              schema:
                type: string
              example: /api/v1/books/3f6b1c2d-9a47-4e0b-8d15-6c2e7a90b4f1
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Book'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/UnsupportedType'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/QueueFull'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /curves:
    post:
      tags: [Curves]
      operationId: resolveCurve
      summary: Resolve quotes to a curve
      description: >-
        Turns dated prices and overlapping periods into the steps that a pricing request would use. It
        prices nothing and stores nothing.
      parameters: []
      requestBody:
        required: true
        description: The quotes.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CurveRequest'}
            example:
              points:
                - {period: Q1-27, price: 32.5}
                - {period: Jan-27, price: 33.4}
      responses:
        '200':
          description: The curve.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ResolvedCurve'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/UnsupportedType'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/Busy'}
  /calibrations:
    post:
      tags: [Calibrations]
      operationId: calibrate
      summary: Fit a model to a price history or to past curves
      description: >-
        Estimates a model and its ambiguity by maximum likelihood, answers at once and stores nothing.
        Send a CSV file or an `.xlsx` workbook with the options in the query, or JSON with the options
        in it.
        Generated clients send JSON, in which `csv` takes a file's text. A file of past forward curves
        is known by its layout; to send `expiries` or a spot history with it, use JSON.
      parameters:
        - name: model
          in: query
          description: >-
            What to fit: `meanReverting` if left out, or `lognormal`, with one asset for each column.
          schema: {$ref: '#/components/schemas/FittedModel'}
          example: meanReverting
        - name: factors
          in: query
          description: >-
            1; 2 for a reverting factor and then a long-term one; or, from curves, 3 with a seasonal
            one. A spot history adds a fast factor to those of curves. Chosen by BIC if left out. Unit:
            factors.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 3
          example: 1
        - name: spikes
          in: query
          description: >-
            Whether to fit upward spikes, or jumps if the model is lognormal. Chosen by BIC if left out.
          schema:
            type: boolean
          example: false
        - name: seasonal
          in: query
          description: Whether to fit `volatilityByMonth`. Chosen by BIC if left out.
          schema:
            type: boolean
          example: false
        - name: scale
          in: query
          description: >-
            The scale of a mean-reverting model: `log` if left out, or `arithmetic` for prices that
            reach 0.
          schema: {$ref: '#/components/schemas/FittedScale'}
          example: log
        - name: column
          in: query
          description: >-
            The heading of the prices, its start, or the number of its column from 1; one for each
            asset, or for each of up to 8 mean-reverting prices. If left out, the only column of numbers
            whose heading suits a price.
          schema:
            type: array
            maxItems: 100
            items:
              type: string
          example: ['Price']
        - name: dateColumn
          in: query
          description: >-
            The heading of the dates, its start, or the number of its column. If left out, the first
            column of dates.
          schema:
            type: string
            maxLength: 200
          example: 'Date'
        - name: from
          in: query
          description: The first day to use.
          schema:
            type: string
            format: date
          example: '2019-01-01'
        - name: to
          in: query
          description: The last day to use.
          schema:
            type: string
            format: date
          example: '2026-12-31'
        - name: timeZone
          in: query
          description: The IANA name of the zone of local times. UTC if left out.
          schema:
            type: string
            maxLength: 100
          example: 'Europe/Berlin'
        - name: standardErrors
          in: query
          description: 'The size of the ambiguity set; 1 if left out. Unit: standard errors.'
          schema:
            type: number
            format: double
            minimum: 0
            maximum: 10
          example: 1
        - name: dateOrder
          in: query
          description: >-
            How to read a date such as 01/02/27. If left out, the reading that fits every date and
            spaces them evenly.
          schema: {$ref: '#/components/schemas/DateOrder'}
          example: dayFirst
        - name: decimalMark
          in: query
          description: >-
            What stands before the decimals in a price such as 1.250. If left out, the other cells tell.
          schema: {$ref: '#/components/schemas/DecimalMark'}
          example: point
        - name: series
          in: query
          description: Whether the answer should also have the prices that were used, for a chart.
          schema:
            type: boolean
          example: false
        - name: where
          in: query
          description: >-
            `Heading=Value`: use only these rows of a file that has several series down one column. A
            row must match every heading that is named, with any of that heading's values.
          schema:
            type: array
            maxItems: 100
            items:
              type: string
          example: ['Country=Austria']
        - name: stamps
          in: query
          description: >-
            Whether a time of day is the start or the end of its period. If left out, the headings and
            the times tell.
          schema: {$ref: '#/components/schemas/Stamps'}
          example: start
        - name: sheet
          in: query
          description: >-
            The name of a workbook's sheet, or its number from 1. If left out, the only one that has
            dated prices.
          schema:
            type: string
            maxLength: 200
          example: 'Prices'
        - name: name
          in: query
          description: >-
            With several prices, what the model calls each, in their order. A plant reads `power`, `fuel`
            and `carbon`. They must differ, and have at most 40 characters. The headings if left out.
          schema:
            type: array
            maxItems: 8
            items:
              type: string
          example: ['power', 'fuel']
        - name: scales
          in: query
          description: >-
            With several prices, in place of `scale`: that of each, in their order. With neither, a price
            is on the log scale unless it reaches 0.
          schema:
            type: array
            maxItems: 8
            items: {$ref: '#/components/schemas/FittedScale'}
          example: [arithmetic, log]
      requestBody:
        required: true
        description: From 30 to 400,000 prices, in a file of at most 32 MiB or in 8 MiB of JSON.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CalibrationRequest'}
            example:
              factors: 1
              csv: "Month,Price\n\
                2024-01,32.2\n2024-02,33.9\n2024-03,31.4\n2024-04,33.0\n2024-05,36.4\n2024-06,36.3\n\
                2024-07,41.7\n2024-08,33.7\n2024-09,33.3\n2024-10,30.1\n2024-11,28.1\n2024-12,28.9\n\
                2025-01,30.9\n2025-02,33.0\n2025-03,34.6\n2025-04,43.9\n2025-05,42.9\n2025-06,31.5\n\
                2025-07,32.5\n2025-08,30.0\n2025-09,28.9\n2025-10,35.2\n2025-11,33.0\n2025-12,25.8\n\
                2026-01,29.2\n2026-02,29.2\n2026-03,26.3\n2026-04,25.5\n2026-05,25.9\n2026-06,28.1\n\
                2026-07,28.1\n2026-08,29.9\n2026-09,38.3\n2026-10,32.4\n2026-11,29.2\n2026-12,29.4\n"
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
      responses:
        '200':
          description: The model, its ambiguity, and how far to trust them.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Calibration'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413':
          description: The history has too many bytes or prices.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '415':
          description: The body is sent as neither CSV, a workbook nor JSON.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429':
          description: Too many calibrations or large bodies are waiting for their turn.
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
  /readings:
    post:
      tags: [Readings]
      operationId: readText
      summary: Read pasted text
      description: >-
        Turns text from a spreadsheet into dates, periods and numbers for a request. It does not guess:
        what has two readings comes back as a question, and what has none as a fault.
      parameters: []
      requestBody:
        required: true
        description: The text, and what it should hold.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReadingRequest'}
            example:
              kind: curve
              text: "Month\tPrice\nJan-27\t33,40\nSum-27\t29,10"
      responses:
        '200':
          description: The rows, or the questions and faults.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Reading'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/UnsupportedType'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/Busy'}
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
    BookId:
      name: id
      in: path
      required: true
      description: The book's `id`.
      schema:
        type: string
        format: uuid
      example: 3f6b1c2d-9a47-4e0b-8d15-6c2e7a90b4f1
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
      description: The body is not JSON or was cut short, or a parameter is wrong.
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
      description: The job has no fit, because it has not succeeded or its time ran out first.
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
      description: The queue is full, or too many large bodies are waiting to be read. Nothing was queued.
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
    Busy:
      description: Too many large bodies are waiting to be read.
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
      description: The database is away, or its disk is full. Accepted jobs are safe.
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
        A reference model, the set of models around it, and exactly one of `contract`, `storage` and
        `plant`. Unknown and duplicate fields are refused.
      additionalProperties: false
      required: [model]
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
        timeZone:
          type: string
          format: time-zone
          description: >-
            The IANA name of the zone of local times; UTC if left out. A local time counts real seconds
            from 00:00 on the valuation date, over 365 days a year.
          example: Europe/Berlin
        currency:
          type: string
          description: A label for money, which results repeat. It converts nothing.
          maxLength: 20
          example: EUR
        unit:
          type: string
          description: A label for volumes, which results repeat. It converts nothing.
          maxLength: 20
          example: MWh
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
        storage: {$ref: '#/components/schemas/Storage'}
        plant: {$ref: '#/components/schemas/Plant'}
        ambiguity: {$ref: '#/components/schemas/Ambiguity'}
        hedge: {$ref: '#/components/schemas/Hedge'}
        side: {$ref: '#/components/schemas/Side'}
        method: {$ref: '#/components/schemas/Method'}
        backtest: {$ref: '#/components/schemas/Backtest'}
        referencePrice:
          type: boolean
          description: >-
            Also price without ambiguity, within the same `maxSeconds`, and report the ambiguity premium.
          default: false
          example: false
        sensitivities:
          type: boolean
          description: Also estimate `gammas` and `vegas`. False if left out.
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
        zeroRates:
          type: array
          description: >-
            In place of `rate`: zero rates, linear between their dates and flat outside. Any order.
          maxItems: 20000
          items: {$ref: '#/components/schemas/ZeroRate'}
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
      description: One lognormal asset. Give one of `volatility`, `volatilities` and `volatilityByMonth`.
      additionalProperties: false
      required: [spot]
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
        volatilities:
          type: array
          description: >-
            In place of `volatility`: each holds from its date to the next, and the first also before it.
            Any order.
          maxItems: 5000
          items: {$ref: '#/components/schemas/DatedVolatility'}
        volatilityByMonth:
          type: array
          description: >-
            In place of `volatility`: twelve, for January to December of every year. Unit: per square root
            of a year.
          maxItems: 12
          items:
            type: number
            format: double
            minimum: 0
            maximum: 1000000000000
          example: [0.9, 0.9, 0.7, 0.5, 0.4, 0.4, 0.4, 0.4, 0.5, 0.6, 0.8, 0.9]
        dividendYield:
          type: number
          format: double
          description: 'Continuous dividend or convenience yield: 0.03 is 3%. Unit: per year.'
          default: 0
          example: 0.03
        dividends:
          type: array
          description: >-
            Cash dividends. Each lowers the forward from its date on, and the price stays lognormal around
            the forward, so the drop is proportional to the price. Any order.
          maxItems: 2000
          items: {$ref: '#/components/schemas/Dividend'}
    Dividend:
      type: object
      description: A cash dividend.
      additionalProperties: false
      required: [date, amount]
      properties:
        date:
          type: string
          format: date
          description: >-
            The ex-dividend date: exercise on it is without the dividend. One before the valuation date is
            left out.
          example: '2027-02-10'
        amount:
          type: number
          format: double
          description: 'What one unit pays. Unit: currency per unit of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 2.5
    ZeroRate:
      type: object
      description: One point of a rate curve.
      additionalProperties: false
      required: [date, rate]
      properties:
        date:
          type: string
          format: date
          description: The date that the rate runs to.
          example: '2027-12-31'
        rate:
          type: number
          format: double
          description: 'Continuously compounded rate from today to that date: 0.05 is 5%. Unit: per year.'
          example: 0.05
    DatedVolatility:
      type: object
      description: One step of a volatility curve.
      additionalProperties: false
      required: [date, volatility]
      properties:
        date:
          type: string
          format: day-or-month
          description: >-
            First day on which the volatility holds. A month, such as 2027-10 or Oct-27, means its first
            day.
          example: '2027-10-01'
        volatility:
          type: number
          format: double
          description: >-
            The volatility on those days, not an average from today: 0.9 is 90% on the log scale. Unit:
            log price, or price on the arithmetic scale, per square root of a year.
          minimum: 0
          maximum: 1000000000000
          example: 0.9
    Jump:
      type: object
      description: A Poisson driver whose jumps add `size` to the log price of some assets.
      additionalProperties: false
      required: [intensity, size]
      properties:
        intensity:
          type: number
          format: double
          description: >-
            Expected number of jumps under the reference model. 0 means none, in any model. Unit: per
            year.
          minimum: 0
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
        A price driven by x, the sum of mean-reverting factors and spikes that all start at 0. Give
        `factors`, and either `spot` or `forwardCurve`. Or give several such `prices`.
      additionalProperties: false
      required: [type]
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
        zeroRates:
          type: array
          description: >-
            In place of `rate`: zero rates, linear between their dates and flat outside. Any order.
          maxItems: 20000
          items: {$ref: '#/components/schemas/ZeroRate'}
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
            The expected price under the reference model, in any order. A dated price holds to the next,
            and the last for ever. A period's price is the average over its days: where periods nest the
            finer one holds, and the rest of the coarser one gets the flat price that keeps its average.
          maxItems: 60000
          items: {$ref: '#/components/schemas/CurvePoint'}
        peakHours: {$ref: '#/components/schemas/PeakHours'}
        shape: {$ref: '#/components/schemas/Shape'}
        scale: {$ref: '#/components/schemas/Scale'}
        prices:
          type: array
          description: >-
            In place of the one price: several, such as power, fuel and carbon. `correlation`,
            `hedge.factors` and scenarios count all their factors in the order listed. A contract or
            store trades the first.
          maxItems: 8
          items: {$ref: '#/components/schemas/NamedPrice'}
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
      description: >-
        A factor dx = -meanReversion x dt + volatility dW. Give one of `volatility`, `volatilities` and
        `volatilityByMonth`.
      additionalProperties: false
      required: [meanReversion]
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
        volatilities:
          type: array
          description: >-
            In place of `volatility`: each holds from its date to the next, and the first also before it.
            Any order.
          maxItems: 5000
          items: {$ref: '#/components/schemas/DatedVolatility'}
        volatilityByMonth:
          type: array
          description: >-
            In place of `volatility`: twelve, for January to December of every year. Unit: log price, or
            price on the arithmetic scale, per square root of a year.
          maxItems: 12
          items:
            type: number
            format: double
            minimum: 0
            maximum: 1000000000000
          example: [0.9, 0.9, 0.7, 0.5, 0.4, 0.4, 0.4, 0.4, 0.5, 0.6, 0.8, 0.9]
        seasonalPeak:
          type: string
          format: date
          description: >-
            Makes this the winter-against-summer factor: it enters x with the weight cos(2 pi days from
            this date / 365.25).
          example: '2027-02-01'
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
          description: >-
            Expected number of jumps under the reference model. 0 means none, in any model. Unit: per
            year.
          minimum: 0
          maximum: 1000
          example: 1
        size: {$ref: '#/components/schemas/JumpSize'}
    CurvePoint:
      type: object
      description: One quote of a curve. Give either `date` or `period`.
      additionalProperties: false
      required: [price]
      properties:
        date:
          type: string
          format: day-time-or-period
          description: >-
            The day or local time from which the price holds. A local time is in `timeZone`, as in
            2027-06-07T13:00, with an offset where the clocks go back.
          example: '2027-01-01'
        period:
          type: string
          format: period-and-block
          description: >-
            The days that the price is the average of: Jan-27, 2027-01, Q1-27, Sum-27 (April to
            September), Win-27 (October 2027 to March 2028), Cal-27 or GY-27 (from October 2027), in any
            usual spelling. It may name its block, as in Peak Q1-27 or Q1-27 Off-Peak.
          example: Q1-27
        block: {$ref: '#/components/schemas/LoadBlock'}
        price:
          type: number
          format: double
          description: >-
            The price; a forward price is positive on the log scale. Unit: currency per unit of the
            underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 34
    LoadBlock:
      type: string
      description: >-
        The hours of a period that a quote is the average of: all of them, those of `peakHours`, or the
        others. `base` if left out. Only a period of a forward curve can have another.
      enum: [base, peak, offPeak]
      example: peak
    PeakHours:
      type: object
      description: >-
        The hours of `peak` quotes, on the clock of `timeZone`. If left out, 08:00 to 20:00 from Monday to
        Friday.
      additionalProperties: false
      properties:
        from:
          type: number
          format: double
          description: >-
            When they start, such as 7 or 7.5; 8 if left out. If that is later than `until`, they start
            on the evening before each of the `days`. Unit: hours.
          minimum: 0
          maximum: 24
          example: 7
        until:
          type: number
          format: double
          description: 'When they have ended; 20 if left out. Unit: hours.'
          minimum: 0
          maximum: 24
          example: 19
        days:
          type: array
          description: The days that have them; Monday to Friday if left out.
          maxItems: 9
          items: {$ref: '#/components/schemas/DayKind'}
        except:
          type: array
          description: Days that have none, such as holidays.
          maxItems: 20000
          items:
            type: string
            format: date
          example: ['2027-12-24']
    DayKind:
      type: string
      description: A day of the week. `weekdays` is Monday to Friday, and `weekend` the other two.
      enum: [weekdays, weekend, monday, tuesday, wednesday, thursday, friday, saturday, sunday]
      example: weekdays
    Shape:
      type: object
      description: >-
        A pattern by month, kind of day and time of day. It is laid inside each quote of the forward
        curve, and every quote keeps its average. A point that is as fine as the exercise dates keeps its
        price.
      additionalProperties: false
      required: [form, profiles]
      properties:
        form: {$ref: '#/components/schemas/ShapeForm'}
        profiles:
          type: array
          description: Every day of the week needs one in every month. Where several apply, the last wins.
          minItems: 1
          maxItems: 200
          items: {$ref: '#/components/schemas/DayProfile'}
        holidays:
          type: array
          description: Days that take the profile of a Sunday.
          maxItems: 20000
          items:
            type: string
            format: date
          example: ['2027-12-24']
    ShapeForm:
      type: string
      description: >-
        `additive` values are amounts that are added to a level. `multiplicative` values are positive
        factors of it. The quotes set the level, so only the values' differences or ratios matter.
      enum: [additive, multiplicative]
      example: additive
    DayProfile:
      type: object
      description: The pattern of some days.
      additionalProperties: false
      required: [values]
      properties:
        months:
          type: array
          description: 'The months that it applies in, from 1 for January; all if left out. Unit: none.'
          maxItems: 12
          items:
            type: integer
            format: int32
            minimum: 1
            maximum: 12
          example: [6, 7, 8]
        days:
          type: array
          description: The days that it applies on; all if left out.
          maxItems: 9
          items: {$ref: '#/components/schemas/DayKind'}
        values:
          type: array
          description: >-
            One for each equal part of the day, from 00:00 on the local clock: 24 for hours, 96 for
            quarter hours, or any other number that divides 288. Unit: currency per unit of the
            underlying if additive, and otherwise none.
          minItems: 1
          maxItems: 288
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [-20, 5, -10, 25]
    CurveRequest:
      type: object
      description: Quotes to resolve.
      additionalProperties: false
      required: [points]
      properties:
        timeZone:
          type: string
          format: time-zone
          description: The IANA name of the zone of local times; UTC if left out.
          example: Europe/Berlin
        points:
          type: array
          description: A `forwardCurve` or a `strikeCurve`.
          minItems: 1
          maxItems: 60000
          items: {$ref: '#/components/schemas/CurvePoint'}
        peakHours: {$ref: '#/components/schemas/PeakHours'}
        shape: {$ref: '#/components/schemas/Shape'}
    ResolvedCurve:
      type: object
      description: A curve as pricing reads it.
      required: [steps, warnings]
      properties:
        steps:
          type: array
          description: >-
            In order of time. Times that no quote covers have no step. With a shape or blocks, there is
            one for each change of the price.
          items: {$ref: '#/components/schemas/CurveStep'}
        warnings:
          type: array
          description: What is odd about the quotes.
          items:
            type: string
          example: [Q1-27 has no effect.]
    CurveStep:
      type: object
      description: A stretch of time with one price.
      required: [from, price, point]
      properties:
        from:
          type: string
          description: The day or local time at which it starts.
          example: '2027-02-01'
        until:
          type: string
          description: The day or local time at which it has ended. Absent if it holds for ever.
          example: '2027-04-01'
        price:
          type: number
          format: double
          description: 'The price. Unit: currency per unit of the underlying.'
          example: 32.03
        point:
          type: integer
          format: int32
          description: 'The finest quote that covers it, by position in the request from 0. Unit: index.'
          example: 0
        period:
          type: string
          description: That quote's period, if it has one.
          example: Q1-27
        block: {$ref: '#/components/schemas/LoadBlock'}
    Contract:
      type: object
      description: >-
        Rights to collect a payoff on some of the exercise dates, or with `volumes` any real amount of it
        within limits.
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
            What each unit short of `minRights`, or of `volumes.minTotal`, costs on the last date. Unit:
            currency per unit of the underlying.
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
        volumes: {$ref: '#/components/schemas/Volumes'}
        settlement: {$ref: '#/components/schemas/Settlement'}
    Volumes:
      type: object
      description: >-
        A swing by volume, in place of `rights`, `minRights`, `maxPerDate`, `refraction` and `quantity`.
        Any real volume within the limits may be taken, and each unit pays the payoff.
      additionalProperties: false
      required: [maxPerDate]
      properties:
        minPerDate:
          type: number
          format: double
          description: 'The least to take on each date. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          default: 0
          example: 400
        maxPerDate:
          type: number
          format: double
          description: 'The most to take on one date. Unit: units of the underlying.'
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000
          example: 1250
        minTotal:
          type: number
          format: double
          description: >-
            The least to take in all, `taken` included: a hard minimum, unless `shortfallPenalty` is
            given. Unit: units of the underlying.
          minimum: 0
          maximum: 1000000000000
          default: 0
          example: 290000
        maxTotal:
          type: number
          format: double
          description: >-
            The most to take in all, `taken` included. No limit if left out. Unit: units of the
            underlying.
          minimum: 0
          maximum: 1000000000000
          example: 340000
        taken:
          type: number
          format: double
          description: 'What was taken before today. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          default: 0
          example: 0
        cumulative:
          type: array
          description: Hard limits on the total by some dates.
          maxItems: 2000
          items: {$ref: '#/components/schemas/CumulativeLimit'}
    CumulativeLimit:
      type: object
      description: Limits on the total taken up to and including a day, `taken` included.
      additionalProperties: false
      required: [date]
      properties:
        date:
          type: string
          format: date
          description: The day.
          example: '2027-06-30'
        min:
          type: number
          format: double
          description: 'The least. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 120000
        max:
          type: number
          format: double
          description: 'The most. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 180000
    Settlement:
      type: object
      description: >-
        When the commodity is paid for: its cash is discounted from that day. Fees, penalties and end
        values are discounted from the day of the decision.
      additionalProperties: false
      required: [dayOfNextMonth]
      properties:
        dayOfNextMonth:
          type: integer
          format: int32
          description: >-
            The day of the month after the decision; a month too short for it gives its last. Unit: day of
            the month.
          minimum: 1
          maximum: 31
          example: 20
    Storage:
      type: object
      description: >-
        A store of the one commodity that the model prices, such as a gas cavern or a battery. One move is
        made on each date: closing inventory = (1 - loss) opening inventory + move.
      additionalProperties: false
      required: [exercise, capacity]
      properties:
        exercise: {$ref: '#/components/schemas/Exercise'}
        capacity:
          type: number
          format: double
          description: 'The most that it holds. Unit: units of the underlying.'
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000
          example: 7000
        inventory:
          type: number
          format: double
          description: 'What it holds today. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          default: 0
          example: 1500
        injection: {$ref: '#/components/schemas/Flow'}
        withdrawal: {$ref: '#/components/schemas/Flow'}
        ratchets:
          type: array
          description: >-
            In place of the two rates: rates that are linear in the opening inventory between these
            points, and flat outside them. Any order.
          maxItems: 200
          items: {$ref: '#/components/schemas/Ratchet'}
        loss:
          type: number
          format: double
          description: >-
            The share of the opening inventory that is lost on each date: 0.0002 is 0.02%. Unit: fraction.
          minimum: 0
          maximum: 0.5
          default: 0
          example: 0.0002
        limits:
          type: array
          description: >-
            Outages, and limits, fees and ratchets by date or hour. Where they overlap, all limits hold, and
            the last entry's fees and ratchets.
          maxItems: 2000
          items: {$ref: '#/components/schemas/StorageLimit'}
        holdingCost:
          type: number
          format: double
          description: >-
            Paid on each date for each unit of closing inventory. Unit: currency per unit of the
            underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 0.001
        maxCycles:
          type: number
          format: double
          description: >-
            The most that may be removed from the inventory over the contract's life, in capacities.
            Unit: cycles.
          minimum: 0
          maximum: 1000000
          example: 500
        cyclesUsed:
          type: number
          format: double
          description: 'How much of `maxCycles` was used before today. 0 if left out. Unit: cycles.'
          minimum: 0
          maximum: 1000000
          example: 120
        maxCyclesPerDay:
          type: number
          format: double
          description: 'The most that may be removed on each local day, in capacities. Unit: cycles.'
          minimum: 0
          maximum: 1000000
          example: 1.5
        end: {$ref: '#/components/schemas/StorageEnd'}
        settlement: {$ref: '#/components/schemas/Settlement'}
    Flow:
      type: object
      description: >-
        Injection or withdrawal. Adding u to the inventory buys u / efficiency, and removing u sells u
        times efficiency.
      additionalProperties: false
      properties:
        rate:
          type: number
          format: double
          description: >-
            The largest change of inventory on one date. Required unless there is a `power`, or `ratchets`.
            Unit: units of the underlying per exercise date.
          minimum: 0
          maximum: 1000000000000
          example: 250
        power:
          type: number
          format: double
          description: >-
            In place of `rate`, the power at the meter. A date of h hours then adds at most power times
            h times efficiency, or removes power times h over efficiency. It needs a calendar of days or
            shorter periods. Unit: units of the underlying per hour, which is MW if they are MWh.
          minimum: 0
          maximum: 1000000000
          example: 10
        cost:
          type: number
          format: double
          description: >-
            The fee for each unit of that change; negative for a premium. Unit: currency per unit of the
            underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          default: 0
          example: 0.01
        efficiency:
          type: number
          format: double
          description: 'The share that is not lost or burnt on the way: 0.985 is 98.5%. Unit: fraction.'
          minimum: 0
          exclusiveMinimum: true
          maximum: 1
          default: 1
          example: 0.985
    Ratchet:
      type: object
      description: The rates at one inventory.
      additionalProperties: false
      required: [inventory, injectionRate, withdrawalRate]
      properties:
        inventory:
          type: number
          format: double
          description: 'The opening inventory. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 2000
        injectionRate:
          type: number
          format: double
          description: 'The most to add on one date. Unit: units of the underlying per exercise date.'
          minimum: 0
          maximum: 1000000000000
          example: 175
        withdrawalRate:
          type: number
          format: double
          description: 'The most to remove on one date. Unit: units of the underlying per exercise date.'
          minimum: 0
          maximum: 1000000000000
          example: 200
    StorageLimit:
      type: object
      description: Terms that hold on some of the exercise dates, or on all if no days and no hours are given.
      additionalProperties: false
      properties:
        from:
          type: string
          format: day-or-time
          description: The first day, or a local time.
          example: '2027-06-07'
        to:
          type: string
          format: date
          description: The last day, which is included.
          example: '2027-06-20'
        until:
          type: string
          format: day-or-time
          description: In place of `to`, the day or local time at which it has ended.
          example: '2027-06-20T18:00'
        hours: {$ref: '#/components/schemas/Hours'}
        injectionCost:
          type: number
          format: double
          description: >-
            Replaces the usual fee for injection. Unit: currency per unit of the underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 30
        withdrawalCost:
          type: number
          format: double
          description: >-
            Replaces the usual fee for withdrawal. Unit: currency per unit of the underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 4
        ratchets:
          type: array
          description: Replace the usual rates or ratchets.
          maxItems: 200
          items: {$ref: '#/components/schemas/Ratchet'}
        minInventory:
          type: number
          format: double
          description: 'The least closing inventory. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 1000
        maxInventory:
          type: number
          format: double
          description: 'The most closing inventory. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 6000
        injectionRate:
          type: number
          format: double
          description: >-
            A cap on the injection rate; 0 is an outage. Unit: units of the underlying per exercise date.
          minimum: 0
          maximum: 1000000000000
          example: 0
        withdrawalRate:
          type: number
          format: double
          description: >-
            A cap on the withdrawal rate; 0 is an outage. Unit: units of the underlying per exercise date.
          minimum: 0
          maximum: 1000000000000
          example: 0
    NamedPrice:
      type: object
      description: >-
        One of several prices. Its fields mean what those of a model with one price do. Without factors
        and spikes it follows its curve.
      additionalProperties: false
      required: [name]
      properties:
        name:
          type: string
          description: What plants, indices and forwards call it. Case does not matter.
          maxLength: 40
          example: fuel
        factors:
          type: array
          description: Its Ornstein-Uhlenbeck factors.
          maxItems: 10
          items: {$ref: '#/components/schemas/Factor'}
        spikes:
          type: array
          description: Its jumps that decay.
          maxItems: 8
          items: {$ref: '#/components/schemas/Spike'}
        spot:
          type: number
          format: double
          description: >-
            In place of `forwardCurve`, today's price. Unit: currency per unit of the underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 22
        forwardCurve:
          type: array
          description: Its expected price under the reference model.
          maxItems: 60000
          items: {$ref: '#/components/schemas/CurvePoint'}
        peakHours: {$ref: '#/components/schemas/PeakHours'}
        shape: {$ref: '#/components/schemas/Shape'}
        scale: {$ref: '#/components/schemas/Scale'}
    Index:
      type: object
      description: Adds `weight` times an index to the strike. It needs a mean-reverting model.
      additionalProperties: false
      properties:
        of:
          type: string
          format: name-or-index
          description: The price that the index follows, by its name. The first if left out.
          maxLength: 40
          example: oil
        weight:
          type: number
          format: double
          description: 'What the strike gains for each unit of the index. Unit: none.'
          minimum: -1000000
          maximum: 1000000
          default: 1
          example: 0.38
        fixing: {$ref: '#/components/schemas/Fixing'}
        value:
          type: number
          format: double
          description: >-
            With `monthAhead`: the index of the valuation date's month, which has been fixed already.
            Unit: currency per unit of the underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 33.4
    Fixing:
      type: string
      description: >-
        How an index is set. `daily`, the default, is the price on the exercise date. `monthAhead` is
        the mean of the price's forwards over the calendar month, as they stand at 00:00 on the day
        before the month.
      enum: [daily, monthAhead]
      example: daily
    Plant:
      type: object
      description: >-
        A power plant or a toll. It sells the price named `power`, and buys those named `fuel` and
        `carbon` if the model has them. On each date, with its prices seen, it is off or runs at one
        load. Its fuel price is fuel + fuelCost + emissions times carbon.
      additionalProperties: false
      required: [exercise, loads]
      properties:
        exercise: {$ref: '#/components/schemas/Exercise'}
        hoursPerDate:
          type: number
          format: double
          description: >-
            How long each date lasts. A calendar of hours or parts of them sets it, and a calendar of
            days makes it 24 if it is left out. Unit: hours.
          minimum: 0
          exclusiveMinimum: true
          maximum: 8784
          example: 16
        loads:
          type: array
          description: The loads at which it can run, in any order.
          minItems: 1
          maxItems: 12
          items: {$ref: '#/components/schemas/Load'}
        variableCost:
          type: number
          format: double
          description: >-
            Paid for each unit of power that is made. Unit: currency per unit of the underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          default: 0
          example: 2
        fuelCost:
          type: number
          format: double
          description: 'Added to the price of each unit of fuel. Unit: currency per unit of fuel.'
          minimum: -1000000000000
          maximum: 1000000000000
          default: 0
          example: 3
        emissions:
          type: number
          format: double
          description: >-
            The carbon that is bought for each unit of fuel. Unit: units of carbon per unit of fuel.
          minimum: 0
          maximum: 1000
          default: 0
          example: 0.2
        starts:
          type: array
          description: >-
            What a start costs, in any order. The entry with the largest `afterHours` that is at most
            the hours off applies, or else the one with the smallest. Starts are free if left out.
          maxItems: 6
          items: {$ref: '#/components/schemas/Start'}
        minUpHours:
          type: number
          format: double
          description: >-
            The shortest run, rounded up to whole dates. An outage or the contract's end cuts a run
            short at no cost. Unit: hours.
          minimum: 0
          maximum: 8784
          default: 0
          example: 4
        minDownHours:
          type: number
          format: double
          description: 'The shortest time off, rounded up to whole dates. Unit: hours.'
          minimum: 0
          maximum: 8784
          default: 0
          example: 3
        maxStarts:
          type: integer
          format: int32
          description: 'The most starts from today on. Unit: starts.'
          minimum: 0
          maximum: 1000000
          example: 40
        initial: {$ref: '#/components/schemas/PlantCondition'}
        limits:
          type: array
          description: Outages and reduced output. Where they overlap, the lowest holds.
          maxItems: 2000
          items: {$ref: '#/components/schemas/PlantLimit'}
        settlement: {$ref: '#/components/schemas/Settlement'}
    Load:
      type: object
      description: One way to run.
      additionalProperties: false
      required: [power, efficiency]
      properties:
        power:
          type: number
          format: double
          description: >-
            The output. Unit: units of the underlying per hour, which is MW if they are MWh.
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000
          example: 400
        efficiency:
          type: number
          format: double
          description: 'Power out for each unit of fuel in: 0.57 is 57%. Unit: fraction.'
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000
          example: 0.57
    Start:
      type: object
      description: One kind of start, such as hot or cold. It is paid on the first date of the run.
      additionalProperties: false
      properties:
        afterHours:
          type: number
          format: double
          description: 'The hours off from which it applies. Unit: hours.'
          minimum: 0
          maximum: 8784
          default: 0
          example: 8
        cost:
          type: number
          format: double
          description: 'What it costs beside its fuel. Unit: currency.'
          minimum: 0
          maximum: 1000000000000
          default: 0
          example: 11000
        fuel:
          type: number
          format: double
          description: 'The fuel that it burns. Unit: units of fuel.'
          minimum: 0
          maximum: 1000000000000
          default: 0
          example: 450
    PlantCondition:
      type: object
      description: >-
        The condition just before the first date. If left out, the plant has been off for long.
      additionalProperties: false
      required: [running]
      properties:
        running:
          type: boolean
          description: Whether it is running.
          example: true
        hours:
          type: number
          format: double
          description: 'For how long it has been running, or off. For long if left out. Unit: hours.'
          minimum: 0
          maximum: 1000000
          example: 1
    PlantLimit:
      type: object
      description: >-
        A cap on the output on some of the exercise dates, or on all if no days and no hours are given.
      additionalProperties: false
      required: [maxPower]
      properties:
        from:
          type: string
          format: day-or-time
          description: The first day, or a local time.
          example: '2027-06-07'
        to:
          type: string
          format: date
          description: The last day, which is included.
          example: '2027-06-20'
        until:
          type: string
          format: day-or-time
          description: In place of `to`, the day or local time at which it has ended.
          example: '2027-06-20T18:00'
        hours: {$ref: '#/components/schemas/Hours'}
        maxPower:
          type: number
          format: double
          description: >-
            Loads above this cannot be used. With none left the plant is off, so 0 is an outage. Unit:
            units of the underlying per hour.
          minimum: 0
          maximum: 1000000000
          example: 0
    PlantOutlook:
      type: object
      description: >-
        What a plant's policy is expected to do from today on, under the fitted worst-case model. All
        are estimates.
      required: [hours, starts, energy, fuel, carbon]
      properties:
        hours:
          type: number
          format: double
          description: 'The mean time that it runs. Unit: hours.'
          example: 1180
        starts:
          type: number
          format: double
          description: 'The mean number of starts. Unit: starts.'
          example: 41.5
        energy:
          type: number
          format: double
          description: 'The mean output. Unit: units of the underlying.'
          example: 455000
        fuel:
          type: number
          format: double
          description: 'The mean fuel burnt, that of starts included. Unit: units of fuel.'
          example: 820000
        carbon:
          type: number
          format: double
          description: 'The mean carbon bought. Unit: units of carbon.'
          example: 164000
        startFee:
          type: number
          format: double
          description: >-
            Under a `maxStarts` that the fit does not count: what the stored fit charges for each start.
            Unit: currency, in today's money.
          example: 5200
    Dispatch:
      type: object
      description: >-
        The spark spread at which a plant switches, from one condition. It is absent if the plant may
        not switch, or does so nowhere in the fitted range. If it switches everywhere, it is that
        range's far end.
      required: [running, hours]
      properties:
        running:
          type: boolean
          description: Whether the plant is running before the date.
          example: false
        hours:
          type: number
          format: double
          description: 'For how long it has been running, or off. Unit: hours.'
          example: 8
        startsLeft:
          type: integer
          format: int32
          description: >-
            Under a `maxStarts` that the fit counts, the starts that are left. Unit: starts.
          example: 3
        startAbove:
          type: number
          format: double
          description: >-
            If it is off: start above this spark spread. Unit: currency per unit of the underlying.
          example: 9.4
        stopBelow:
          type: number
          format: double
          description: >-
            If it is running: stop below this spark spread. Unit: currency per unit of the underlying.
          example: -6.1
    StorageEnd:
      type: object
      description: Limits on the last closing inventory, and what it is worth.
      additionalProperties: false
      properties:
        minInventory:
          type: number
          format: double
          description: 'The least to leave. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 0
        maxInventory:
          type: number
          format: double
          description: 'The most to leave. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 0
        valuePerUnit:
          type: number
          format: double
          description: 'What each unit left is worth. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          default: 0
          example: 25
        soldAtMarket:
          type: boolean
          description: Whether each unit left also earns the last price.
          default: false
          example: false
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
      description: Pays max(price - strike, 0). Give `strike`, `strikes` or `strikeCurve`.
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
          maxItems: 60000
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [40, 41, 42]
        strikeCurve:
          type: array
          description: Strikes by date or by period, read like a forward curve.
          maxItems: 60000
          items: {$ref: '#/components/schemas/CurvePoint'}
        underlying: {$ref: '#/components/schemas/Underlying'}
        index: {$ref: '#/components/schemas/Index'}
    PutPayoff:
      type: object
      description: Pays max(strike - price, 0). Give `strike`, `strikes` or `strikeCurve`.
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
          maxItems: 60000
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [40, 41, 42]
        strikeCurve:
          type: array
          description: Strikes by date or by period, read like a forward curve.
          maxItems: 60000
          items: {$ref: '#/components/schemas/CurvePoint'}
        underlying: {$ref: '#/components/schemas/Underlying'}
        index: {$ref: '#/components/schemas/Index'}
    StraddlePayoff:
      type: object
      description: Pays |price - strike|. Give `strike`, `strikes` or `strikeCurve`.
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
          maxItems: 60000
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [40, 41, 42]
        strikeCurve:
          type: array
          description: Strikes by date or by period, read like a forward curve.
          maxItems: 60000
          items: {$ref: '#/components/schemas/CurvePoint'}
        underlying: {$ref: '#/components/schemas/Underlying'}
        index: {$ref: '#/components/schemas/Index'}
    ForwardPayoff:
      type: object
      description: Pays price - strike, which may be negative. Give `strike`, `strikes` or `strikeCurve`.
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
          maxItems: 60000
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [40, 41, 42]
        strikeCurve:
          type: array
          description: Strikes by date or by period, read like a forward curve.
          maxItems: 60000
          items: {$ref: '#/components/schemas/CurvePoint'}
        underlying: {$ref: '#/components/schemas/Underlying'}
        index: {$ref: '#/components/schemas/Index'}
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
        When decisions are made: at most 50,000 dates within 100 years. Dates before `valuationDate` are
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
          maximum: 49999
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
          maxItems: 50000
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
          description: >-
            Increasing days or local times. A local time is in `timeZone`, as in 2027-06-07T13:00, with an
            offset where the clocks go back.
          minItems: 1
          maxItems: 60000
          items:
            type: string
            format: day-or-time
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
          description: Days to leave out, such as holidays.
          maxItems: 20000
          items:
            type: string
            format: date
          example: ['2027-12-25']
    Hours:
      type: object
      description: >-
        Hours of every day on the local clock. They run over midnight if `until` is the smaller.
      additionalProperties: false
      required: [from, until]
      properties:
        from:
          type: number
          format: double
          description: 'The first hour, such as 7 or 7.5. Unit: hours.'
          minimum: 0
          maximum: 24
          example: 7
        until:
          type: number
          format: double
          description: 'When they have ended. Unit: hours.'
          minimum: 0
          maximum: 24
          example: 22
    Frequency:
      type: string
      description: >-
        `weekdays` is Monday to Friday. `weekly` and `monthly` count from `from`; a month too short for
        its day gives its last. `hourly` and the shorter ones give the start of every period
        from 00:00 on `from` to the last one of `to`, so a day may have 23 or 25 hours.
      enum: [daily, weekdays, weekly, monthly, hourly, halfHourly, quarterHourly, fiveMinutes]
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
            For each scenario, the absolute intensity of every Poisson driver. It is 0 exactly where the
            reference intensity is. Unit: jumps per year.
          maxItems: 64
          items:
            type: array
            minItems: 1
            maxItems: 8
            items:
              type: number
              format: double
              minimum: 0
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
          description: >-
            Its standard error. That of a bound is raised where the sample has a long tail, or may have
            met too few jumps. Unit: currency.
          example: 0.001
    Interval:
      type: object
      description: >-
        Each bound moved out by 1.96 standard errors. Where chance has crossed the bounds, both start
        from their middle.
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
            Whether the method reached its target before time or memory ran out. For `adaptive` the target
            is the tolerance. `published` has no tolerance: its target is to run at full size, and true
            says nothing about the width, for which see `relativeWidth`. The bounds hold either way.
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
        currency:
          type: string
          description: The request's label for money, if it has one.
          example: EUR
        unit:
          type: string
          description: The request's label for volumes, if it has one.
          example: MWh
        intrinsicValue:
          type: number
          format: double
          description: >-
            The value if prices followed their forward curves. Unit: currency, in today's money for the
            whole quantity.
          example: 4
    Result:
      type: object
      description: >-
        `lowerBound` is biased low and `upperBound` high for the worst-case price, whatever the quality
        of the fit. `reference` is there if `referencePrice` was asked for, `hedge` and `backtest` if the
        request has them, and `published` if that method was used.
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
            Whether the method reached its target before time or memory ran out. For `adaptive` the target
            is the tolerance. `published` has no tolerance: its target is to run at full size, and true
            says nothing about the width, for which see `relativeWidth`. The bounds hold either way.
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
        hedge: {$ref: '#/components/schemas/HedgeResult'}
        cycles: {$ref: '#/components/schemas/Cycles'}
        backtest: {$ref: '#/components/schemas/BacktestResult'}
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
          example: 1.2.0
        currency:
          type: string
          description: The request's label for money, if it has one.
          example: EUR
        unit:
          type: string
          description: The request's label for volumes, if it has one.
          example: MWh
        plant: {$ref: '#/components/schemas/PlantOutlook'}
    Estimates:
      type: object
      description: >-
        Useful figures that are estimates, not bounds. `published` leaves the lists empty. The schedule
        that earns the intrinsic value is in the policy.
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
            The worst-case estimate less the intrinsic value, so negative where an unhedged buyer's price is
            below that. Unit: currency, in today's money for the whole quantity.
          example: 0.62
        valueByRights:
          type: array
          description: >-
            The fit's value of the contract once some rights have been used, where it has one. Those rights
            count towards the minimum. Empty for a store or a swing by volume.
          items: {$ref: '#/components/schemas/RightsValue'}
        deltas:
          type: array
          description: >-
            Derivatives of the worst-case price: one for each spot, or for each forward-curve point as it
            was quoted, with the other quotes held. A curve of dates has them in order of date, and one
            with periods in the order given. They include any forwards of the `hedge`, and so show what is
            left open.
          items: {$ref: '#/components/schemas/Delta'}
        gammas:
          type: array
          description: >-
            With `sensitivities`: second derivatives, one for each spot, or one for a parallel shift of
            the forward curve.
          items: {$ref: '#/components/schemas/Sensitivity'}
        vegas:
          type: array
          description: >-
            With `sensitivities`: derivatives by volatility, per 1.00 of it, one for each asset or factor.
            A volatility curve is shifted in parallel.
          items: {$ref: '#/components/schemas/Sensitivity'}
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
          format: date
          description: The point's first day, if the quote is on the forward curve.
          example: '2027-01-01'
        dateTime:
          type: string
          description: The point's local time, if it has one.
          example: '2027-06-30T13:00'
        period:
          type: string
          description: The point's period, if it has one.
          example: Q1-27
        block: {$ref: '#/components/schemas/LoadBlock'}
        value:
          type: number
          format: double
          description: 'The derivative. Unit: units of the underlying.'
          example: -0.68
        power:
          type: number
          format: double
          description: >-
            `value` over the quote's own hours, if the request has times of day or blocks and the quote
            has an end. Unit: units of the underlying per hour, so MW for MWh.
          example: -0.5
        standardError:
          type: number
          format: double
          description: >-
            Its standard error, without the error of the fit. A warning says when that matters. Unit: units
            of the underlying.
          example: 0.004
        of:
          type: string
          description: The name of the price, if the model has `prices`.
          example: fuel
    Sensitivity:
      type: object
      description: A gamma or a vega.
      required: [value]
      properties:
        asset:
          type: integer
          format: int32
          description: 'The asset, by position from 0, in a lognormal model. Unit: index.'
          example: 0
        factor:
          type: integer
          format: int32
          description: 'A vega''s factor, by position from 0, in a mean-reverting model. Unit: index.'
          example: 0
        value:
          type: number
          format: double
          description: >-
            The derivative. Unit: for a gamma, units of the underlying per unit of price; for a vega,
            currency per 1.00 of volatility.
          example: 0.084
        of:
          type: string
          description: The name of the price, if the model has `prices`.
          example: fuel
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
          description: As `toleranceMet` of the result, for these bounds.
          example: true
        ambiguityPremium:
          type: number
          format: double
          description: >-
            The worst-case estimate less this one: a charge on the seller's side, negative on the buyer's.
            An estimate, not a bound. Unit: currency, in today's money for the whole quantity.
          example: 0.17
        flexibilityValue:
          type: number
          format: double
          description: >-
            The value of flexibility: this estimate less the intrinsic value. With `ambiguityPremium` it
            adds up to `extrinsicValue`. Unit: currency, in today's money for the whole quantity.
          example: 0.45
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
          description: >-
            Combinations of rights left and dates blocked; for a store or a swing by volume, the most
            level nodes on a date. Unit: count.
          example: 1
        rank:
          type: integer
          format: int32
          description: >-
            The most component functions that a step of the fit has, if the states share them. Unit:
            count.
          example: 8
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
        The fitted exercise policy. It is an estimate; the lower bound is what following it earns.
        Probabilities and volumes are under the fitted worst-case model. A store or a swing by volume has
        `thresholds` and `level` on each date, and its lists about rights are empty.
      required: [rightsLeft, dates, stoppingTimes, paths]
      properties:
        slice:
          type: string
          description: >-
            With several factors or assets, the markets along which the regions and thresholds are drawn.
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
          description: The exercise dates that were asked for.
          items: {$ref: '#/components/schemas/PolicyDate'}
        stoppingTimes:
          type: array
          description: >-
            When the first right is used, the second and so on. Only some are given, spread evenly, if
            rights times dates exceed 2,000,000, and at most 100 if there are over 5,000 dates.
          items: {$ref: '#/components/schemas/StoppingTime'}
        paths:
          type: integer
          format: int32
          description: 'Paths behind the probabilities. Unit: count.'
          example: 4096
        side: {$ref: '#/components/schemas/Side'}
        totalDates:
          type: integer
          format: int32
          description: 'Exercise dates from today on, whether they are given here or not. Unit: count.'
          example: 365
        stride:
          type: integer
          format: int32
          description: 'The step in `dateIndex` from one date here to the next. Unit: exercise dates.'
          example: 1
        cash: {$ref: '#/components/schemas/CashDistributions'}
        currency:
          type: string
          description: The request's label for money, if it has one.
          example: EUR
        unit:
          type: string
          description: The request's label for volumes, if it has one.
          example: MWh
        warnings:
          type: array
          description: Sentences to read first. There is one if the fit missed its tolerance by far.
          items:
            type: string
          example: []
        plant: {$ref: '#/components/schemas/PlantOutlook'}
    CashDistributions:
      type: object
      description: >-
        The total discounted cash from following the policy, with that of any hedge, under the reference
        model and under the fitted worst-case model.
      required: [reference, worstCase]
      properties:
        reference: {$ref: '#/components/schemas/Distribution'}
        worstCase: {$ref: '#/components/schemas/Distribution'}
        currency:
          type: string
          description: The request's label for money, if it has one.
          example: EUR
        warnings:
          type: array
          description: Sentences to read first. There is one if the fit missed its tolerance by far.
          items:
            type: string
          example: []
    Distribution:
      type: object
      description: How an amount of money or a volume is spread over paths.
      required: [mean, quantiles]
      properties:
        mean:
          type: number
          format: double
          description: 'The mean. Unit: that of the amount.'
          example: 78190
        quantiles:
          type: array
          description: By rising probability.
          items: {$ref: '#/components/schemas/Quantile'}
    Quantile:
      type: object
      description: The value that an amount stays at or below with some probability.
      required: [probability, value]
      properties:
        probability:
          type: number
          format: double
          description: 'The probability. Unit: fraction.'
          example: 0.05
        value:
          type: number
          format: double
          description: 'The value. Unit: that of the amount.'
          example: 41200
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
        dateTime:
          type: string
          description: The local time, if the contract has times of day.
          example: '2027-06-30T13:00'
        forwardPrice:
          type: number
          format: double
          description: >-
            The payoff's argument at the reference model's expected prices. For a plant that is the
            spark spread, and with an index it is the price less the index's part of the strike. Unit:
            currency per unit of the underlying.
          example: 37.1
        worstCasePrice:
          type: number
          format: double
          description: >-
            The mean of the payoff's argument under the fitted worst-case model. Unit: currency per unit
            of the underlying.
          example: 36.6
        probability:
          type: number
          format: double
          description: >-
            Chance that at least one right is used, or that any volume is moved. Unit: fraction.
          example: 0.04
        expectedRights:
          type: number
          format: double
          description: 'Mean number of rights used; 0 for a store or a swing by volume. Unit: rights.'
          example: 0.04
        expectedVolume:
          type: number
          format: double
          description: >-
            Mean volume taken, or mean move of a store, which is negative to withdraw. Unit: units of the
            underlying.
          example: 0.04
        intrinsicVolume:
          type: number
          format: double
          description: >-
            The volume or move of the intrinsic schedule, which is the best one if prices follow their
            forward curves. Unit: units of the underlying.
          example: 0
        states:
          type: array
          description: >-
            Regions by rights left, when refraction does not block the date. Numbers from which a hard
            minimum cannot be met are left out.
          items: {$ref: '#/components/schemas/PolicyState'}
        thresholds:
          type: array
          description: >-
            For a store or a swing by volume: the prices at which to act, by rising opening level.
          items: {$ref: '#/components/schemas/Threshold'}
        level: {$ref: '#/components/schemas/LevelOutlook'}
        dispatch:
          type: array
          description: >-
            For a plant: the spark spreads at which to stop, and at which to make each kind of start.
          items: {$ref: '#/components/schemas/Dispatch'}
    Threshold:
      type: object
      description: >-
        The prices at which to do more than the terms force, from one opening level. A price is absent if
        the move is not allowed, or pays nowhere on that side of the market. If the move pays at every
        price in the fitted range, the price is that range's far end.
      required: [level, minVolume, maxVolume]
      properties:
        level:
          type: number
          format: double
          description: 'The opening inventory, or the volume taken so far. Unit: units of the underlying.'
          example: 1500
        minVolume:
          type: number
          format: double
          description: >-
            The least volume or move that the terms allow; above 0 if they force one. Unit: units of the
            underlying.
          example: -187.5
        maxVolume:
          type: number
          format: double
          description: 'The most that they allow. Unit: units of the underlying.'
          example: 193.75
        injectBelow:
          type: number
          format: double
          description: 'For a store: inject below this price. Unit: currency per unit of the underlying.'
          example: 15.9
        withdrawAbove:
          type: number
          format: double
          description: 'For a store: withdraw above this price. Unit: currency per unit of the underlying.'
          example: 16.4
        takeAbove:
          type: number
          format: double
          description: >-
            For a swing: take more than the least above this price. Unit: currency per unit of the
            underlying.
          example: 30.2
        takeBelow:
          type: number
          format: double
          description: >-
            For a swing whose payoff rises as the price falls: take more than the least below this price.
            Unit: currency per unit of the underlying.
          example: 24.1
        regions:
          type: array
          description: >-
            Only where the prices above do not say it all, as when injecting pays at high prices alone:
            every range in which to act, by rising price.
          items: {$ref: '#/components/schemas/MoveRegion'}
    MoveRegion:
      type: object
      description: A range of prices in which to move more than the terms force.
      required: [action]
      properties:
        action:
          type: string
          description: One of `take`, `inject` and `withdraw`.
          example: inject
        low:
          type: number
          format: double
          description: >-
            Lower end. Absent if the region reaches the bottom of the fitted range. Unit: currency per
            unit of the underlying.
          example: 12.5
        high:
          type: number
          format: double
          description: 'Upper end. Absent if it reaches the top. Unit: currency per unit of the underlying.'
          example: 15.9
    LevelOutlook:
      type: object
      description: >-
        The closing inventory of a store, or the total that a swing has taken, after the move on one date.
      required: [mean, quantiles, min, max, intrinsic]
      properties:
        mean:
          type: number
          format: double
          description: 'The mean. Unit: units of the underlying.'
          example: 3200
        quantiles:
          type: array
          description: By rising probability.
          items: {$ref: '#/components/schemas/Quantile'}
        min:
          type: number
          format: double
          description: >-
            The least that can be reached and can still meet the terms. Unit: units of the underlying.
          example: 0
        max:
          type: number
          format: double
          description: >-
            The most that can be reached and can still meet the terms. Unit: units of the underlying.
          example: 7000
        intrinsic:
          type: number
          format: double
          description: 'The level on the intrinsic schedule. Unit: units of the underlying.'
          example: 3500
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
          description: >-
            Chance of each date of the answer from there on, together with the dates that `stride` skips
            after it; 0 for later ones. Unit: fraction.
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
        Name the exercise date by one of `date`, `time` and `dateIndex`, and the market by one of
        `price`, `prices` and `factors`. Give the position by `rightsLeft`, `inventory`, `volumeTaken`
        or `running`, as suits the job.
      additionalProperties: false
      properties:
        date:
          type: string
          format: day-or-time
          description: >-
            An exercise date: a day or a local time. A local time is in `timeZone`, as in
            2027-06-07T13:00, with an offset where the clocks go back.
          example: '2027-06-30'
        time:
          type: number
          format: double
          description: 'An exercise time, to within half a day; the nearest is taken. Unit: years.'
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
          description: >-
            Each of the model's prices in order, and then any month-ahead index. Unit: currency per unit
            of the underlying.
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
            The model's state x: all factors, then each spike whose intensity is not 0, then any copies
            that a month-ahead index holds; or each asset's log price less its level. Exact where a
            price leaves several factors open. Unit: log price, or price on the arithmetic scale.
          maxItems: 100
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [-0.1]
        history:
          type: array
          description: >-
            Earlier prices, in any order. With `price`, they help to tell a spike from a lasting move, and
            one factor from another.
          maxItems: 60000
          items: {$ref: '#/components/schemas/PastPrice'}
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
        inventory:
          type: number
          format: double
          description: >-
            For a store: the opening inventory. The request's if left out. Unit: units of the underlying.
          minimum: 0
          maximum: 1000000000000
          example: 1500
        volumeTaken:
          type: number
          format: double
          description: >-
            For a swing by volume: the total taken before this date. The request's `taken` if left out.
            Unit: units of the underlying.
          minimum: 0
          maximum: 1000000000000
          example: 0
        cyclesUsed:
          type: number
          format: double
          description: >-
            Under `maxCycles`: the cycles used so far. The request's if left out. Unit: cycles.
          minimum: 0
          maximum: 1000000
          example: 130
        cyclesUsedToday:
          type: number
          format: double
          description: >-
            Under `maxCyclesPerDay`: those used earlier on the same day. 0 if left out. Unit: cycles.
          minimum: 0
          maximum: 1000000
          example: 0.5
        running:
          type: boolean
          description: >-
            For a plant: whether it is running before the date. As in the request if left out.
          example: true
        hours:
          type: number
          format: double
          description: >-
            For a plant: for how long it has been running, or off. For long if only `running` is given.
            Unit: hours.
          minimum: 0
          maximum: 1000000
          example: 2
        startsLeft:
          type: integer
          format: int32
          description: >-
            Under `maxStarts`: the starts that are left. All of them if left out. Unit: starts.
          minimum: 0
          example: 2
    PastPrice:
      type: object
      description: A price that was seen. Give `price`, or `prices` if there are several.
      additionalProperties: false
      required: [date]
      properties:
        date:
          type: string
          format: day-or-time
          description: The day or local time.
          example: '2027-06-29'
        price:
          type: number
          format: double
          description: 'The price. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 32.4
        prices:
          type: array
          description: 'Each of the model''s prices in order. Unit: currency per unit of the underlying.'
          maxItems: 100
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [32.4]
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
        dateTime:
          type: string
          description: The local time, if the contract has times of day.
          example: '2027-06-30T13:00'
        price:
          type: number
          format: double
          description: >-
            The price: power for a plant, the first of several, or for several assets the payoff's
            argument. Unit: currency per unit of the underlying.
          example: 33
        rightsLeft:
          type: integer
          format: int32
          description: 'Rights left before the choice; 0 for a store or a swing by volume. Unit: rights.'
          example: 1
        exercise:
          type: integer
          format: int32
          description: >-
            Rights to use; 0 is hold. For a store or a swing by volume, 1 if `volume` is not 0. Unit:
            rights.
          example: 1
        volume:
          type: number
          format: double
          description: >-
            `exercise` times the quantity, or the volume to take, or the move of a store, which is
            negative to withdraw. Unit: units of the underlying.
          example: 1
        payoff:
          type: number
          format: double
          description: >-
            What one unit pays on that date, not discounted; for a store, the price. Unit: currency per
            unit of the underlying.
          example: 7
        choices:
          type: array
          description: >-
            Every allowed number of rights, from the fewest. For a store or a swing by volume: the least
            and the most volume, holding if it is allowed, and the best.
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
        action:
          type: string
          description: >-
            One of `hold`, `exercise`, `take`, `inject` and `withdraw`; or for a plant `start`, `run`,
            `stop` and `hold`, which is to stay off.
          example: exercise
        side: {$ref: '#/components/schemas/Side'}
        openingLevel:
          type: number
          format: double
          description: >-
            For a store or a swing by volume: the inventory or the volume taken before the move. Unit:
            units of the underlying.
          example: 1500
        closingLevel:
          type: number
          format: double
          description: 'The same after the move. Unit: units of the underlying.'
          example: 1693.75
        power:
          type: number
          format: double
          description: >-
            On a calendar of hours or parts of them: the mean power at the meter, with the sign of
            `volume`. Unit: units of the underlying per hour, which is MW if they are MWh.
          example: 10
        factors:
          type: array
          description: >-
            The model's state x, as given, or its mean given the prices. Unit: log price, or price on the
            arithmetic scale.
          items:
            type: number
            format: double
          example: [-0.1]
        spikeProbability:
          type: number
          format: double
          description: >-
            The chance, given the prices, that a spike is part of this one. Absent if the model has no
            spikes or `factors` were given. Unit: fraction.
          example: 0.93
        currency:
          type: string
          description: The request's label for money, if it has one.
          example: EUR
        unit:
          type: string
          description: The request's label for volumes, if it has one.
          example: MWh
        spread:
          type: number
          format: double
          description: >-
            For a plant, the spark spread at its best efficiency. With an index, the price less the
            index's part of the strike. Unit: currency per unit of the underlying.
          example: 12.5
        fuel:
          type: number
          format: double
          description: 'The fuel that a plant burns, that of a start included. Unit: units of fuel.'
          example: 701.75
    Choice:
      type: object
      description: One allowed choice.
      required: [exercise, cash, continuation, value]
      properties:
        exercise:
          type: integer
          format: int32
          description: >-
            Rights used. For a store or a swing by volume, 1 if `volume` is not 0. Unit: rights.
          example: 1
        volume:
          type: number
          format: double
          description: 'The volume taken, or the move of a store. Unit: units of the underlying.'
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
            Fitted value of what is left afterwards, with any forwards that deliver later. Unit: currency,
            in today's money for the whole quantity.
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
        warnings:
          type: array
          description: Sentences to read first. There is one if the fit missed its tolerance by far.
          items:
            type: string
          example: []
        prices:
          type: array
          description: >-
            If the model has several prices or a month-ahead index: which entries of x each price adds
            up.
          items: {$ref: '#/components/schemas/PriceLayout'}
    PriceLayout:
      type: object
      description: How one price follows from x.
      required: [name, scale, factors]
      properties:
        name:
          type: string
          description: Its name, or `index`.
          example: fuel
        scale: {$ref: '#/components/schemas/Scale'}
        factors:
          type: array
          description: 'Its entries of x, from 0. Unit: index.'
          items:
            type: integer
            format: int32
          example: [1]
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
        factorWeights:
          type: array
          description: >-
            If a factor has a `seasonalPeak`: the weight of each entry of x in the price at the start.
            Unit: none.
          items:
            type: number
            format: double
          example: [1, -0.5]
        basis: {$ref: '#/components/schemas/Basis'}
        states:
          type: array
          description: >-
            The contract states held during the step. Rights that the remaining dates have no room for are
            not counted, unless some are owed. Empty for a store or a swing by volume, which has `levels`.
          items: {$ref: '#/components/schemas/ContractState'}
        stateWeights:
          type: array
          description: >-
            Only with `compact`, for a fit of low rank: by position in `states`, then by component. A
            state's value is the sum of the components times its weights. Unit: none.
          items:
            type: array
            items:
              type: number
              format: float
          example: [[0.3, -0.8]]
        levels: {$ref: '#/components/schemas/LevelBasis'}
        terms:
          type: array
          description: The fitted functions.
          items: {$ref: '#/components/schemas/Term'}
    LevelBasis:
      type: object
      description: >-
        How the value of a store or a swing by volume depends on its level. Each row of a term's
        coefficients is a component function of x. The value at a node is the sum of the components times
        that node's weights, and it is linear between nodes.
      required: [rank, nodes, weights]
      properties:
        rank:
          type: integer
          format: int32
          description: 'The number of components. Unit: count.'
          example: 2
        nodes:
          type: array
          description: >-
            Rising inventories, or volumes taken, held during the step. Unit: units of the underlying.
          items:
            type: number
            format: double
          example: [0, 3500, 7000]
        weights:
          type: array
          description: >-
            By node, then by component. Empty if each node has a component of its own, in the same order.
            Unit: none.
          items:
            type: array
            items:
              type: number
              format: float
          example: [[0.3, -0.8], [0.5, -0.2], [0.8, 0.5]]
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
        running:
          type: boolean
          description: >-
            For a plant: whether it is running. `rightsLeft` is then the starts left, if the fit counts
            them.
          example: true
        hours:
          type: number
          format: double
          description: >-
            For a plant: for how long it has been running, or off, up to where that matters. Unit:
            hours.
          example: 4
    Term:
      type: object
      description: >-
        Fitted functions, each the sum of coefficients times basis functions: one for each contract state,
        or for each component if the step has `levels` or `stateWeights`.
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
            By position in `states`, or by component, then by basis function. Unit: currency, in today's
            money for the whole quantity.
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
    FittedModel:
      type: string
      description: >-
        What to fit: `meanReverting` if left out, or `lognormal`, with one asset for each column.
      enum: [meanReverting, lognormal]
      example: meanReverting
    FittedScale:
      type: string
      description: >-
        The scale of a mean-reverting model: `log` if left out, or `arithmetic` for prices that reach 0.
      enum: [log, arithmetic]
      example: log
    DateOrder:
      type: string
      description: >-
        How to read a date such as 01/02/27. If left out, the reading that fits every date and spaces
        them evenly.
      enum: [dayFirst, monthFirst, yearFirst]
      example: dayFirst
    DecimalMark:
      type: string
      description: >-
        What stands before the decimals in a price such as 1.250. If left out, the other cells tell.
      enum: [point, comma]
      example: point
    Stamps:
      type: string
      description: >-
        Whether a time of day is the start or the end of its period. If left out, the headings and the
        times tell.
      enum: [start, end]
      example: start
    CalibrationRequest:
      type: object
      description: >-
        Prices and what to fit to them. Give a spot history by `history` or `csv`, past forward curves by
        `curves` or `curvesCsv`, or one of each.
      additionalProperties: false
      properties:
        history:
          type: array
          description: The prices, in any order.
          maxItems: 400000
          items: {$ref: '#/components/schemas/HistoryPoint'}
        csv:
          type: string
          description: The text of a price file, as its publisher saved it.
          example: "Date,Price\n2026-12-01,31.2\n2026-12-02,30.9\n"
        curves:
          type: array
          description: Past forward curves, in any order.
          maxItems: 100000
          items: {$ref: '#/components/schemas/DatedCurve'}
        curvesCsv:
          type: string
          description: >-
            The text of a file of past curves. It has a trade date, a delivery period and a price in each
            row; or a column for each period; or a column for each nearby month, which needs `expiries`.
          example: "Date,Jan-27,Feb-27\n2026-12-01,31.2,30.8\n2026-12-02,30.9,30.6\n"
        curvesColumn:
          type: string
          description: >-
            In `curvesCsv`, the heading of the prices, its start, or its column's number. Where there is
            a column for each period, a text that the wanted headings contain. With no spot history,
            `column` does the same.
          maxLength: 200
          example: 'Settlement'
        curvesWhere:
          type: array
          description: What `where` is to a spot history, for `curvesCsv`. With no spot history, either will do.
          maxItems: 100
          items:
            type: string
          example: ['Product=Base']
        expiries:
          type: array
          description: The last trade date of each period of the curves. Later prices are left out.
          maxItems: 5000
          items: {$ref: '#/components/schemas/Expiry'}
        expiriesCsv:
          type: string
          description: In place of `expiries`, the text of a file with a period and a date in each row.
          example: "Month,Last trade\n2027-01,2026-12-29\n2027-02,2027-01-27\n"
        model: {$ref: '#/components/schemas/FittedModel'}
        factors:
          type: integer
          description: >-
            1; 2 for a reverting factor and then a long-term one; or, from curves, 3 with a seasonal
            one. A spot history adds a fast factor to those of curves. Chosen by BIC if left out. Unit:
            factors.
          format: int32
          minimum: 1
          maximum: 3
          example: 1
        spikes:
          type: boolean
          description: >-
            Whether to fit upward spikes, or jumps if the model is lognormal. Chosen by BIC if left out.
          example: false
        seasonal:
          type: boolean
          description: Whether to fit `volatilityByMonth`. Chosen by BIC if left out.
          example: false
        scale: {$ref: '#/components/schemas/FittedScale'}
        scales:
          type: array
          description: >-
            With several prices, in place of `scale`: that of each, in their order. With neither, a price
            is on the log scale unless it reaches 0.
          maxItems: 8
          items: {$ref: '#/components/schemas/FittedScale'}
        name:
          type: array
          description: >-
            With several prices, what the model calls each, in their order. A plant reads `power`, `fuel`
            and `carbon`. They must differ, and have at most 40 characters. The headings if left out.
          maxItems: 8
          items:
            type: string
          example: ['power', 'fuel']
        column:
          type: array
          description: >-
            The heading of the prices, its start, or the number of its column from 1; one for each
            asset, or for each of up to 8 mean-reverting prices. If left out, the only column of numbers
            whose heading suits a price.
          maxItems: 100
          items:
            type: string
          example: ['Price']
        dateColumn:
          type: string
          description: >-
            The heading of the dates, its start, or the number of its column. If left out, the first
            column of dates.
          maxLength: 200
          example: 'Date'
        from:
          type: string
          description: The first day to use.
          format: date
          example: '2019-01-01'
        to:
          type: string
          description: The last day to use.
          format: date
          example: '2026-12-31'
        timeZone:
          type: string
          description: The IANA name of the zone of local times. UTC if left out.
          maxLength: 100
          example: 'Europe/Berlin'
        standardErrors:
          type: number
          description: 'The size of the ambiguity set; 1 if left out. Unit: standard errors.'
          format: double
          minimum: 0
          maximum: 10
          example: 1
        dateOrder: {$ref: '#/components/schemas/DateOrder'}
        decimalMark: {$ref: '#/components/schemas/DecimalMark'}
        where:
          type: array
          description: >-
            `Heading=Value`: use only these rows of a file that has several series down one column. A
            row must match every heading that is named, with any of that heading's values.
          maxItems: 100
          items:
            type: string
          example: ['Country=Austria']
        stamps: {$ref: '#/components/schemas/Stamps'}
        series:
          type: boolean
          description: Whether the answer should also have the prices that were used, for a chart.
          example: false
    DatedCurve:
      type: object
      description: The forward curve of one trade date.
      additionalProperties: false
      required: [date, points]
      properties:
        date:
          type: string
          description: The trade date.
          format: date
          example: '2026-12-01'
        points:
          type: array
          description: Its quotes.
          maxItems: 5000
          items: {$ref: '#/components/schemas/CurvePoint'}
        of:
          type: string
          format: name-or-index
          description: >-
            In a back-test on several prices, the name of the one that it is for. If left out, a
            plant's power or else the first.
          maxLength: 40
          example: fuel
    Expiry:
      type: object
      description: When a futures contract stops trading.
      additionalProperties: false
      required: [period, lastTrade]
      properties:
        period:
          type: string
          description: Its delivery period.
          format: period
          example: Jan-27
        lastTrade:
          type: string
          description: The last day on which it is the first nearby contract.
          format: date
          example: '2026-12-29'
    HistoryPoint:
      type: object
      description: >-
        The price at one time. A point with neither `price` nor `prices` is skipped, and counted.
      additionalProperties: false
      required: [date]
      properties:
        date:
          type: string
          description: A date, or a local time such as `2026-06-07T13:00`, with or without an offset.
          maxLength: 100
          example: '2026-12-01'
        price:
          type: number
          description: 'The price. Unit: currency per unit of the underlying.'
          format: double
          example: 31.2
        prices:
          type: array
          description: >-
            In place of `price`, one for each asset or price. Unit: currency per unit of the underlying.
          maxItems: 100
          items:
            type: number
            format: double
          example: [31.2, 78.5]
    Calibration:
      type: object
      description: >-
        A fitted model, and how much to doubt it. `model`, `ambiguity` and `hedge` go into a pricing
        request as they are. `hedge` and `curves` are there if curves were given. With no spot history,
        `history` and `series` describe the curves' front. A mean-reverting fit to prices with times of day
        has a `shape`, to copy to `model.shape`. Several columns give a mean-reverting model with `prices`:
        `history` then describes the first, and the answer's `prices` have each one's history and shape.
      required: [model, ambiguity, history, parameters, models, spikes, diagnostics, warnings]
      properties:
        model: {$ref: '#/components/schemas/Model'}
        shape: {$ref: '#/components/schemas/Shape'}
        ambiguity: {$ref: '#/components/schemas/Ambiguity'}
        hedge: {$ref: '#/components/schemas/Hedge'}
        alternatives:
          type: array
          description: >-
            Other plausible models. Pricing with each shows the doubt about speeds and volatilities, which
            the ambiguity does not hold.
          items: {$ref: '#/components/schemas/Alternative'}
        history: {$ref: '#/components/schemas/HistorySummary'}
        prices:
          type: array
          description: One for each of `model.prices`, in the same order.
          items: {$ref: '#/components/schemas/FittedPrice'}
        curves: {$ref: '#/components/schemas/CurvesSummary'}
        parameters:
          type: array
          description: Each estimate in `model`, with its standard error.
          items: {$ref: '#/components/schemas/FittedParameter'}
        models:
          type: array
          description: The models that were fitted to each column, by rising BIC.
          items: {$ref: '#/components/schemas/ComparedModel'}
        spikes:
          type: array
          description: >-
            The moves that were more likely than not a spike or a jump, in order of time; at most the
            1,000 largest. With several prices, those of each in turn.
          items: {$ref: '#/components/schemas/FoundSpike'}
        diagnostics:
          type: array
          description: How well the model fits, for each column.
          items: {$ref: '#/components/schemas/Diagnostics'}
        series:
          type: array
          description: The prices used, for each column, if `series` was asked for.
          items: {$ref: '#/components/schemas/PriceSeries'}
        warnings:
          type: array
          description: >-
            What the history cannot support, where the model fits badly, and what was assumed of the
            file.
          items:
            type: string
          example: ['Only 4 spikes were found, so their size and intensity are rough.']
    FittedPrice:
      type: object
      description: >-
        What one of several prices was fitted to. With several prices a day it has a `shape`, to copy to
        its entry of `model.prices`.
      required: [name, history]
      properties:
        name:
          type: string
          description: Its name in the model.
          example: power
        history: {$ref: '#/components/schemas/HistorySummary'}
        shape: {$ref: '#/components/schemas/Shape'}
    HistorySummary:
      type: object
      description: The prices that were used, and how the file was read.
      required: [observations, from, to, last, years, columns, skipped, shapes]
      properties:
        observations:
          type: integer
          description: 'The number of times with a price. Unit: prices.'
          format: int32
          example: 2534
        from:
          type: string
          description: The date or local time of the first price.
          example: '2019-01-02'
        to:
          type: string
          description: The date or local time of the last price.
          example: '2026-12-31'
        last:
          type: number
          description: >-
            The last price, of the first column if there are several. Unit: currency per unit of the
            underlying.
          format: double
          example: 31.2
        years:
          type: number
          description: 'The time from the first price to the last. Unit: years.'
          format: double
          example: 8
        columns:
          type: array
          description: The headings of the columns used.
          items:
            type: string
          example: ['Price']
        skipped:
          type: array
          description: The rows that were not used, by reason.
          items: {$ref: '#/components/schemas/SkippedRows'}
        shapes:
          type: array
          description: >-
            The regular patterns that were taken out before the fit, which a forward curve should carry:
            `season`, `weekday`, `timeOfDay`, `timeOfWeek` or `timeOfDayByMonth`.
          items:
            type: string
          example: ['weekday']
    Alternative:
      type: object
      description: >-
        A model of the same form, with the same spikes or jumps. It goes with the answer's `ambiguity`
        and `hedge`.
      required: [name, description, model]
      properties:
        name:
          type: string
          description: '`earlierHalf`, `laterHalf`, `slower`, `faster`, `calmer` or `wilder`.'
          example: laterHalf
        description:
          type: string
          description: Where it comes from.
          example: 'Fitted to the later half of the history, from 2023-01-02 to 2026-12-31.'
        model: {$ref: '#/components/schemas/Model'}
    CurvesSummary:
      type: object
      description: The past curves that were used, and how well the model gives their volatilities.
      required: [dates, periods, moves, from, to, years, skipped, last, volatilities, spreads]
      properties:
        dates:
          type: integer
          description: 'The number of trade dates. Unit: days.'
          format: int32
          example: 756
        periods:
          type: integer
          description: 'The number of delivery periods. Unit: periods.'
          format: int32
          example: 48
        moves:
          type: integer
          description: 'The changes of one period''s price from a trade date to the next. Unit: moves.'
          format: int32
          example: 9024
        from:
          type: string
          description: The first trade date.
          format: date
          example: '2024-01-02'
        to:
          type: string
          description: The last trade date.
          format: date
          example: '2026-12-31'
        years:
          type: number
          description: 'The time between them. Unit: years.'
          format: double
          example: 3
        skipped:
          type: array
          description: The prices that were not used, by reason. `rows` counts prices.
          items: {$ref: '#/components/schemas/SkippedRows'}
        last:
          type: array
          description: The last curve, in the form of a `forwardCurve`.
          items: {$ref: '#/components/schemas/CurvePoint'}
        volatilities:
          type: array
          description: Of single periods, by their length and their time to delivery.
          items: {$ref: '#/components/schemas/CurveVolatility'}
        spreads:
          type: array
          description: Of the spreads to the next period, and to the one six months later.
          items: {$ref: '#/components/schemas/CurveVolatility'}
    CurveVolatility:
      type: object
      description: The volatility that some moves had, and the one that the model gives them.
      required: [months, monthsAhead, moves, realised, fitted]
      properties:
        months:
          type: integer
          description: 'The length of the periods. Unit: months.'
          format: int32
          example: 1
        monthsAhead:
          type: integer
          description: 'From the trade date''s month to the period''s first. Unit: months.'
          format: int32
          example: 2
        monthsApart:
          type: integer
          description: 'For a spread, from the start of that period to the later one''s. Unit: months.'
          format: int32
          example: 6
        moves:
          type: integer
          description: 'How many there were. Unit: moves.'
          format: int32
          example: 755
        realised:
          type: number
          description: >-
            What they had. Unit: log price, or price on the arithmetic scale, per square root of a year.
          format: double
          example: 0.24
        fitted:
          type: number
          description: >-
            What the model gives them. Unit: log price, or price on the arithmetic scale, per square root of a year.
          format: double
          example: 0.22
    SkippedRows:
      type: object
      description: Rows that were left out for one reason.
      required: [reason, rows, first]
      properties:
        reason:
          type: string
          description: Why.
          example: 'no price'
        rows:
          type: integer
          description: 'How many. Unit: rows.'
          format: int32
          example: 3
        first:
          type: string
          description: Where the first of them is.
          example: 'Line 2044'
    FittedParameter:
      type: object
      description: One estimate.
      required: [pointer, name, value]
      properties:
        pointer:
          type: string
          description: JSON pointer to it in the answer.
          example: '/model/factors/0/meanReversion'
        name:
          type: string
          description: What it is, in words.
          example: 'speed of mean reversion'
        value:
          type: number
          description: 'The estimate; for a date, its day of the year. Unit: that of the field, or days.'
          format: double
          example: 2.6
        standardError:
          type: number
          description: >-
            Absent if the estimate is at a limit, or the history does not determine it. Unit: that of
            the field.
          format: double
          example: 0.8
    ComparedModel:
      type: object
      description: One of the models that were fitted.
      required: [column, factors, spikes, seasonal, parameters, logLikelihood, bic, chosen]
      properties:
        column:
          type: string
          description: The heading of the prices that it was fitted to.
          example: 'Price'
        factors:
          type: integer
          description: 'Its diffusive factors. Unit: factors.'
          format: int32
          example: 1
        spikes:
          type: boolean
          description: Whether it has spikes or jumps.
          example: false
        seasonal:
          type: boolean
          description: Whether its volatility is by month.
          example: false
        correlated:
          type: boolean
          description: For a fit to curves, whether its factors are correlated.
          example: true
        parameters:
          type: integer
          description: 'How many figures were estimated. Unit: parameters.'
          format: int32
          example: 2
        logLikelihood:
          type: number
          description: 'Of the prices on the model''s scale, given the first. Unit: none.'
          format: double
          example: 4502.1
        bic:
          type: number
          description: 'The Bayesian information criterion; lower is better. Unit: none.'
          format: double
          example: -8988.5
        chosen:
          type: boolean
          description: Whether this is the answer's model.
          example: true
    FoundSpike:
      type: object
      description: A move that was taken for a spike or a jump.
      required: [date, price, size, chance]
      properties:
        date:
          type: string
          description: Its date or local time.
          example: '2021-02-12'
        price:
          type: number
          description: 'The price then. Unit: currency per unit of the underlying.'
          format: double
          example: 61.2
        size:
          type: number
          description: >-
            Its expected size, if it was one. Unit: log price, or price on the arithmetic scale.
          format: double
          example: 0.6
        chance:
          type: number
          description: 'The chance that it was one. Unit: probability.'
          format: double
          example: 0.99
        column:
          type: string
          description: With several prices, the heading of the one that it is in.
          example: 'Power'
    Diagnostics:
      type: object
      description: >-
        Statistics of the residuals. Each price's residual is its normal score under the model's
        forecast, so a true model leaves independent standard normal numbers.
      required: [column, mean, standardDeviation, skewness, excessKurtosis, autocorrelation, squaredAutocorrelation, normalityP, independenceP]
      properties:
        column:
          type: string
          description: The heading of the prices.
          example: 'Price'
        mean:
          type: number
          description: '0 for a true model. Unit: none.'
          format: double
          example: 0.01
        standardDeviation:
          type: number
          description: '1 for a true model. Unit: none.'
          format: double
          example: 0.99
        skewness:
          type: number
          description: '0 for a true model. Unit: none.'
          format: double
          example: 0.1
        excessKurtosis:
          type: number
          description: >-
            0 for a true model; above it, large moves are more common than the model says. Unit: none.
          format: double
          example: 0.3
        autocorrelation:
          type: number
          description: 'Of each residual with the next. Unit: none.'
          format: double
          example: 0.02
        squaredAutocorrelation:
          type: number
          description: 'The same of their squares; above 0, volatility comes in spells. Unit: none.'
          format: double
          example: 0.03
        normalityP:
          type: number
          description: 'The p-value of the Jarque-Bera test. Unit: probability.'
          format: double
          example: 0.4
        independenceP:
          type: number
          description: 'The p-value of the Ljung-Box test on ten lags. Unit: probability.'
          format: double
          example: 0.6
    PriceSeries:
      type: object
      description: >-
        One column of prices in order of time. Beyond 5,000 prices, it keeps the first, the last, and
        the lowest and highest of each stretch.
      required: [column, dates, prices]
      properties:
        column:
          type: string
          description: Its heading.
          example: 'Price'
        dates:
          type: array
          description: Dates or local times.
          items:
            type: string
          example: ['2026-12-01', '2026-12-02']
        prices:
          type: array
          description: 'One for each date. Unit: currency per unit of the underlying.'
          items:
            type: number
            format: double
          example: [31.2, 30.9]
    TextKind:
      type: string
      description: >-
        What a text should hold. `curve`: dates, local times or periods, each with a price. `series`:
        dates, periods or tenors such as 3M, each with a volatility, rate or amount. `byMonth`: twelve
        numbers, with or without the names of the months. `table`: rows of numbers, such as ratchets or
        correlations. `dates` and `numbers`: a list. `number`: just one.
      enum: [curve, series, byMonth, table, dates, numbers, number]
      example: curve
    ReadingRequest:
      type: object
      description: Text as it was typed, or pasted from a spreadsheet.
      additionalProperties: false
      required: [kind, text]
      properties:
        kind: {$ref: '#/components/schemas/TextKind'}
        text:
          type: string
          description: The text. A percentage is read as a fraction, except in a curve.
          maxLength: 2000000
          example: "Jan-27\t33,40\nFeb-27\t32,90"
        valuationDate:
          type: string
          description: The day that tenors count from.
          format: date
          example: '2026-12-31'
        timeZone:
          type: string
          description: The IANA name of the zone of local times, for the days on which the clocks change.
          format: time-zone
          maxLength: 100
          example: 'Europe/Berlin'
        answers: {$ref: '#/components/schemas/ReadingAnswers'}
    ReadingAnswers:
      type: object
      description: >-
        The `id` of the chosen option, under the `id` of its question. An answer counts only where the
        text leaves its question open.
      additionalProperties: false
      properties:
        date:
          type: string
          description: 'How to read the dates: `dmy`, `mdy`, `ymd`, `1900` or `1904`.'
          maxLength: 20
          example: 'dmy'
        number:
          type: string
          description: 'The decimal mark: `point` or `comma`.'
          maxLength: 20
          example: 'comma'
        dateColumn:
          type: string
          description: Which column has the dates.
          maxLength: 20
          example: '0'
        valueColumn:
          type: string
          description: Which column has the values.
          maxLength: 20
          example: '1'
        series:
          type: string
          description: Which rows to use, where several series run down one column.
          maxLength: 20
          example: '0'
        timeZone:
          type: string
          description: In which zone the clocks went back, where an hour comes twice.
          maxLength: 100
          example: 'America/Chicago'
    Reading:
      type: object
      description: What a text holds. There are no rows while it has a fault or an open question.
      required: [rows, questions, faults, skipped, notes]
      properties:
        rows:
          type: array
          description: One for each point, row or entry. A curve or a series is in order of time.
          items: {$ref: '#/components/schemas/ReadingRow'}
        questions:
          type: array
          description: What has several readings, whether answered or not.
          items: {$ref: '#/components/schemas/ReadingQuestion'}
        faults:
          type: array
          description: What cannot be read, each naming its cell; at most 100.
          items:
            type: string
          example: ['Line 3, column 2: "#N/A" is not a price.']
        skipped:
          type: array
          description: The lines that were taken for headings.
          items:
            type: string
          example: ['Month Price']
        notes:
          type: array
          description: What else was assumed.
          items:
            type: string
          example: ['The heading says %, so 45 is read as 0.45.']
    ReadingRow:
      type: object
      description: One point, row or entry.
      required: [values]
      properties:
        date:
          type: string
          description: A date or a local time, in ISO 8601.
          example: '2027-01-01'
        period:
          type: string
          description: 'In a curve, in place of `date`: the usual name of a delivery period.'
          example: 'Jan-27'
        values:
          type: array
          description: 'Its numbers; none in a list of dates. Unit: as written.'
          items:
            type: number
            format: double
          example: [33.4]
    ReadingQuestion:
      type: object
      description: A choice that the text leaves open.
      required: [id, text, options]
      properties:
        id:
          type: string
          description: The field of `answers` that settles it.
          example: 'date'
        text:
          type: string
          description: The question.
          example: 'Which date is "01/02/2027"?'
        options:
          type: array
          description: The possible answers.
          items: {$ref: '#/components/schemas/ReadingOption'}
    ReadingOption:
      type: object
      description: One answer to a question.
      required: [id, text]
      properties:
        id:
          type: string
          description: What to send to choose it.
          example: 'dmy'
        text:
          type: string
          description: The answer in words.
          example: 'Day first: 1 Feb 2027'
    JobStatus:
      type: string
      description: Where a job is. The last three are final.
      enum: [queued, running, succeeded, failed, cancelled]
      example: queued
    Job:
      type: object
      description: >-
        A request and what has become of it. `result` is there once the job has succeeded, and `error`
        once it has failed. `fullRequest` is the request, with its defaults filled in.
      required: [id, status, createdAt, progress, attempts, request, fullRequest]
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
        description:
          type: string
          description: What is priced, in one line. For people; the words may change.
          example: 'Put at 40, 13 dates over 1 year; 1 lognormal asset; ball 0.1; seller'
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
        request:
          deprecated: true
          description: >-
            Read `fullRequest` instead. This copy keeps to version 1.0.0 of this file, so that clients made
            from it can read any job. A model or contract that that version cannot hold, or that the request
            lacks, is a stand-in that was not priced and cannot be.
          allOf:
            - {$ref: '#/components/schemas/PricingRequest'}
        fullRequest: {$ref: '#/components/schemas/PricingRequest'}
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
        description:
          type: string
          description: What is priced, in one line. For people; the words may change.
          example: 'Put at 40, 13 dates over 1 year; 1 lognormal asset; ball 0.1; seller'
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
        side: {$ref: '#/components/schemas/Side'}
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
    BookRequest:
      type: object
      description: Deals that share one market.
      additionalProperties: false
      required: [market, deals]
      properties:
        label:
          type: string
          description: Your own name for the book.
          maxLength: 200
          example: Gas desk
        market: {$ref: '#/components/schemas/BookMarket'}
        deals:
          type: array
          description: The deals.
          minItems: 1
          maxItems: 1000
          items: {$ref: '#/components/schemas/Deal'}
        whatIf:
          type: array
          description: >-
            Other models to price every deal under, on the same seed. Deals times (1 + what-ifs) may be
            1,000 at most.
          maxItems: 20
          items: {$ref: '#/components/schemas/WhatIf'}
    BookMarket:
      type: object
      description: >-
        What the deals of a book share. Each field means what it does in a pricing request, so
        `tolerance` and `maxSeconds` are for each deal.
      additionalProperties: false
      required: [model]
      properties:
        valuationDate:
          type: string
          description: Today. Dates count ACT/365F from it. Required when the request has any other date.
          format: date
          example: '2026-12-31'
        timeZone:
          type: string
          format: time-zone
          description: >-
            The IANA name of the zone of local times; UTC if left out. A local time counts real seconds
            from 00:00 on the valuation date, over 365 days a year.
          example: Europe/Berlin
        currency:
          type: string
          description: A label for money, which results repeat. It converts nothing.
          maxLength: 20
          example: EUR
        unit:
          type: string
          description: A label for volumes, which results repeat. It converts nothing.
          maxLength: 20
          example: MWh
        seed:
          type: integer
          format: int64
          description: 'Starts the random numbers of every deal and what-if. 1 if left out. Unit: none.'
          minimum: -9007199254740991
          maximum: 9007199254740991
          example: 1
        model: {$ref: '#/components/schemas/Model'}
        ambiguity: {$ref: '#/components/schemas/Ambiguity'}
        method: {$ref: '#/components/schemas/Method'}
    Deal:
      type: object
      description: >-
        One contract, store or plant of a book. Its `hedge` is that of the holder of one, so `position`
        multiplies both.
      additionalProperties: false
      properties:
        label:
          type: string
          description: Your own name for the deal. If left out, it is Deal 1, Deal 2 and so on.
          maxLength: 200
          example: Bought swing
        position:
          type: number
          format: double
          description: >-
            How many you hold. A bought deal is priced for the buyer. A sold one has a negative
            position, and is priced for the seller. Unit: multiples of the deal.
          minimum: -1000000000
          maximum: 1000000000
          default: 1
          example: -1
        contract: {$ref: '#/components/schemas/Contract'}
        storage: {$ref: '#/components/schemas/Storage'}
        plant: {$ref: '#/components/schemas/Plant'}
        hedge: {$ref: '#/components/schemas/Hedge'}
    WhatIf:
      type: object
      description: Another model for the same deals, with the market's ambiguity and method.
      additionalProperties: false
      required: [model]
      properties:
        label:
          type: string
          description: Your own name for it. If left out, it is What-if 1, What-if 2 and so on.
          maxLength: 200
          example: Curve up 1
        model: {$ref: '#/components/schemas/Model'}
        keepCurve:
          type: boolean
          description: >-
            Take only the way that prices move from `model`, and keep the market's curves, spots,
            shapes, dividends and rates. Use it for a calibration's `alternatives`. False if left out.
          example: false
    Revaluation:
      type: object
      description: >-
        A later market for a book. What `market` leaves out stays as it was, and so does every deal that
        is not listed.
      additionalProperties: false
      required: [market]
      properties:
        label:
          type: string
          description: Your own name for the new book. By default the old one's.
          maxLength: 200
          example: Gas desk
        market: {$ref: '#/components/schemas/BookMarket'}
        deals:
          type: array
          description: What has changed in the old deals.
          maxItems: 1000
          items: {$ref: '#/components/schemas/DealUpdate'}
        newDeals:
          type: array
          description: Deals that were made since.
          maxItems: 1000
          items: {$ref: '#/components/schemas/Deal'}
        whatIf:
          type: array
          description: The new book's what-ifs. The old ones are not carried over.
          maxItems: 20
          items: {$ref: '#/components/schemas/WhatIf'}
    DealUpdate:
      type: object
      description: Where a deal stands on the new valuation date. Name it by `label` or by `index`.
      additionalProperties: false
      properties:
        label:
          type: string
          description: The deal's label.
          maxLength: 200
          example: Sold swing
        index:
          type: integer
          format: int32
          description: 'The deal''s place in the old book, from 0. Unit: index.'
          minimum: 0
          example: 1
        position:
          type: number
          format: double
          description: >-
            The new position. A deal whose position is 0 is closed, and drops out. Unit: multiples of
            the deal.
          minimum: -1000000000
          maximum: 1000000000
          example: -2
        inventory:
          type: number
          format: double
          description: 'What a store holds, for a position of 1. Unit: units of the underlying.'
          minimum: 0
          maximum: 1000000000000
          example: 2500
        cyclesUsed:
          type: number
          format: double
          description: 'How much of a store''s `maxCycles` has been used. Unit: cycles.'
          minimum: 0
          maximum: 1000000
          example: 12
        volumeTaken:
          type: number
          format: double
          description: >-
            The total that a swing by volume has taken, for a position of 1. Unit: units of the
            underlying.
          minimum: 0
          maximum: 1000000000000
          example: 900
        rightsLeft:
          type: integer
          format: int32
          description: >-
            The rights left. `minRights` falls by those used, and a deal with none left drops out. Unit:
            rights.
          minimum: 0
          maximum: 10000
          example: 4
        indexValue:
          type: number
          format: double
          description: >-
            A month-ahead index's value for the month that has begun. The old one is kept until its
            month ends. Unit: currency per unit of the underlying.
          minimum: -1000000000000
          maximum: 1000000000000
          example: 31.4
        initial: {$ref: '#/components/schemas/PlantCondition'}
        startsLeft:
          type: integer
          format: int32
          description: 'The starts that a plant has left, which become its `maxStarts`. Unit: starts.'
          minimum: 0
          maximum: 1000000
          example: 20
        hedge: {$ref: '#/components/schemas/Hedge'}
    Book:
      type: object
      description: >-
        Deals that were priced together. `totals` is there only once every deal is priced. If the book
        finishes without that, `warnings` names the missing deals, and `partialTotals` adds up the
        others. With what-ifs that are all priced there is a `range`, and a revaluation has a `change`.
      required: [id, status, createdAt, counts, deals, whatIf, warnings]
      properties:
        id:
          type: string
          format: uuid
          description: Identifies the book, and the batch of its jobs.
          example: 3f6b1c2d-9a47-4e0b-8d15-6c2e7a90b4f1
        label:
          type: string
          description: The request's label.
          example: Gas desk
        status: {$ref: '#/components/schemas/BatchStatus'}
        createdAt:
          type: string
          format: date-time
          description: When the book was accepted.
          example: '2026-12-31T09:00:00Z'
        counts: {$ref: '#/components/schemas/BatchCounts'}
        valuationDate:
          type: string
          format: date
          description: The market's date, if it has one.
          example: '2026-12-31'
        currency:
          type: string
          description: The market's label for money, if it has one.
          example: EUR
        unit:
          type: string
          description: The market's label for volumes, if it has one.
          example: MWh
        revalues:
          type: string
          format: uuid
          description: The book that this is a revaluation of. It may have been deleted since.
          example: 3f6b1c2d-9a47-4e0b-8d15-6c2e7a90b4f1
        totals: {$ref: '#/components/schemas/BookTotals'}
        partialTotals: {$ref: '#/components/schemas/BookTotals'}
        deals:
          type: array
          description: The deals, in the order given.
          items: {$ref: '#/components/schemas/DealValue'}
        whatIf:
          type: array
          description: The what-ifs, in the order given.
          items: {$ref: '#/components/schemas/WhatIfValue'}
        range: {$ref: '#/components/schemas/WhatIfRange'}
        change: {$ref: '#/components/schemas/BookChange'}
        warnings:
          type: array
          description: What you should know before using the figures. Each deal has its own too.
          items:
            type: string
          example: []
    DealStatus:
      type: string
      description: The status of a deal's job, or `deleted` if that job was deleted on its own.
      enum: [queued, running, succeeded, failed, cancelled, deleted]
      example: queued
    DealValue:
      type: object
      description: One deal's figures, multiplied by its position.
      required: [index, label, position, side, status, warnings]
      properties:
        index:
          type: integer
          format: int32
          description: 'Its place in the book, from 0. Unit: index.'
          example: 0
        label:
          type: string
          description: The deal's label.
          example: Sold swing
        description:
          type: string
          description: What is priced, in one line. For people; the words may change.
          example: Call at 34, 5 rights
        position:
          type: number
          format: double
          description: 'The deal''s position. Unit: multiples of the deal.'
          example: -1
        side: {$ref: '#/components/schemas/Side'}
        status: {$ref: '#/components/schemas/DealStatus'}
        jobId:
          type: string
          format: uuid
          description: Its job, which has the policy, the decisions and the figures for a position of 1.
          example: 0b9c6f0e-5d0a-4c56-9f43-3f1f6f2a7c11
        estimate:
          type: number
          format: double
          description: 'Midway between the bounds. Unit: currency, in today''s money.'
          example: -9.41
        interval: {$ref: '#/components/schemas/Interval'}
        intrinsicValue:
          type: number
          format: double
          description: >-
            The value if prices followed their forward curves. Unit: currency, in today's money.
          example: 0
        toleranceMet:
          type: boolean
          description: Whether its job reached the tolerance.
          example: true
        change:
          type: number
          format: double
          description: >-
            In a revaluation: the estimate less the old book's, or all of it for a new deal. Unit:
            currency, in today's money.
          example: -0.9
        explained:
          type: number
          format: double
          description: >-
            The part of `change` that the deal's old deltas explain. Unit: currency, in today's money.
          example: -0.85
        warnings:
          type: array
          description: Its job's warnings.
          items:
            type: string
          example: []
        error: {$ref: '#/components/schemas/JobError'}
    BookTotals:
      type: object
      description: >-
        The sum of the deals. Each faces its own worst case, so the sum is prudent: no one model of the
        set makes the book worth less. The interval is the sum of the deals' intervals, which is valid
        however their errors are correlated.
      required: [estimate, interval, intrinsicValue, toleranceMet, deltas]
      properties:
        estimate:
          type: number
          format: double
          description: 'The sum of the deals'' estimates. Unit: currency, in today''s money.'
          example: 31.2
        interval: {$ref: '#/components/schemas/Interval'}
        intrinsicValue:
          type: number
          format: double
          description: 'The sum of the deals'' intrinsic values. Unit: currency, in today''s money.'
          example: 20
        toleranceMet:
          type: boolean
          description: Whether every deal reached the tolerance.
          example: true
        deltas:
          type: array
          description: >-
            One net delta by price and quote, hedges included. Its standard error is the sum of the deals',
            which is the most that it can be. Empty, with a warning, if any deal has no deltas.
          items: {$ref: '#/components/schemas/Delta'}
    WhatIfValue:
      type: object
      description: The book under another model. `totals` is there once every deal is priced under it.
      required: [label, deals]
      properties:
        label:
          type: string
          description: The what-if's label.
          example: Curve up 1
        totals: {$ref: '#/components/schemas/BookTotals'}
        difference:
          type: number
          format: double
          description: 'Its estimate less the book''s own. Unit: currency, in today''s money.'
          example: 4.1
        deals:
          type: array
          description: The deals under this model.
          items: {$ref: '#/components/schemas/DealValue'}
    WhatIfRange:
      type: object
      description: >-
        The range of the totals over the market's own model and every what-if. `interval` runs from the
        lowest end of any of their intervals to the highest.
      required: [low, high, interval]
      properties:
        low:
          type: number
          format: double
          description: 'The lowest estimate. Unit: currency, in today''s money.'
          example: 27.4
        high:
          type: number
          format: double
          description: 'The highest estimate. Unit: currency, in today''s money.'
          example: 35.3
        lowest:
          type: string
          description: >-
            The label of the what-if with the lowest estimate. Absent if it is the market's own model.
          example: Curve down 1
        highest:
          type: string
          description: The same for the highest.
          example: Curve up 1
        interval: {$ref: '#/components/schemas/Interval'}
    BookChange:
      type: object
      description: >-
        A revaluation's total less the old book's. Each is in its own day's money, and neither holds
        cash that has been paid. `interval` is that of the change.
      required: [previous, total, interval, explained, rest, ended, traded, hedgeGain, quotes]
      properties:
        previous:
          type: number
          format: double
          description: 'The old book''s estimate. Unit: currency, in today''s money.'
          example: 31.2
        total:
          type: number
          format: double
          description: 'The change: `explained` and `rest` together. Unit: currency, in today''s money.'
          example: 2.3
        interval: {$ref: '#/components/schemas/Interval'}
        explained:
          type: number
          format: double
          description: >-
            The old deltas of the deals that are still there, without their hedges, times the moves of
            the quotes. Unit: currency, in today's money.
          example: 2.1
        rest:
          type: number
          format: double
          description: >-
            All else: `ended`, `traded`, time, volumes moved, curvature, a changed model, and noise.
            Unit: currency, in today's money.
          example: 0.2
        ended:
          type: number
          format: double
          description: >-
            The part of `rest` that is the loss of the old value of deals that have ended. Unit:
            currency, in today's money.
          example: 0
        traded:
          type: number
          format: double
          description: >-
            The part of `rest` that comes from new deals, closed ones and changed positions. Unit:
            currency, in today's money.
          example: 0
        hedgeGain:
          type: number
          format: double
          description: >-
            What the old forwards of the deals that are still there gained by the same moves. It is not
            in `total`, because each book strikes its forwards at its own curve. Unit: currency, in
            today's money.
          example: -1.7
        quotes:
          type: array
          description: '`explained` by quote of the old market.'
          items: {$ref: '#/components/schemas/QuoteMove'}
    QuoteMove:
      type: object
      description: What one quote of the old market explains.
      required: [move, delta, explained]
      properties:
        of:
          type: string
          description: The name of the price, if the model has `prices`.
          example: fuel
        asset:
          type: integer
          format: int32
          description: 'The asset, by position from 0, if the quote is a spot. Unit: index.'
          example: 0
        date:
          type: string
          format: date
          description: The point's first day, if the quote is on the forward curve.
          example: '2027-01-01'
        dateTime:
          type: string
          description: The point's local time, if it has one.
          example: '2027-06-30T13:00'
        period:
          type: string
          description: The point's period, if it has one.
          example: Q1-27
        block: {$ref: '#/components/schemas/LoadBlock'}
        move:
          type: number
          format: double
          description: >-
            The change in the quote. If the new curve is quoted otherwise, it is the change in the
            average over the same hours. Unit: currency per unit of the underlying.
          example: 0.5
        delta:
          type: number
          format: double
          description: 'The old net delta, without hedges. Unit: units of the underlying.'
          example: 4.2
        explained:
          type: number
          format: double
          description: '`delta` times `move`. Unit: currency, in today''s money.'
          example: 2.1
    BookSummary:
      type: object
      description: A book in a list.
      required: [id, status, createdAt, counts]
      properties:
        id:
          type: string
          format: uuid
          description: Identifies the book, and the batch of its jobs.
          example: 3f6b1c2d-9a47-4e0b-8d15-6c2e7a90b4f1
        label:
          type: string
          description: The request's label.
          example: Gas desk
        status: {$ref: '#/components/schemas/BatchStatus'}
        createdAt:
          type: string
          format: date-time
          description: When the book was accepted.
          example: '2026-12-31T09:00:00Z'
        counts: {$ref: '#/components/schemas/BatchCounts'}
    BookPage:
      type: object
      description: Some books, newest first.
      required: [books]
      properties:
        books:
          type: array
          description: The books.
          items: {$ref: '#/components/schemas/BookSummary'}
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Absent on the last.
          example: '1798707600000000_3f6b1c2d-9a47-4e0b-8d15-6c2e7a90b4f1'
    Deltas:
      type: object
      description: The deltas of a job, or the net deltas of a book.
      required: [deltas]
      properties:
        deltas:
          type: array
          description: One for each quote.
          items: {$ref: '#/components/schemas/Delta'}
        unit:
          type: string
          description: The request's label for volumes, if it has one.
          example: MWh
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
      description: >-
        The form of an answer. `europeanCsv` has semicolons, decimal commas and a byte order mark, so
        that Excel opens it by a double click where a comma marks decimals.
      enum: [json, csv, europeanCsv]
      example: json
    Hedge:
      type: object
      description: >-
        What the holder trades beside the contract or store. The bounds are then for both together, on
        either side. The parts can be combined. Without a hedge, the worst case assumes that there is none.
      additionalProperties: false
      properties:
        forwards:
          type: array
          description: Volumes sold forward at today's curve, and held to delivery. Those that overlap add up.
          maxItems: 5000
          items: {$ref: '#/components/schemas/ForwardSale'}
        intrinsic:
          type: boolean
          description: >-
            Also sell forward, date by date, what the intrinsic schedule delivers, and buy what it takes.
            False if left out.
          example: true
        factors:
          type: array
          description: >-
            The factors or assets, counted from 0, that are hedged continuously, so that no rival model adds
            a drift to them. With a box or scenarios they must be uncorrelated with the rest. Unit: index.
          maxItems: 100
          items:
            type: integer
            format: int32
            minimum: 0
          example: [0]
    ForwardSale:
      type: object
      description: >-
        A volume that is spread evenly over a period's coming exercise dates. Each date pays its share
        times the forward less the price, when the commodity is paid for.
      additionalProperties: false
      required: [sold]
      properties:
        period:
          type: string
          format: period
          description: The days of delivery, spelt as a curve's period. Every exercise date if left out.
          example: Q1-27
        sold:
          type: number
          format: double
          description: >-
            The volume over the whole period, negative if bought. `quantity` does not multiply it. Unit:
            units of the underlying.
          minimum: -1000000000000000
          maximum: 1000000000000000
          example: 620000
        of:
          type: string
          format: name-or-index
          description: >-
            The price that is sold, if there are several: its name, or an asset's position from 0.
          maxLength: 40
          example: '0'
    HedgeResult:
      type: object
      description: >-
        The hedge, and what it does to the cash. Both distributions come from the same policy and paths.
        The deltas that it leaves open are in `estimates`.
      required: [forwards, factors, cash, cashWithoutHedge]
      properties:
        forwards:
          type: array
          description: >-
            The forwards and the intrinsic hedge together, by the quotes that the deltas have. A quote with
            no volume is left out.
          items: {$ref: '#/components/schemas/HedgedQuote'}
        factors:
          type: array
          description: 'The factors or assets that are hedged continuously. Unit: index.'
          items:
            type: integer
            format: int32
          example: [0]
        cash: {$ref: '#/components/schemas/CashDistributions'}
        cashWithoutHedge: {$ref: '#/components/schemas/CashDistributions'}
    HedgedQuote:
      type: object
      description: The volume that is sold forward on one quote.
      required: [sold]
      properties:
        asset:
          type: integer
          format: int32
          description: 'The asset, by position from 0, if the quote is a spot. Unit: index.'
          example: 0
        date:
          type: string
          format: date
          description: The point's first day, if the quote is on the forward curve.
          example: '2027-01-01'
        dateTime:
          type: string
          description: The point's local time, if it has one.
          example: '2027-06-30T13:00'
        period:
          type: string
          description: The point's period, if it has one.
          example: Q1-27
        block: {$ref: '#/components/schemas/LoadBlock'}
        sold:
          type: number
          format: double
          description: 'The volume, negative if bought. Unit: units of the underlying.'
          example: 620000
        power:
          type: number
          format: double
          description: >-
            `sold` over the quote's own hours, if the request has times of day or blocks and the quote
            has an end. Unit: units of the underlying per hour, so MW for MWh.
          example: 10
        delta:
          type: number
          format: double
          description: >-
            What these forwards add to the quote's delta: minus `sold`, discounted. Unit: units of the
            underlying.
          example: -2950
        of:
          type: string
          description: The name of the price, if the model has `prices`.
          example: fuel
    Backtest:
      type: object
      description: >-
        Runs the policy through the prices that came, after the request has been priced as usual. Give
        them by `history` or `csv`. They are read as a calibration reads them.
      additionalProperties: false
      properties:
        history:
          type: array
          description: The prices, in any order. Every exercise date needs one, up to where they end.
          maxItems: 400000
          items: {$ref: '#/components/schemas/HistoryPoint'}
        csv:
          type: string
          description: The text of a price file, as its publisher saved it.
          example: "Date,Price\n2027-04-01,27.1\n2027-04-02,27.4\n"
        curves:
          type: array
          description: >-
            The forward curve on later days. Each exercise date takes its price from the latest curve
            that covers it.
          maxItems: 100000
          items: {$ref: '#/components/schemas/DatedCurve'}
        curvesCsv:
          type: string
          description: In place of `curves`, the text of a file of them.
          example: "Date,May-27,Jun-27\n2027-04-30,27.2,26.8\n"
        reprice: {$ref: '#/components/schemas/Reprice'}
        hedging: {$ref: '#/components/schemas/Hedging'}
        foresight: {$ref: '#/components/schemas/Foresight'}
        missingPrices: {$ref: '#/components/schemas/MissingPrices'}
        column:
          type: array
          description: The heading of the prices in `csv`; one for each asset.
          maxItems: 100
          items:
            type: string
          example: ['Price']
        dateColumn:
          type: string
          description: The heading of the dates in `csv`.
          maxLength: 200
          example: 'Date'
        where:
          type: array
          description: '`Heading=Value`: use only these rows of `csv`.'
          maxItems: 100
          items:
            type: string
          example: ['Country=Austria']
        from:
          type: string
          format: date
          description: The first day of `history` or `csv` to use.
          example: '2027-04-01'
        to:
          type: string
          format: date
          description: The last day to use, which ends the test early.
          example: '2028-03-31'
        timeZone:
          type: string
          description: The zone of the prices' local times. The request's if left out.
          maxLength: 100
          example: 'Europe/Berlin'
        dateOrder: {$ref: '#/components/schemas/DateOrder'}
        decimalMark: {$ref: '#/components/schemas/DecimalMark'}
        stamps: {$ref: '#/components/schemas/Stamps'}
        curvesColumn:
          type: string
          description: >-
            The heading of the prices in `curvesCsv`, or a text that the wanted headings contain.
          maxLength: 200
          example: 'Settlement'
        curvesWhere:
          type: array
          description: What `where` is to `csv`, for `curvesCsv`.
          maxItems: 100
          items:
            type: string
          example: ['Product=Base']
        expiries:
          type: array
          description: The last trade date of each period. Curves by nearby month need them.
          maxItems: 5000
          items: {$ref: '#/components/schemas/Expiry'}
        expiriesCsv:
          type: string
          description: In place of `expiries`, the text of a file with a period and a date in each row.
          example: "Month,Last trade\n2027-05,2027-04-28\n"
    Reprice:
      type: string
      description: >-
        How often to price again: on the day before each month, or each Monday, with that day's curve
        and position. `never` if left out.
      enum: [never, monthly, weekly]
      example: never
    Hedging:
      type: string
      description: >-
        The forwards that are held from each pricing to the next: the intrinsic schedule's volumes, or
        the deltas. With `none`, or if left out, they are only those of the request's `hedge`.
      enum: [none, intrinsic, deltas]
      example: none
    Foresight:
      type: string
      description: >-
        With `none`, or if left out, each date is decided from the prices so far. With `day`, each day's
        prices are known at its start.
      enum: [none, day]
      example: none
    MissingPrices:
      type: string
      description: >-
        What to do with an exercise date that has no price, such as a holiday: `refuse` the request, as
        when this is left out, or use the `previous` price.
      enum: [refuse, previous]
      example: refuse
    BacktestResult:
      type: object
      description: >-
        What came of a back-test, in the valuation date's money. If the prices end before the contract
        does, every figure but `policy` and `hedges` includes the value of what is left.
      required: [lastDate, policy, hedges, total, intrinsicSchedule, hindsight, forecast, percentile]
      properties:
        lastDate:
          type: string
          description: The last exercise date that had a price.
          example: '2028-03-31'
        policy:
          type: number
          format: double
          description: >-
            The cash of the policy's moves. Unit: currency, in today's money for the whole quantity.
          example: -643000
        hedges:
          type: number
          format: double
          description: >-
            The cash of the forwards. Unit: currency, in today's money for the whole quantity.
          example: 1173000
        remainingValue:
          type: number
          format: double
          description: >-
            The fit's value of what is left, if the prices end before the contract does. Unit: currency,
            in today's money for the whole quantity.
          example: 0
        total:
          type: number
          format: double
          description: >-
            `policy`, `hedges` and `remainingValue` together. Unit: currency, in today's money for the
            whole quantity.
          example: 530000
        intrinsicSchedule:
          type: number
          format: double
          description: >-
            The cash of keeping to the first day's plan at the prices that came, with no hedge. Unit:
            currency, in today's money for the whole quantity.
          example: -700000
        rollingIntrinsic:
          type: number
          format: double
          description: >-
            With curves: the cash of planning again at each repricing, or else monthly, and selling each
            plan forward. Unit: currency, in today's money for the whole quantity.
          example: 507000
        hindsight:
          type: number
          format: double
          description: >-
            The best cash of the moves alone, with every price known. Unit: currency, in today's money
            for the whole quantity.
          example: 256287
        forecast: {$ref: '#/components/schemas/Distribution'}
        percentile:
          type: number
          format: double
          description: >-
            Where the outcome fell: the chance, by the model as stated, that the policy's moves earn
            less than they did. `forecast` is that distribution. Unit: fraction.
          example: 0.12
    BacktestReport:
      type: object
      description: A back-test in total, by date and by pricing.
      required: [totals, dates, pricings]
      properties:
        totals: {$ref: '#/components/schemas/BacktestResult'}
        dates:
          type: array
          description: Each exercise date that had a price.
          items: {$ref: '#/components/schemas/DatedMove'}
        pricings:
          type: array
          description: The first pricing, and each later one.
          items: {$ref: '#/components/schemas/BacktestPricing'}
        currency:
          type: string
          description: The request's label for money, if it has one.
          example: EUR
        unit:
          type: string
          description: The request's label for volumes, if it has one.
          example: MWh
    BacktestPricing:
      type: object
      description: One pricing of a back-test, and the time until the next.
      required: [date, sold, cash, hedges]
      properties:
        date:
          type: string
          format: date
          description: The day at whose end it was made.
          example: '2027-04-30'
        value:
          type: number
          format: double
          description: >-
            The fit's value of what was left. Absent if no right was. Unit: currency, in today's money
            for the whole quantity.
          example: 1450000
        level:
          type: number
          format: double
          description: 'The inventory, or the total taken. Unit: units of the underlying.'
          example: 300000
        rightsLeft:
          type: integer
          format: int32
          description: 'Rights left. Unit: rights.'
          example: 3
        sold:
          type: number
          format: double
          description: >-
            The net volume that was then held as sold forward. Unit: units of the underlying.
          example: 295000
        cash:
          type: number
          format: double
          description: >-
            The cash of the policy's moves until the next pricing. Unit: currency, in today's money for
            the whole quantity.
          example: -810000
        hedges:
          type: number
          format: double
          description: >-
            What those forwards gained until the next pricing. Unit: currency, in today's money for the
            whole quantity.
          example: 12000
        running:
          type: boolean
          description: 'For a plant: whether it was running.'
          example: true
        startsLeft:
          type: integer
          format: int32
          description: 'Under `maxStarts`, the starts left. Unit: starts.'
          example: 2
    DatedMove:
      type: object
      description: >-
        One date's move. `hedges`, `intrinsicSchedule`, `rollingIntrinsic` and `hindsight` are a
        back-test's: that date's cash of the forwards, and of the other ways to trade.
      required: [dateIndex, date, price, volume, cash]
      properties:
        dateIndex:
          type: integer
          format: int32
          description: 'Position among the exercise dates from today on, from 0. Unit: index.'
          example: 13
        date:
          type: string
          description: The day, or the local time if the dates have times of day.
          example: '2027-06-11T13:00'
        price:
          type: number
          format: double
          description: >-
            The price; with several assets, the payoff's argument. Unit: currency per unit of the
            underlying.
          example: 24
        volume:
          type: number
          format: double
          description: >-
            The volume taken, the change in a store's inventory, or a plant's output. Unit: units of the
            underlying.
          example: 9.4
        power:
          type: number
          format: double
          description: >-
            On a calendar of hours or parts of them: the mean power at the meter, with the sign of
            `volume`. Unit: units of the underlying per hour, which is MW if they are MWh.
          example: 10
        closingLevel:
          type: number
          format: double
          description: 'The inventory, or the total taken, afterwards. Unit: units of the underlying.'
          example: 19.4
        rightsLeft:
          type: integer
          format: int32
          description: 'Rights left afterwards. Unit: rights.'
          example: 3
        cash:
          type: number
          format: double
          description: 'What the move pays. Unit: currency, in today''s money for the whole quantity.'
          example: -240
        hedges:
          type: number
          format: double
          description: >-
            Forwards that were delivered on this date, and those that were closed at a curve before the
            next. Unit: currency, in today's money for the whole quantity.
          example: -610
        intrinsicSchedule:
          type: number
          format: double
          description: >-
            The cash of the first day's plan. Unit: currency, in today's money for the whole quantity.
          example: -240
        rollingIntrinsic:
          type: number
          format: double
          description: >-
            The cash of rolling intrinsic, with its forwards. Unit: currency, in today's money for the
            whole quantity.
          example: -240
        hindsight:
          type: number
          format: double
          description: >-
            The cash of the best moves. Unit: currency, in today's money for the whole quantity.
          example: 0
        spread:
          type: number
          format: double
          description: >-
            For a plant, the spark spread at its best efficiency. With an index, the price less the
            index's part of the strike. Unit: currency per unit of the underlying.
          example: 12.5
        fuel:
          type: number
          format: double
          description: 'The fuel that a plant burns, that of a start included. Unit: units of fuel.'
          example: 701.75
        start:
          type: boolean
          description: 'For a plant: whether a run starts on this date.'
          example: false
        startsLeft:
          type: integer
          format: int32
          description: 'Under `maxStarts`, the starts left afterwards. Unit: starts.'
          example: 2
    ScheduleRequest:
      type: object
      description: Give the position before the first date as for a decision.
      additionalProperties: false
      required: [prices]
      properties:
        prices:
          type: array
          description: The prices of consecutive exercise dates, in any order.
          minItems: 1
          maxItems: 50000
          items: {$ref: '#/components/schemas/KnownPrice'}
        history:
          type: array
          description: Earlier prices, which help to tell one factor from another.
          maxItems: 60000
          items: {$ref: '#/components/schemas/PastPrice'}
        rightsLeft:
          type: integer
          format: int32
          description: 'Rights left. All of them if left out. Unit: rights.'
          minimum: 0
          example: 1
        blockedDates:
          type: integer
          format: int32
          description: >-
            Dates that refraction still rules out, the first included. Unit: exercise dates.
          minimum: 0
          default: 0
          example: 0
        inventory:
          type: number
          format: double
          description: >-
            For a store: the opening inventory. The request's if left out. Unit: units of the
            underlying.
          minimum: 0
          maximum: 1000000000000
          example: 10
        volumeTaken:
          type: number
          format: double
          description: >-
            For a swing by volume: the total taken before. The request's `taken` if left out. Unit:
            units of the underlying.
          minimum: 0
          maximum: 1000000000000
          example: 0
        cyclesUsed:
          type: number
          format: double
          description: >-
            Under `maxCycles`: the cycles used so far. The request's if left out. Unit: cycles.
          minimum: 0
          maximum: 1000000
          example: 130
        cyclesUsedToday:
          type: number
          format: double
          description: >-
            Under `maxCyclesPerDay`: those used earlier on the same day. 0 if left out. Unit: cycles.
          minimum: 0
          maximum: 1000000
          example: 0.5
        running:
          type: boolean
          description: >-
            For a plant: whether it is running before the date. As in the request if left out.
          example: true
        hours:
          type: number
          format: double
          description: >-
            For a plant: for how long it has been running, or off. For long if only `running` is given.
            Unit: hours.
          minimum: 0
          maximum: 1000000
          example: 2
        startsLeft:
          type: integer
          format: int32
          description: >-
            Under `maxStarts`: the starts that are left. All of them if left out. Unit: starts.
          minimum: 0
          example: 2
    KnownPrice:
      type: object
      description: The price on an exercise date. Give `price`, or `prices` if there are several.
      additionalProperties: false
      required: [date]
      properties:
        date:
          type: string
          format: day-or-time
          description: The day or local time.
          example: '2027-06-11T13:00'
        price:
          type: number
          format: double
          description: 'The price. Unit: currency per unit of the underlying.'
          minimum: -1000000000000
          maximum: 1000000000000
          example: 24
        prices:
          type: array
          description: >-
            Each of the model's prices in order, and then any month-ahead index. Unit: currency per unit
            of the underlying.
          maxItems: 100
          items:
            type: number
            format: double
            minimum: -1000000000000
            maximum: 1000000000000
          example: [24]
    Schedule:
      type: object
      description: The best moves at known prices.
      required: [dates, cash, continuation, side, warnings]
      properties:
        dates:
          type: array
          description: The moves, in order of time.
          items: {$ref: '#/components/schemas/DatedMove'}
        cash:
          type: number
          format: double
          description: >-
            What they pay together. Unit: currency, in today's money for the whole quantity.
          example: 2450
        continuation:
          type: number
          format: double
          description: >-
            The fit's value of what is left after the last. Unit: currency, in today's money for the
            whole quantity.
          example: 6800
        side: {$ref: '#/components/schemas/Side'}
        warnings:
          type: array
          description: What you should know before following it.
          items:
            type: string
          example: []
        currency:
          type: string
          description: The request's label for money, if it has one.
          example: EUR
        unit:
          type: string
          description: The request's label for volumes, if it has one.
          example: MWh
    Cycles:
      type: object
      description: >-
        A store's cycles, each of which removes one capacity from the inventory. All are estimates.
      required: [expected]
      properties:
        expected:
          type: number
          format: double
          description: 'The mean number from today on, under the fitted worst-case model. Unit: cycles.'
          example: 512
        valueOfOneMore:
          type: number
          format: double
          description: >-
            Under `maxCycles`: what the price would gain for each further cycle, at the margin. Unit:
            currency, in today's money for the whole quantity.
          example: 410
        valueOfOneMorePerDay:
          type: number
          format: double
          description: >-
            The same under `maxCyclesPerDay`, for a further cycle on every day. Unit: currency, in
            today's money for the whole quantity.
          example: 52000
        fee:
          type: number
          format: double
          description: >-
            Under `maxCycles`: what the stored fit charges for each unit removed. Unit: currency, in
            today's money, per unit of the underlying.
          example: 20.5
        dailyFees:
          type: array
          description: >-
            The same under `maxCyclesPerDay`, for each day with an exercise date. Unit: currency, in
            today's money, per unit of the underlying.
          items:
            type: number
            format: double
          example: [8.1]
