// What a host knows of the branching defs that the studio builds.

/** A def that holds an If has this key. It is several defs, which no single /s_new can start. */
export const BRANCHING: unique symbol = Symbol('branching')

/** The name of a control that holds the group of a branch begins with this. */
export const BRANCH_CONTROL_PREFIX = 'studio:branch:'
