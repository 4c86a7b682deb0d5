import type { Files, Platform } from '@typecollider/host'

/** Taken before any test can replace it. */
const realTurn = setImmediate

/** Resolves when every promise that can settle has settled. */
const settled = () => new Promise<void>((resolve) => realTurn(resolve))

interface Timer {
  due: number
  readonly run: () => void
  readonly period?: number
  readonly background?: boolean
}

/**
 * A platform whose time stands still until the test moves it. `origin` is the system's time at the start, in seconds
 * since 1970. It has only the file operations that are given.
 */
export function fakePlatform({ origin = 1_800_000_000, files = {} as Partial<Files> } = {}) {
  let steady = 0
  let systemShift = 0
  const waiting = new Set<Timer>()
  const printed: [kind: string, line: string][] = []
  const print = (kind: string) => (line: string) => void printed.push([kind, line])
  const missing = (name: string) => () => {
    throw new Error(`This test's platform has no files.${name}.`)
  }

  function start(seconds: number, timer: Omit<Timer, 'due'>) {
    // A real timer takes some time however short it is, so code that waits for a rounding error must not spin here.
    const entry = { ...timer, due: seconds > 0 ? steady + Math.max(seconds, 1e-9) : steady }
    waiting.add(entry)
    return () => void waiting.delete(entry)
  }

  /** Of timers that are due together, the one that was started first. */
  const earliest = () => [...waiting].sort((a, b) => a.due - b.due).at(0)

  const platform: Platform = {
    clock: { origin, steadySeconds: () => steady, systemSeconds: () => origin + systemShift + steady },
    timers: {
      after: (seconds, run, options) => start(seconds, { run, background: options?.background }),
      every: (seconds, run) => start(seconds, { run, period: Math.max(seconds, 0.001) }),
      nextTurn: (run) => start(0, { run }),
    },
    files: new Proxy({ plainCopies: undefined, ...files } as Files, {
      get: (given, name) => (name in given ? given[name as keyof Files] : missing(String(name))),
    }),
    printer: { poll: print('poll'), engineLine: print('engineLine'), warning: print('warning'), error: print('error') },
  }

  return {
    ...platform,
    printed,
    /** The seconds until each waiting timer is due, the soonest first. */
    pending: () => [...waiting].map(({ due }) => due - steady).sort((a, b) => a - b),
    /** Whether a waiting timer would keep a program from ending. */
    keepsAlive: () => [...waiting].some(({ background }) => !background),
    /** Lets time pass. Each timer runs at its own time, and promises settle before the next one does. */
    async advance(seconds = 0) {
      const until = steady + seconds
      await settled()
      for (let timer = earliest(); timer && timer.due <= until; timer = earliest()) {
        steady = Math.max(steady, timer.due)
        if (timer.period === undefined) waiting.delete(timer)
        else timer.due = steady + timer.period
        timer.run()
        await settled()
      }
      steady = Math.max(steady, until)
    },
    /** Lets time pass while the program is held up. The timers that fall due run late, at the next `advance`. */
    stall(seconds: number) {
      steady += seconds
    },
    /** Moves the system's clock alone, as when it is set or the machine has slept. */
    shiftSystemClock(seconds: number) {
      systemShift += seconds
    },
  }
}
