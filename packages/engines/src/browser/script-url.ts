/** A URL for the text of a script, so that a Worker or a worklet needs no file that a bundler would have to find. */
export const scriptUrl = (script: string): string =>
  URL.createObjectURL(new Blob([script], { type: 'text/javascript' }))
