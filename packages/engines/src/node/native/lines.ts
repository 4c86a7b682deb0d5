import type { Readable } from 'node:stream'

/**
 * After a TCP client has gone without logging out, supernova prints this for every notification, with no end of line.
 * It is no fault of the clients that remain. Left in, it would hide the next real error, and fill memory until then.
 */
const ABOUT_A_GONE_CLIENT =
  /Exception when sending message over TCP: \w+: (Broken pipe|Bad file descriptor|Connection (reset by peer|timed out))( \[system:[^\]]*\])?/g

/** Calls `onLine` with each line that a server prints. */
export function hearLines(output: Readable, onLine: (line: string) => void): void {
  let unfinished = ''
  output.setEncoding('utf8')
  output.on('data', (text: string) => {
    const lines = (unfinished + text).replace(ABOUT_A_GONE_CLIENT, '').split(/\r*\n|\r(?=[^\r\n])/)
    unfinished = lines.pop() ?? ''
    for (const line of lines) onLine(line)
  })
  output.on('end', () => unfinished !== '' && onLine(unfinished))
}
