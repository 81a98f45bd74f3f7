/** @file The parts of openapi/snell.yaml that the page reads. */

/** @typedef {{value: number, standardError: number}} Estimate */
/** @typedef {{low: number, high: number, confidence: number}} Interval */
/** @typedef {{pointer?: string, detail: string}} Fault */
/** @typedef {{name: string, label: string, url: string}} Example */

/**
 * @typedef {object} Request a request as a job returns it, with its defaults filled in
 * @property {string} [label]
 * @property {Model} model
 * @property {Contract} contract
 * @property {Ambiguity} ambiguity
 * @property {"seller" | "buyer"} side
 * @property {{type: string, tolerance?: number, absoluteTolerance?: number, maxSeconds: number}} method
 * @property {boolean} referencePrice
 */

/**
 * @typedef {object} Model
 * @property {{spot: number}[]} [assets]
 * @property {object[]} [factors]
 * @property {{intensity: number}[]} [jumps]
 * @property {{intensity: number}[]} [spikes]
 */

/**
 * @typedef {object} Contract
 * @property {{type: string, underlying?: string}} payoff
 * @property {number} rights
 * @property {number} minRights
 * @property {number} maxPerDate
 * @property {number} refraction
 * @property {number} quantity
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
 * @property {(Estimate & {asset?: number, date?: string})[]} deltas
 */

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
 * @property {string} [batchId]
 * @property {"queued" | "running" | "succeeded" | "failed" | "cancelled"} status
 * @property {string} createdAt
 * @property {number} progress
 * @property {string} [phase]
 * @property {number} attempts
 * @property {Pick<Result, "interval" | "toleranceMet">} [result]
 * @property {{code: string, detail: string}} [error]
 */

/** @typedef {Omit<JobSummary, "result"> & {request: Request, result?: Result}} Job */
/** @typedef {Job & {result: Result}} PricedJob */
/** @typedef {{id: string, status: string, jobs: JobSummary[]}} Batch */

/** @typedef {{low?: number, high?: number, exercise: number}} Region */
/** @typedef {{slice?: string, rightsLeft: number[], dates: PolicyDate[]}} Policy */

/**
 * @typedef {object} PolicyDate
 * @property {number} dateIndex
 * @property {number} time
 * @property {string} [date]
 * @property {number} forwardPrice
 * @property {number} probability
 * @property {number} expectedVolume
 * @property {{rightsLeft: number, regions: Region[]}[]} states
 */

/**
 * @typedef {object} Decision
 * @property {number} exercise
 * @property {number} volume
 * @property {{exercise: number, cash: number, continuation: number, value: number}[]} choices
 * @property {string[]} warnings
 */

export {};
