const LONGEST_WORD = 100

/** Edit distance, where swapping two neighbours counts as one edit. */
function distance(a: string, b: string): number {
  let before: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], before[j - 2] + 1)
    }
    before = previous
    previous = row
  }
  return previous[b.length]
}

/** Up to three candidates that `word` may have meant, best first. */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  if (word.length > LONGEST_WORD) return []
  const wanted = word.toLowerCase()
  const allowed = Math.max(1, Math.ceil(wanted.length / 3))
  return [...candidates]
    .map((name) => {
      const lower = name.toLowerCase()
      const related = Math.min(lower.length, wanted.length) > 2 && (lower.includes(wanted) || wanted.includes(lower))
      const edits = distance(wanted, lower)
      return { name, score: related ? Math.min(edits, allowed) + edits / 1000 : edits + 0.5 }
    })
    .filter(({ score }) => score <= allowed + 0.5)
    .sort((a, b) => a.score - b.score)
    .slice(0, 3)
    .map(({ name }) => name)
}

/** ` Did you mean "x"?`, or nothing when no candidate is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const [best] = nearest(word, candidates)
  return best === undefined ? '' : ` Did you mean ${JSON.stringify(best)}?`
}

const MOST_LISTED = 40

/** As `didYouMean`, and where no name is near, a sentence that lists them. */
export function hintAmong(word: unknown, names: readonly string[]): string {
  const listed = names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ' and more' : '')
  return didYouMean(String(word), names) || ` It has ${listed || 'none'}.`
}
