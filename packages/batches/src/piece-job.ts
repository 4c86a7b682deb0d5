/** The studio is loaded at a batch's first pattern. */
export const pieceJob: typeof import('@typecollider/studio').pieceJob = async (...given) =>
  (await import('@typecollider/studio')).pieceJob(...given)
