/** @file The parts of openapi/snell.yaml that the page reads. */

/** @typedef {{value: number, standardError: number}} Estimate */
/** @typedef {{low: number, high: number, confidence: number}} Interval */
/** @typedef {{pointer?: string, parameter?: string, detail: string}} Fault */
/** @typedef {{name: string, label: string, url: string}} Example */

/**
 * @typedef {object} Request a request as a job returns it, with its defaults filled in
 * @property {string} [label]
 * @property {Model} model
 * @property {string} [currency]
 * @property {string} [unit]
 * @property {Contract} [contract]
 * @property {string} [timeZone]
 * @property {Storage} [storage]
 * @property {Plant} [plant]
 * @property {object} [backtest]
 * @property {Ambiguity} ambiguity
 * @property {"seller" | "buyer"} side
 * @property {{type: string, tolerance?: number, absoluteTolerance?: number, maxSeconds: number}} method
 * @property {boolean} referencePrice
 * @property {boolean} [sensitivities]
 */

/**
 * @typedef {object} Model
 * @property {"lognormal" | "meanReverting"} type
 * @property {string} [scale]
 * @property {{spot: number}[]} [assets]
 * @property {(Model & {name: string})[]} [prices]
 * @property {object[]} [factors]
 * @property {{intensity: number}[]} [jumps]
 * @property {{intensity: number}[]} [spikes]
 */

/**
 * @typedef {object} Contract
 * @property {{type: string, underlying?: string, index?: {fixing?: string}}} payoff
 * @property {Exercise} exercise
 * @property {number} rights
 * @property {number} minRights
 * @property {number} maxPerDate
 * @property {number} refraction
 * @property {number} quantity
 * @property {{taken?: number}} [volumes]
 */

/**
 * @typedef {object} Storage
 * @property {Exercise} exercise
 * @property {number} capacity
 * @property {number} [inventory]
 * @property {number} [maxCycles]
 * @property {number} [maxCyclesPerDay]
 * @property {number} [cyclesUsed]
 */

/**
 * @typedef {object} Plant
 * @property {Exercise} exercise
 * @property {number} [maxStarts]
 * @property {{running: boolean, hours?: number}} [initial]
 */

/** @typedef {{type: string, frequency?: string}} Exercise */

/**
 * @typedef {object} Ambiguity
 * @property {"none" | "ball" | "box" | "scenarios"} type
 * @property {number} [drift]
 * @property {number} [intensity]
 * @property {number[][]} [drifts]
 * @property {number[][]} [intensities]
 */

/**
 * @typedef {object} Result
 * @property {Estimate} lowerBound
 * @property {Estimate} upperBound
 * @property {Interval} interval
 * @property {number} estimate
 * @property {number} relativeWidth
 * @property {boolean} toleranceMet
 * @property {string[]} warnings
 * @property {number} seconds
 * @property {Estimates} estimates
 * @property {{interval: Interval, ambiguityPremium: number}} [reference]
 * @property {HedgeResult} [hedge]
 * @property {{expected: number, valueOfOneMore?: number, valueOfOneMorePerDay?: number}} [cycles]
 * @property {{hours: number, starts: number, energy: number, fuel: number, carbon: number}} [plant]
 * @property {BacktestTotals} [backtest]
 * @property {Published} [published]
 * @property {Record<string, number>} sizes
 * @property {number} seed
 * @property {string} engineVersion
 */

/**
 * @typedef {object} Estimates
 * @property {number} intrinsicValue
 * @property {number} extrinsicValue
 * @property {{rights: number, value: number}[]} valueByRights
 * @property {Delta[]} deltas
 * @property {Sensitivity[]} [gammas]
 * @property {Sensitivity[]} [vegas]
 */

/** @typedef {{asset?: number, of?: string, date?: string, dateTime?: string, period?: string, block?: string, power?: number}} Quote */
/** @typedef {Estimate & Quote} Delta */
/** @typedef {{asset?: number, of?: string, factor?: number, value: number}} Sensitivity */

/**
 * @typedef {object} HedgeResult
 * @property {(Quote & {sold: number})[]} forwards
 * @property {number[]} factors
 * @property {Cash} cash
 * @property {Cash} cashWithoutHedge
 */

/**
 * @typedef {object} BacktestTotals
 * @property {string} lastDate
 * @property {number} policy
 * @property {number} hedges
 * @property {number} [remainingValue]
 * @property {number} total
 * @property {number} intrinsicSchedule
 * @property {number} [rollingIntrinsic]
 * @property {number} hindsight
 * @property {number} percentile
 */

/**
 * @typedef {object} Move one date of a schedule or a back-test
 * @property {string} date
 * @property {number} price
 * @property {number} volume
 * @property {number} [power]
 * @property {number} [closingLevel]
 * @property {number} [rightsLeft]
 * @property {number} cash
 * @property {number} [spread]
 * @property {number} [fuel]
 * @property {boolean} [start]
 * @property {number} [hedges]
 * @property {number} [intrinsicSchedule]
 * @property {number} [rollingIntrinsic]
 * @property {number} [hindsight]
 */

/** @typedef {{date: string, value?: number, sold: number, cash: number, hedges: number}} Repricing */
/** @typedef {{dates: Move[], cash: number, continuation: number, warnings: string[]}} Schedule */

/**
 * @typedef {object} Published
 * @property {Estimate} lowerBoundWithoutMartingale
 * @property {number} approximateUpperBound
 * @property {number} trackingError
 * @property {number} lipschitzFactor
 * @property {Estimate} pathwiseMaximum
 * @property {number} paths
 * @property {number} quantiles
 * @property {number} refinement
 */

/**
 * @typedef {object} JobSummary
 * @property {string} id
 * @property {string} [label]
 * @property {string} [description] absent from the jobs of the first release
 * @property {string} [batchId]
 * @property {"queued" | "running" | "succeeded" | "failed" | "cancelled"} status
 * @property {string} createdAt
 * @property {number} progress
 * @property {string} [phase]
 * @property {number} attempts
 * @property {Pick<Result, "interval" | "toleranceMet"> & {currency?: string}} [result]
 * @property {{code: string, detail: string}} [error]
 */

/** @typedef {Omit<JobSummary, "result"> & {request: Request, result?: Result}} Job */
/** @typedef {Job & {result: Result}} PricedJob */
/** @typedef {{id: string, status: string, jobs: JobSummary[]}} Batch */

/**
 * @typedef {object} Book
 * @property {string} id
 * @property {string} [label]
 * @property {string} status
 * @property {string} createdAt
 * @property {Record<string, number>} counts of its jobs, by status
 * @property {string} [valuationDate]
 * @property {string} [currency]
 * @property {string} [unit]
 * @property {string} [revalues]
 * @property {Totals} [totals]
 * @property {Totals} [partialTotals]
 * @property {DealValue[]} deals
 * @property {{label: string, totals?: Totals, difference?: number, deals: DealValue[]}[]} whatIf
 * @property {{interval: Interval}} [range]
 * @property {Change} [change]
 * @property {string[]} warnings
 */

/** @typedef {{estimate: number, interval: Interval, intrinsicValue: number, deltas: Delta[]}} Totals */

/**
 * @typedef {object} DealValue
 * @property {string} label
 * @property {string} [description]
 * @property {number} position
 * @property {JobSummary["status"] | "deleted"} status
 * @property {string} [jobId]
 * @property {Interval} [interval]
 * @property {number} [intrinsicValue]
 * @property {boolean} [toleranceMet]
 * @property {number} [change]
 * @property {string[]} warnings
 * @property {{detail: string}} [error]
 */

/**
 * @typedef {object} Change
 * @property {number} previous
 * @property {number} total
 * @property {Interval} interval
 * @property {number} explained
 * @property {number} ended
 * @property {number} traded
 * @property {number} hedgeGain
 * @property {(Quote & {move: number, delta: number, explained: number})[]} quotes
 */

/** @typedef {{market: Record<string, any>, deals: Record<string, any>[]}} BookRequest */

/** @typedef {{low?: number, high?: number, exercise: number}} Region */
/** @typedef {{mean: number, quantiles: {probability: number, value: number}[]}} Distribution */
/** @typedef {{reference: Distribution, worstCase: Distribution}} Cash */

/**
 * @typedef {object} Policy
 * @property {string} [slice]
 * @property {number[]} rightsLeft
 * @property {PolicyDate[]} dates
 * @property {number} [stride]
 * @property {Cash} [cash]
 * @property {string[]} [warnings]
 */

/**
 * @typedef {object} Threshold
 * @property {number} level
 * @property {number} minVolume
 * @property {number} maxVolume
 * @property {number} [injectBelow]
 * @property {number} [withdrawAbove]
 * @property {number} [takeAbove]
 * @property {number} [takeBelow]
 * @property {{action: string, low?: number, high?: number}[]} [regions] if the prices do not say all
 */

/** @typedef {{running: boolean, hours: number, startsLeft?: number, startAbove?: number, stopBelow?: number}} Dispatch */

/**
 * @typedef {object} PolicyDate
 * @property {number} dateIndex
 * @property {number} time
 * @property {string} [date]
 * @property {string} [dateTime]
 * @property {number} forwardPrice
 * @property {number[]} [forwardPrices]
 * @property {number} [worstCasePrice]
 * @property {Dispatch[]} [dispatch]
 * @property {number} probability
 * @property {number} expectedVolume
 * @property {number} [intrinsicVolume]
 * @property {Threshold[]} [thresholds]
 * @property {Distribution & {min: number, max: number, intrinsic: number}} [level]
 * @property {{rightsLeft: number, regions: Region[]}[]} states
 */

/**
 * @typedef {object} Decision
 * @property {number} dateIndex
 * @property {number} exercise
 * @property {number} volume
 * @property {Choice[]} choices
 * @property {number} [openingLevel]
 * @property {number} [closingLevel]
 * @property {number} [power]
 * @property {string} [action]
 * @property {number} [spread]
 * @property {number} [fuel]
 * @property {number} [spikeProbability]
 * @property {string[]} warnings
 */

/**
 * @typedef {object} Choice
 * @property {number} exercise
 * @property {number} [volume]
 * @property {number} cash
 * @property {number} continuation
 * @property {number} value
 */

/** @typedef {{from: string, until?: string, price: number, period?: string, block?: string}} CurveStep */

/**
 * @typedef {object} Calibration
 * @property {{factors?: number[]}} [hedge]
 * @property {Model} model
 * @property {object} [shape]
 * @property {Ambiguity} ambiguity
 * @property {{name: string, model: Model}[]} [alternatives]
 * @property {{shape?: object}[]} [prices]
 * @property {History} history
 * @property {PastCurves} [curves]
 * @property {{name: string, value: number, standardError?: number}[]} parameters
 * @property {ComparedModel[]} models
 * @property {{date: string, price: number, chance: number, column?: string}[]} spikes
 * @property {({column: string} & Record<string, number>)[]} diagnostics
 * @property {{column: string, dates: string[], prices: number[]}[]} series
 * @property {string[]} warnings
 */

/**
 * @typedef {object} History
 * @property {number} observations
 * @property {string} from
 * @property {string} to
 * @property {string[]} columns
 * @property {{reason: string, rows: number, first: string}[]} skipped
 * @property {string[]} shapes
 */

/**
 * @typedef {object} PastCurves
 * @property {number} dates
 * @property {number} periods
 * @property {string} from
 * @property {string} to
 * @property {History["skipped"]} skipped
 * @property {object[]} last
 * @property {CurveVolatility[]} volatilities
 * @property {CurveVolatility[]} spreads
 */

/** @typedef {{months: number, monthsAhead: number, monthsApart?: number, realised: number, fitted: number}} CurveVolatility */

/**
 * @typedef {object} ComparedModel
 * @property {string} column
 * @property {number} factors
 * @property {boolean} spikes
 * @property {boolean} seasonal
 * @property {number} bic
 * @property {boolean} chosen
 */

export {};
