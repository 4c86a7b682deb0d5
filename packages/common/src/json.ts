/** For `JSON.stringify`. It writes Infinity and NaN as text, because JSON has no such numbers and would write null. */
export const keepNonFinite = (_key: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
