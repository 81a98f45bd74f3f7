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
 * @property {{exercise: {frequency?: string}, capacity: number, inventory?: number}} [storage]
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
 * @property {object[]} [factors]
 * @property {{intensity: number}[]} [jumps]
 * @property {{intensity: number}[]} [spikes]
 */

/**
 * @typedef {object} Contract
 * @property {{type: string, underlying?: string}} payoff
 * @property {{frequency?: string}} exercise
 * @property {number} rights
 * @property {number} minRights
 * @property {number} maxPerDate
 * @property {number} refraction
 * @property {number} quantity
 * @property {{taken?: number}} [volumes]
 */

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

/** @typedef {Estimate & {asset?: number, date?: string, dateTime?: string, period?: string, block?: string}} Delta */
/** @typedef {{asset?: number, factor?: number, value: number}} Sensitivity */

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

/** @typedef {{low?: number, high?: number, exercise: number}} Region */
/** @typedef {{mean: number, quantiles: {probability: number, value: number}[]}} Distribution */

/**
 * @typedef {object} Policy
 * @property {string} [slice]
 * @property {number[]} rightsLeft
 * @property {PolicyDate[]} dates
 * @property {number} [stride]
 * @property {{reference: Distribution, worstCase: Distribution}} [cash]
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

/**
 * @typedef {object} PolicyDate
 * @property {number} dateIndex
 * @property {number} time
 * @property {string} [date]
 * @property {string} [dateTime]
 * @property {number} forwardPrice
 * @property {number} [worstCasePrice]
 * @property {number} probability
 * @property {number} expectedVolume
 * @property {number} [intrinsicVolume]
 * @property {Threshold[]} [thresholds]
 * @property {Distribution & {min: number, max: number, intrinsic: number}} [level]
 * @property {{rightsLeft: number, regions: Region[]}[]} states
 */

/**
 * @typedef {object} Decision
 * @property {number} exercise
 * @property {number} volume
 * @property {Choice[]} choices
 * @property {number} [openingLevel]
 * @property {number} [closingLevel]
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
 * @property {History} history
 * @property {{name: string, value: number, standardError?: number}[]} parameters
 * @property {ComparedModel[]} models
 * @property {{date: string, price: number, chance: number}[]} spikes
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
 * @typedef {object} ComparedModel
 * @property {string} column
 * @property {number} factors
 * @property {boolean} spikes
 * @property {boolean} seasonal
 * @property {number} bic
 * @property {boolean} chosen
 */

export {};
