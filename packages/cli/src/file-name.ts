/** Path separators, what Windows forbids, and a start that would hide the file or name a Windows device. */
const UNSAFE = /[%/\\:*?"<>|\p{Cc}]|^\.|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))./giu

/** A def's name as the name of one file. Different names stay different, because `%` is escaped too. */
export const fileNameOf = (name: string): string =>
  name.replace(UNSAFE, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
