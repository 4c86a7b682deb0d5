// Where things are in Redis. Submitters and workers of different releases meet there, so these names never change.

/** BullMQ keeps the jobs under `bull:typecollider:`. */
export const QUEUE_NAME = 'typecollider'

/** What nobody has collected for this long is removed, from Redis and from the store. */
export const KEPT_SECONDS = 7 * 24 * 3600

/** Holds the presence of the submitter that waits for this job. */
export const claimKey = (id: string): string => `typecollider:claim:${id}`

/** Holds the presences of the submitters whose jobs read this file of the store. */
export const holdersKey = (hash: string): string => `typecollider:holders:${hash}`

/**
 * A presence is a channel to which one program listens for as long as it runs. Redis counts the listeners, and so knows
 * at once when that program has ended. All databases of a server share its channels, so these carry the number.
 */
export const channelsOf = (database: number) => ({
  /** Workers announce the id of each job that has ended. */
  finished: `typecollider:${database}:finished`,
  /** Submitters announce the id of a running job that they no longer want. */
  withdrawn: `typecollider:${database}:withdrawn`,
  /** A submitter's presence is this and a random name. */
  submitter: `typecollider:${database}:submitter:`,
  /** A worker's presence is this, a random name, a colon and the number of jobs that it renders at once. */
  worker: `typecollider:${database}:worker:`,
})
