/** A module and all that it imports as the text of one script, for a Worker or a worklet. The browser build makes it. */
declare module '*?script' {
  const script: string
  export default script
}
