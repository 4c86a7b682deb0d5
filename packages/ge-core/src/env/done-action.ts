/** What happens when a UGen such as EnvGen, Line or PlayBuf has finished. */
export const DoneAction = Object.freeze({
  doNothing: 0,
  pauseSelf: 1,
  freeSelf: 2,
  /** Frees this synth and the node before it. */
  freeSelfAndPrev: 3,
  /** Frees this synth and the node after it. */
  freeSelfAndNext: 4,
  /** Frees this synth, and the node before it or, if that is a group, its children. */
  freeSelfAndFreeAllInPrev: 5,
  /** Frees this synth, and the node after it or, if that is a group, its children. */
  freeSelfAndFreeAllInNext: 6,
  /** Frees this synth and all nodes before it in its group. */
  freeSelfToHead: 7,
  /** Frees this synth and all nodes after it in its group. */
  freeSelfToTail: 8,
  freeSelfPausePrev: 9,
  freeSelfPauseNext: 10,
  /** Frees this synth, and the node before it or, if that is a group, the synths at every depth in it. */
  freeSelfAndDeepFreePrev: 11,
  /** Frees this synth, and the node after it or, if that is a group, the synths at every depth in it. */
  freeSelfAndDeepFreeNext: 12,
  /** Frees every node in this synth's group. */
  freeAllInGroup: 13,
  /** Frees this synth's group and all that is in it. */
  freeGroup: 14,
  freeSelfResumeNext: 15,
} as const)

export type DoneAction = (typeof DoneAction)[keyof typeof DoneAction]
